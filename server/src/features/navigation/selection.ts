import type { SelectionRange } from 'vscode-languageserver-types';
import { isNode, MAX_NESTING, type Range, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { namingOf } from './naming';
import { holds, pathTo, spansAt } from './source';

/** What holds an offset, from a token through its alternative and its declaration out to the file. */
export function selectionRange(document: Document, offset: number): SelectionRange {
  const places = spansAt(document, offset);
  const place = places.find((each) => holds(each.declaration.node, each)) ?? places[0];
  const path = pathTo(place.declaration, place);
  const leaf = path.at(-1);
  const parts: Range[] = [
    ...path,
    ...(leaf && !isNode(leaf) ? namingOf(document).codePartsOf(leaf) : []),
    ...tokensOf(place.declaration.node).flatMap(({ comments }) => comments),
  ];
  const base = offset - place.start;
  const ranges = parts
    .filter((part) => holds(part, place) && part.start < part.end)
    .map(({ start, end }) => ({ start: base + start, end: base + end }))
    .sort((a, b) => b.end - b.start - (a.end - a.start))
    .slice(-MAX_NESTING);
  let outer: Range = { start: 0, end: document.text.length };
  let selection: SelectionRange = { range: document.rangeAt(outer) };
  for (const range of ranges) {
    if (!holds(outer, range) || holds(range, outer)) continue;
    selection = { range: document.rangeAt(range), parent: selection };
    outer = range;
  }
  return selection;
}
