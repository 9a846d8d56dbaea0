import type { NotationStyle } from '../../notations/styles';
import { firstToken } from '../../printer/source';
import { isNode, type SyntaxElement, type Token } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

/** What formatting would change besides white space, in words, or nothing when it is safe. */
export function differenceBetween(
  before: Document,
  after: Document,
  notation: NotationStyle,
): string | undefined {
  if (after.isTooLarge) return 'the result would be past the limit on file size';
  if (!notation.isReadAlike(after.reading)) {
    const other = after.reading.label === before.reading.label ? 'another kind of ' : '';
    return `the result would be read as ${other}${after.reading.label}`;
  }
  const { declarations } = after.tree;
  for (const [i, declaration] of before.tree.declarations.entries()) {
    const other = declarations.at(i);
    if (other === declaration) continue;
    const isAsSound = other?.faults.length === declaration.faults.length;
    const changed =
      (other && firstChange(declaration.node, other.node, notation)) ??
      (isAsSound ? undefined : declaration.node);
    if (!changed) continue;
    const line = before.lineOf({ declaration, start: changed.start, end: changed.end });
    const excerpt = firstToken(changed)?.text.trim().split(/\s/, 1)[0].slice(0, 30);
    return `the text${excerpt ? ` at ${excerpt}` : ''} on line ${line} would be read differently`;
  }
  return undefined;
}

function firstChange(a: SyntaxElement, b: SyntaxElement, notation: NotationStyle): SyntaxElement | undefined {
  if (a.kind !== b.kind) return a;
  if (!isNode(a) || !isNode(b))
    return !isNode(a) && !isNode(b) && isSameToken(a, b, notation) ? undefined : a;
  for (let i = 0; i < a.children.length; i++) {
    const changed =
      i < b.children.length ? firstChange(a.children[i], b.children[i], notation) : a.children[i];
    if (changed) return changed;
  }
  return a.children.length === b.children.length ? undefined : a;
}

function isSameToken(a: Token, b: Token, notation: NotationStyle): boolean {
  return (
    (a.text === b.text || notation.isShifted(a, b)) &&
    a.comments.length === b.comments.length &&
    a.comments.every(({ text }, i) => text === b.comments[i].text)
  );
}
