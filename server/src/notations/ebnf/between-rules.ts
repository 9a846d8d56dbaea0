// Prose and directives: the lines of a file that are not rules, and not slips either.
import { headAt } from './heads';
import { endOfTrimmedLine } from './scanner';
import type { Source, Trivia } from './source';

const DIRECTIVE =
  /@@?[a-zA-Z][\w-]*(?![\w:+])|@@\w+|%(?![xdb][\dA-Fa-f]+\b|[si]"|empty|prec\b)[a-zA-Z]\w+|%%|(?:grammar|import|package) [\w.*]+;/y;
const REX_DIRECTIVE =
  /(?:[\w.-]+|'[^'\r\n]*'|"[^"\r\n]*"|\[[^\]\r\n]+\])(?:\^\w*)?\s{0,80}(?:<<|>>|\\\\|==)\s/y;
const SENTENCE = /^[^"'=]*?(?:\b\p{L}+ ){2}\p{L}[^"'=]*(?<!\s[;.])$|^https?:/u;
const DECORATION = /^(?:```|~~~|([-=*_~#+])\1{2})/;

/** The end of the directive that starts a line here, with the indented lines that continue it, or -1. */
export function endOfDirective(source: Source, at: number): number {
  const { text, traits } = source;
  if (traits.strict) return -1;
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

/** The end of the paragraph that starts here, or -1 if its first line is more like a rule with a slip. */
export function endOfProse(source: Source, at: number): number {
  const isText = (start: number): boolean =>
    source.traits.isDocument ||
    isProse(source.lineFrom(start)) ||
    (source.base === 0 && SENTENCE.test(source.lineFrom(start)));
  if (source.traits.strict || source.commentOpenerAt(at) || !isText(at)) return -1;
  return endOfLines(source, at, (next) => isText(next.end) && !source.commentOpenerAt(next.end));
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
