import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range } from 'vscode-languageserver-types';
import type { Document } from '../../../workspace/document';
import { open } from '../../../workspace/testing/open';

/** Opens a text in which `‸` is the cursor, and `«…»` marks what a feature should find. */
export function marked(fileName: string, source: string) {
  const plain = source.replace(/[«»]/g, '');
  return {
    document: open(fileName, plain.replace('‸', '')),
    offset: plain.indexOf('‸'),
    expected: source.replace('‸', ''),
  };
}

/** The text with `«…»` around each range. */
export function withMarks(document: Document, places: readonly { range: Range }[]) {
  const edits = places.map(({ range }) => ({ range, newText: `«${textIn(document, range)}»` }));
  return TextDocument.applyEdits(TextDocument.create('', '', 0, document.text), edits);
}

export function textIn(document: Document, { start, end }: Range) {
  return document.text.slice(document.offsetAt(start), document.offsetAt(end));
}
