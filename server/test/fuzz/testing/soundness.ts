import { deepStrictEqual, strictEqual } from 'node:assert';
import { diagnose } from '../../../src/features/diagnostics';
import { formatDocument } from '../../../src/features/format/format';
import { applyEdits } from '../../../src/features/format/white-space-edits';
import { Document } from '../../../src/workspace/document';
import { USES } from './uses';

const shown = (document: Document) =>
  diagnose(document, (error) => {
    throw error;
  }).map(({ code, message, range }) => ({ code, message, range }));

const formatted = (document: Document) => applyEdits(document.text, formatDocument(document).edits);

/** What must hold of any text, here one that was reached by typing. Each throws where it does not. */
export const PROMISES: Record<string, (document: Document, offset: number) => unknown> = {
  ...USES,
  lossless: ({ tree, text }) => strictEqual(tree.print(), text),
  typedAsOpened: (document) => deepStrictEqual(shown(document), shown(new Document(document))),
  formatSettles(document) {
    const once = formatted(document);
    strictEqual(once.replace(/\s/g, ''), document.text.replace(/\s/g, ''));
    strictEqual(formatted(document.withText(once)), once);
  },
};
