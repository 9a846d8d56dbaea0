// Prose and directives: the lines of a file that are not rules, and not slips either.
import { headAt } from './heads';
import { endOfTrimmedLine } from './scanner';
import type { Source, Trivia } from './source';
import type { Traits } from './traits';

const DIRECTIVE =
  /@@?[a-zA-Z][\w-]*(?![\w:+])|@@\w+|%(?![xdb][\dA-Fa-f]+\b|[si]"|empty|prec\b)[a-zA-Z]\w+|%%|(?:grammar|import|package) [\w.*]+;/y;
const REX_DIRECTIVE =
  /(?:[\w.-]+|'[^'\r\n]*'|"[^"\r\n]*"|\[[^\]\r\n]+\])(?:\^\w*)?\s{0,80}(?:<<|>>|\\\\|==)\s/y;
const SENTENCE = /^[^"'=]*?(?:\b\p{L}+ ){2}\p{L}[^"'=]*(?<!\s[;.])$|^https?:/u;
const WRAPPER_END = /\}(?:[ \t]*"[^"\r\n]*")?/y;
const DECORATION = /^(?:```|~~~|([-=*_~#+])\1{2})/;

/** The end of the directive that starts a line here, with the indented lines that continue it, or -1. */
export function endOfDirective(source: Source, at: number): number {
  const { text, traits } = source;
  if (traits.strict) return -1;
  const wrapperEnd = traits.isWrapped ? endOfWrapper(source, at) : -1;
  if (wrapperEnd >= 0) return wrapperEnd;
  if (traits.tool === 'rex') source.visit(Math.min(text.length, at + source.lineFrom(at).length + 80));
  if (text.startsWith('<?TOKENS?>', at) || text.startsWith('<?ENCORE?>', at)) return at + 10;
  if (source.match(DIRECTIVE, at) < 0 && !(traits.tool === 'rex' && source.match(REX_DIRECTIVE, at) >= 0))
    return -1;
  if (text[at] === '@' && traits.tool === 'tatsu' && text[at + 1] !== '@' && /\s\S/.test(source.lineFrom(at)))
    return -1;
  return endOfLines(
    source,
    at,
    (next) =>
      /[ \t]/.test(text[next.end - 1]) &&
      !text.startsWith('<?', next.end) &&
      source.match(DIRECTIVE, next.end) < 0,
  );
}

/** The `"title" {` before all rules, or the `} "comment"` after them. */
function endOfWrapper(source: Source, at: number): number {
  const { text, base } = source;
  if (base === 0 && /["{]/.test(text[at]))
    return source.after('{', text[at] === '"' ? source.after('"', at + 1) : at);
  const end = text[at - 1] === '\n' || text[at - 1] === '\r' ? source.match(WRAPPER_END, at) : -1;
  return end >= 0 && source.triviaAt(end).end === text.length ? end : -1;
}

/** The end of the paragraph that starts here, or -1 if its first line is more like a rule with a slip. */
export function endOfProse(source: Source, at: number): number {
  const isText = (start: number): boolean =>
    (source.traits.isDocument && !isRuleWithSlip(source.lineFrom(start), source.traits)) ||
    isProse(source.lineFrom(start)) ||
    (source.base === 0 && SENTENCE.test(source.lineFrom(start)));
  if (source.traits.strict || source.commentOpenerAt(at) || !isText(at)) return -1;
  return endOfLines(source, at, (next) => isText(next.end) && !source.commentOpenerAt(next.end));
}

/** In a document only a line that has a rule's marks, and no run of words, is taken for one. */
function isRuleWithSlip(line: string, { angles, terminator, needsTerminator, commas }: Traits): boolean {
  const outline = line
    .replace(/"[^"]*"|'[^']*'/g, '""')
    .replace(/<\w[^<>]*>/g, '<>')
    .trimEnd();
  if (/(?:\b\p{L}+[,:]? ){3}\p{L}|`/u.test(outline)) return false;
  const isEnded = needsTerminator && outline.endsWith(terminator);
  if (outline[0] === '|') return isEnded;
  if (angles) return /^<>\s+(?:[:=]+\s|<>\s*(?:$|[|<[{"])|""|[[{]\s*(?:<>|""))/.test(outline);
  if (!/^\p{L}[\p{L}\p{N}_-]*\s/u.test(outline)) return false;
  return (
    /(?:""|\w) \| |^\S+\s+(?:::|:=|:: =)\s/.test(outline) || (isEnded && commas && /"",|, ""/.test(outline))
  );
}

function endOfLines(source: Source, at: number, continues: (next: Trivia) => boolean): number {
  for (let start = at; ;) {
    const end = endOfTrimmedLine(source, start);
    const next = source.triviaAt(end);
    const isApart = next.end === source.text.length || next.comments.length > 0 || hasBlankLine(source, next);
    if (isApart || !continues(next) || headAt(source, next, true)) return end;
    start = next.end;
  }
}

export function hasBlankLine({ text }: Source, { start, end }: Trivia): boolean {
  return /(?:\n|\r(?!\n))[ \t]*[\r\n]/.test(text.slice(start, end));
}

export function isDecoration(line: string): boolean {
  return DECORATION.test(line);
}

export function isProse(line: string): boolean {
  if (isDecoration(line)) return true;
  if (/\||::=|;\s*$|\s\.\s*$/.test(line) || !/^(?:[-*>(#] ?)?[\p{L}\p{N}]/u.test(line)) return false;
  return !/(?:^|\s)["'[{<=]|\S[*+?](?:\s|$)/.test(line) || /(?:\p{L}+[,:]? ){4}/u.test(line);
}
