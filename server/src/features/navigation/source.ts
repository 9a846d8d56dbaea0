import {
  type Declaration,
  isNode,
  type Range,
  sourceOf,
  type Span,
  type SyntaxElement,
  type SyntaxNode,
} from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { cached } from './collections';

const sources = cached(sourceOf);

/** Like `textOf`, for callers that ask about many spans of one declaration. */
export function written({ declaration, start, end }: Span): string {
  return sources(declaration).slice(start, end);
}

export function oneLine(text: string, most: number): string {
  const line = text.slice(0, most * 8).replace(/\s*[\r\n]\s*/g, ' ');
  return line.length > most ? `${line.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…` : line;
}

export function holds(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** The empty span at an offset. Between two declarations it is in the later one, then in the earlier. */
export function spansAt({ tree }: Document, offset: number): Span[] {
  return [...new Set([tree.indexAt(offset), tree.indexAt(offset - 1)])].map((index) => {
    const start = offset - tree.offsets[index];
    return { declaration: tree.declarations[index], start, end: start };
  });
}

/** The elements that hold a range, from the declaration's node inwards. */
export function pathTo({ node }: Declaration, range: Range): SyntaxElement[] {
  const path: SyntaxElement[] = [];
  let element: SyntaxElement | undefined = holds(node, range) ? node : undefined;
  while (element) {
    path.push(element);
    element = isNode(element) ? childHolding(element, range) : undefined;
  }
  return path;
}

/** Between two children that touch, the later one. */
function childHolding({ children }: SyntaxNode, range: Range): SyntaxElement | undefined {
  let [low, high] = [0, children.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (children[middle].start <= range.start) low = middle;
    else high = middle - 1;
  }
  return children[low] && holds(children[low], range) ? children[low] : undefined;
}

const LONGEST_WORD = 200;

/** The letters, digits and underscores around an offset. */
export function wordAround(text: string, offset: number): Range {
  const before = /[\p{L}\p{N}\p{M}_$]+$/u.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset));
  const after = /^[\p{L}\p{N}\p{M}_$]+/u.exec(text.slice(offset, offset + LONGEST_WORD));
  return { start: offset - (before?.[0].length ?? 0), end: offset + (after?.[0].length ?? 0) };
}
