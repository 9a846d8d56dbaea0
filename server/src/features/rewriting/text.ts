import type { Edit } from '../../grammar/grammar';
import { type Comment, type Span, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

export function insertBefore(at: Span, text: string): Edit {
  return { at: { ...at, end: at.start }, text };
}

export function insertAfter(at: Span, text: string): Edit {
  return { at: { ...at, start: at.end }, text };
}

export function commentsIn({ declaration, start, end }: Span): Comment[] {
  return tokensOf(declaration.node)
    .flatMap((token) => token.comments)
    .filter((comment) => start <= comment.start && comment.end <= end);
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

/** Removes a span with the space after it, and its line when nothing else is there. */
export function removal(document: Document, span: Span): Edit {
  const { before, after, lineEnd } = surroundings(document, span);
  const blanksBefore = before.length - before.trimEnd().length;
  const blanksAfter = after.length - after.trimStart().length;
  if (after.trim()) return { at: { ...span, end: span.end + blanksAfter }, text: '' };
  const end = span.end + after.length + (before.trim() ? 0 : lineEnd.length);
  return { at: { ...span, start: span.start - blanksBefore, end }, text: '' };
}

/** Adds a declaration after another and the comment on its last line, set apart if that one spans lines. */
export function addDeclaration(document: Document, previous: Span, text: string): Edit {
  const { after } = surroundings(document, previous);
  const isOnlyComment = !after.trim() || isWithinTrivia(document, previous, after.length);
  const indent = indentAt(document, previous);
  const gap = text.includes('\n') ? '\n\n' : '\n';
  return insertAfter(
    { ...previous, end: previous.end + (isOnlyComment ? after.length : 0) },
    gap + indent + text,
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
