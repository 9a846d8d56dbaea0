import type { Edit } from '../../grammar/grammar';
import { type Comment, type Declaration, type Span, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

export function insertBefore(at: Span, text: string): Edit {
  return { at: { ...at, end: at.start }, text };
}

export function insertAfter(at: Span, text: string): Edit {
  return { at: { ...at, start: at.end }, text };
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.declaration === inner.declaration && outer.start <= inner.start && inner.end <= outer.end;
}

type Tokens = ReturnType<typeof tokensOf>;
const tokenLists = new WeakMap<Declaration, Tokens>();

/** A declaration's tokens, and the place among them of the first that starts at or after an offset. */
function seek(declaration: Declaration, offset: number): [Tokens, number] {
  const tokens = tokenLists.get(declaration) ?? tokensOf(declaration.node);
  tokenLists.set(declaration, tokens);
  let [low, high] = [0, tokens.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (tokens[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return [tokens, low];
}

export function tokenBefore({ declaration, start }: Span): Tokens[number] | undefined {
  const [tokens, index] = seek(declaration, start);
  return tokens[index - 1];
}

export function tokenAfter({ declaration, end }: Span): Tokens[number] | undefined {
  const [tokens, index] = seek(declaration, end);
  return tokens[index];
}

export function commentsIn({ declaration, start, end }: Span): Comment[] {
  const [[tokens, first], [, last]] = [seek(declaration, start), seek(declaration, end)];
  return tokens
    .slice(first, last + 1)
    .flatMap((token) => token.comments)
    .filter((comment) => start <= comment.start && comment.end <= end);
}

/** The comment that follows a span and ends its line. */
export function commentAfter(document: Document, at: Span): Comment | undefined {
  const [comment] = tokenAfter(at)?.comments ?? [];
  if (!comment) return undefined;
  const rest = surroundings(document, at).after.trim();
  return rest === comment.text.trimEnd() ? comment : undefined;
}

/** What stands between two alternatives, up to the second: the bar, on a line of its own where the author has it so. */
export function barBefore(document: Document, alternative: Span, bar: string): string {
  const { before } = surroundings(document, alternative);
  const indent = indentAt(document, alternative);
  if (before.trim() === bar) return `\n${before}`;
  if (before.trim()) return ` ${bar} `;
  const written = tokenBefore(alternative);
  const around =
    written && surroundings(document, { ...alternative, start: written.start, end: written.end });
  return `${around && !around.before.trim() ? `\n${around.before}` : ' '}${bar}\n${indent}`;
}

/** What else stands on the lines where a span starts and ends. */
export function surroundings(
  document: Document,
  span: Span,
): { before: string; after: string; lineEnd: string } {
  const { text } = document;
  const { start, end } = document.offsetsOf(span) ?? { start: 0, end: 0 };
  const lineStart = start - document.rangeAt({ start, end }).start.character;
  const rest = /([^\r\n]*)(\r\n|\r|\n|)/y;
  rest.lastIndex = end;
  const [, after = '', lineEnd = ''] = rest.exec(text) ?? [];
  return { before: text.slice(lineStart, start), after, lineEnd };
}

export function indentAt(document: Document, span: Span): string {
  return /^[ \t]*/.exec(surroundings(document, span).before)?.[0] ?? '';
}

/** Removes a span with the space after it, its line when nothing else is there, and one of two blank lines that meet. */
export function removal(document: Document, span: Span): Edit {
  const { before, after, lineEnd } = surroundings(document, span);
  const blanksBefore = before.length - before.trimEnd().length;
  const blanksAfter = after.length - after.trimStart().length;
  if (after.trim()) return { at: { ...span, end: span.end + blanksAfter }, text: '' };
  const start = span.start - blanksBefore;
  if (before.trim()) return { at: { ...span, start, end: span.end + after.length }, text: '' };
  const end = span.end + after.length + lineEnd.length;
  const above = blankLineAt(document, {
    ...span,
    start: start - lineEnd.length,
    end: start - lineEnd.length,
  });
  const below = above && blankLineAt(document, { ...span, start: end, end });
  return { at: { ...span, start, end: end + below.length }, text: '' };
}

/** The line of a place with its line end, if it is blank. */
function blankLineAt(document: Document, place: Span): string {
  const { before, after, lineEnd } = surroundings(document, place);
  return (before + after).trim() ? '' : before + after + lineEnd;
}

/** Adds a declaration after another and the comment on its last line, set apart if it spans lines or that one is. */
export function addDeclaration(document: Document, previous: Span, text: string): Edit {
  const { after, lineEnd } = surroundings(document, previous);
  const isOnlyComment = !after.trim() || isWithinTrivia(document, previous, after.length);
  const indent = indentAt(document, previous);
  const next = previous.end + after.length + lineEnd.length;
  const isApart = text.includes('\n') || blankLineAt(document, { ...previous, start: next, end: next });
  return insertAfter(
    { ...previous, end: previous.end + (isOnlyComment ? after.length : 0) },
    (isApart ? '\n\n' : '\n') + indent + text,
  );
}

function isWithinTrivia(document: Document, { declaration }: Span, length: number): boolean {
  const { declarations } = document.tree;
  const [{ start, comments }] = tokensOf(declarations[declarations.indexOf(declaration) + 1].node);
  return length <= start && !comments.some((comment) => comment.start < length && length < comment.end);
}

/** Adds a declaration before another and the comments that lead up to it. */
export function addDeclarationBefore(document: Document, { declaration }: Span, text: string): Edit {
  const [token] = tokensOf(declaration.node);
  const at = (start: number): Span => ({ declaration, start, end: start });
  const above = token.comments.find(({ start }) => !surroundings(document, at(start)).before.trim());
  const place = at(above?.start ?? token.start);
  return insertBefore(place, `${text}\n\n${indentAt(document, place)}`);
}
