import { styleOf } from '../../notations/styles';
import { fileNode } from '../../printer/file';
import { print } from '../../printer/print';
import type { Range } from '../../syntax/tree';
import { type Document, MAX_FILE_SIZE } from '../../workspace/document';
import { brokenDeclarations, outsideFrozen } from './frozen';
import { differenceBetween } from './safety';
import { applyEdits, type TextEdit, whiteSpaceEdits } from './white-space-edits';

export interface Formatting {
  /** In order and apart. Each replaces white space with white space. */
  readonly edits: TextEdit[];
  /** Why a file that needs formatting gets no edit. */
  readonly refusal?: string;
}

/** Formats a file, or the lines of it that a range touches. */
export function formatDocument(document: Document, range?: Range): Formatting {
  const { text, tree, settings } = document;
  if (document.isTooLarge)
    return refuse(`it is past the limit of ${MAX_FILE_SIZE.toLocaleString('en')} characters`);
  const notation = styleOf(document.reading, settings.format);
  if (!notation || document.grammar.notice) return { edits: [] };

  const broken = brokenDeclarations(document);
  const printed = print(fileNode(tree, broken), notation.style, settings.format);
  const all = whiteSpaceEdits(text, printed, settings.format.lineEnd ?? '\n');
  if (!all) return refuse('more than white space would change');
  const edits = outsideFrozen(range ? onLines(all, text, range) : all, tree, broken);
  if (edits.length === 0) return { edits };

  const difference = differenceBetween(document, document.withText(applyEdits(text, edits)), notation);
  return difference ? refuse(difference) : { edits };
}

function refuse(cause: string): Formatting {
  return { edits: [], refusal: `Left unformatted, because ${cause}.` };
}

/** A range that ends at the start of a line, as a selection of whole lines does, leaves that line out. */
function onLines(edits: readonly TextEdit[], text: string, range: Range): TextEdit[] {
  const isLineEnd = (at: number): boolean => text[at] === '\n' || text[at] === '\r';
  let { start, end } = range;
  while (end > start && isLineEnd(end - 1)) end--;
  while (start > 0 && !isLineEnd(start - 1)) start--;
  while (end < text.length && !isLineEnd(end)) end++;
  // An edit that spans a line end belongs to the line that it leads to.
  return edits.filter((edit) => edit.end >= start && edit.end <= end);
}
