import type { TextEdit } from 'vscode-languageserver';
import { formatDocument } from '../../features/format/format';
import type { Range } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { onDocument, type Service } from '../context';

/** The editor's tab size is not asked: the settings alone decide, so that a save agrees with `format --check`. */
export const formatting: Service = (context) => {
  const { connection } = context;
  const editsFor = (document: Document, range?: Range): TextEdit[] => {
    const { edits, refusal } = formatDocument(document, range);
    if (refusal) connection.console.warn(`${document.fileName}: ${refusal}`);
    return edits.map((edit) => ({ range: document.rangeAt(edit), newText: edit.text }));
  };

  connection.onDocumentFormatting(onDocument(context, (document) => editsFor(document)));
  connection.onDocumentRangeFormatting(
    onDocument(context, (document, { range }) =>
      editsFor(document, { start: document.offsetAt(range.start), end: document.offsetAt(range.end) }),
    ),
  );
  return { documentFormattingProvider: true, documentRangeFormattingProvider: true };
};
