import type { Finding } from '../../checks/check';
import type { Fix } from '../../grammar/grammar';
import { spanOf, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { scopeOf } from '../ignore-comments';
import { indentAt, insertBefore, surroundings } from '../rewriting/text';

/** Puts an ignore comment above the finding's line where that reaches it, and else above its declaration. */
export function silence(document: Document, { code, at }: Finding): Fix | undefined {
  const { line, block } = document.reading.comments;
  const words = `parsewright-ignore ${code}`;
  const comment = line ? `${line} ${words}` : block && `${block[0]} ${words} ${block[1]}`;
  if (!comment) return undefined;

  const tokens = tokensOf(at.declaration.node);
  const lineStart = at.start - surroundings(document, at).before.length;
  const leader = tokens.find(({ end }) => end > lineStart) ?? tokens[0];
  const reaches =
    leader.start >= lineStart &&
    leader.start <= at.start &&
    at.start < scopeOf(document, leader, at.declaration).end;
  const place = spanOf(at.declaration, reaches ? leader : tokens[0]);
  return {
    title: `Silence ${code} here`,
    edits: [insertBefore(place, `${comment}\n${indentAt(document, place)}`)],
  };
}
