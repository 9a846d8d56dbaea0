import type { Hover, MarkupKind, Position, Range } from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import type { Diagnostic } from '../diagnostics';
import { occurrenceAt } from '../navigation/occurrences';
import { describe } from './describe';
import { dialectOf } from './dialects';
import { type Block, render } from './markup';

/** What the faults at an offset have to add to their messages, then what the name, option or keyword there is. */
export function hover(
  document: Document,
  offset: number,
  diagnostics: readonly Diagnostic[],
  kind: MarkupKind,
): Hover | undefined {
  const { start: position } = document.rangeAt({ start: offset, end: offset });
  const details = diagnostics.flatMap(({ range, finding: { detail } }): Block[] =>
    detail && covers(range, position) ? [{ language: 'text', source: detail }] : [],
  );
  const subject = subjectAt(document, offset);
  const blocks = [...details, ...(subject?.blocks ?? [])];
  return blocks.length > 0 ? { contents: render(blocks, kind), range: subject?.range } : undefined;
}

function subjectAt(document: Document, offset: number): { range?: Range; blocks: Block[] } | undefined {
  const found = occurrenceAt(document, offset);
  if (found) return { range: document.locationOf(found.at)?.range, blocks: describe(document, found.symbol) };
  const explained = dialectOf(document).explain(document, offset);
  return explained && { range: document.rangeAt(explained.range), blocks: explained.blocks };
}

function covers({ start, end }: Range, position: Position): boolean {
  const isInOrder = (a: Position, b: Position): boolean =>
    (a.line - b.line || a.character - b.character) <= 0;
  return isInOrder(start, position) && isInOrder(position, end);
}
