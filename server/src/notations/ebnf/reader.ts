import { TreeBuilder } from '../../syntax/builder';
import type { Reader } from '../../syntax/syntax-tree';
import { type Declaration, END } from '../../syntax/tree';
import { settleBareMarks } from './bare-terminals';
import { endOfDirective, endOfProse, hasBlankLine, isDecoration, isProse } from './between-rules';
import { headAt } from './heads';
import { endsItem, type NodeKind } from './kinds';
import { endOfLine } from './lexemes';
import { strayFault } from './messages';
import { parseRule } from './parser';
import { scanToken } from './scanner';
import { type EbnfToken, Source, type Trivia } from './source';
import { strictFaults } from './strict';
import { isForeign, type Traits } from './traits';

const HEADING = /^\p{Lu}[\p{L} ]*:\s*$/u;
const DEFINES_NEXT = /[ \t]*::=/y;

/** Cuts a text into declarations. A rule's extent is found first, so no slip inside it can reach the next. */
export class EbnfReader implements Reader {
  readonly key: string;
  /** The line last asked for, so that many rules on one line take linear time. */
  private line = { text: '', from: 0, end: -1 };

  constructor(readonly traits: Traits) {
    this.key = `ebnf ${JSON.stringify(traits)}`;
  }

  read(text: string, offset: number): Declaration {
    const source = new Source(text, offset, this.traits);
    const builder = new TreeBuilder<NodeKind>();
    const kind = readDeclaration(source, builder);
    if (isForeign(this.traits)) builder.faults.length = 0;
    const { furthest } = source;
    if (this.line.text !== text || furthest < this.line.from || furthest > this.line.end) {
      this.line = { text, from: furthest, end: endOfLine(text, furthest) };
    }
    return builder.finish(kind, this.line.end + 1 - offset);
  }
}

function readDeclaration(source: Source, builder: TreeBuilder<NodeKind>): NodeKind {
  const { text, traits } = source;
  const trivia = source.triviaAt(source.base);
  const at = trivia.end;
  if (at === text.length) {
    builder.add(source.token(END, trivia, at));
    return END;
  }
  const head = headAt(source, trivia, true);
  if (head) {
    const { tokens, next } = scanBody(source, source.base + head[head.length - 1].end, false);
    const terminator = tokens.at(-1)?.kind === 'terminator' ? tokens.pop() : undefined;
    const body = traits.bareTerminals ? settleBareMarks(tokens, traits) : tokens;
    parseRule(
      { head, body, terminator, closingComments: terminator?.comments ?? commentsOnLine(source, next) },
      traits,
      builder,
    );
    if (traits.strict && builder.faults.length === 0)
      builder.faults.push(...strictFaults([...head, ...body, ...(terminator ? [terminator] : [])], traits));
    return 'rule';
  }
  const isCode =
    text.startsWith('<?', at) ||
    (text[at] === '{' && traits.braces === 'code') ||
    (text.startsWith('<<', at) && isForeign(traits));
  const directiveEnd = endOfDirective(source, at);
  if (directiveEnd >= 0) {
    builder.add(source.token('directive', trivia, directiveEnd));
    return 'instruction';
  }
  const code = isCode ? scanToken(source, trivia, { followsItem: false, depth: 0 }) : undefined;
  if (code?.kind === 'action') {
    builder.add({ ...code, kind: 'directive' });
    return 'instruction';
  }
  const followsRule = source.base > 0 && !trivia.breaksLine;
  const proseEnd = followsRule && !traits.isDocument ? -1 : endOfProse(source, at);
  if (proseEnd >= 0) {
    builder.add(source.token('prose', trivia, proseEnd));
    return 'text';
  }
  const { tokens } = scanBody(source, source.base, true);
  for (const token of tokens) builder.add(token);
  builder.faults.push(strayFault(tokens, traits));
  return 'stray';
}

function commentsOnLine(source: Source, next: Trivia): Trivia['comments'] {
  const lineEnd = next.start + source.lineFrom(next.start).length;
  return next.comments.filter(({ start }) => source.base + start < lineEnd);
}

/** The tokens up to a terminator, or up to whatever is not part of this rule. */
function scanBody(source: Source, start: number, takesOne: boolean): { tokens: EbnfToken[]; next: Trivia } {
  const tokens: EbnfToken[] = [];
  const context = { followsItem: false, depth: 0 };
  for (let at = start; ;) {
    const next = source.triviaAt(at);
    const mayEnd = tokens.length > 0 || !takesOne;
    if (next.end === source.text.length) return { tokens, next };
    if (mayEnd && next.breaksLine && startsDeclaration(source, next, tokens.at(-1), context.depth))
      return { tokens, next };
    let token = scanToken(source, next, context);
    at = source.base + token.end;
    if (
      token.kind === 'name' &&
      mayEnd &&
      tokens.length > 0 &&
      source.match(DEFINES_NEXT, at) >= 0 &&
      headAt(source, next, false)
    )
      return { tokens, next };
    if (token.text === '*' && tokens.at(-1)?.kind === 'count') token = { ...token, kind: 'times' };
    tokens.push(token);
    if (token.kind === 'terminator') return { tokens, next };
    if (token.kind === 'open') context.depth++;
    else if (token.kind === 'close' && context.depth > 0) context.depth--;
    context.followsItem = endsItem(token.kind);
  }
}

function startsDeclaration(
  source: Source,
  next: Trivia,
  last: EbnfToken | undefined,
  depth: number,
): boolean {
  const { text, traits } = source;
  const at = next.end;
  if (text[at] === '|') return false;
  if (headAt(source, next, true)) return true;
  const isIndented = text[at - 1] !== '\n' && text[at - 1] !== '\r';
  if ((!isIndented || traits.tool !== 'tatsu') && endOfDirective(source, at) >= 0) return true;
  if (isIndented) return false;
  const line = source.lineFrom(at);
  if (isDecoration(line) || (HEADING.test(line) && !traits.bareTerminals)) return true;
  if (!last || !hasBlankLine(source, next)) return false;
  if (traits.isDocument) return true;
  const isComplete = traits.bareTerminals ? last.kind !== 'bar' : depth === 0 && endsItem(last.kind);
  return (
    isComplete && (isProse(line) || (!traits.needsTerminator && /^[\p{L}<]/u.test(line) && line[1] !== '?'))
  );
}
