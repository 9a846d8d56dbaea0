import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { connect } from '../testing/client';

const TEXT = 'a="😀"|b;\r\nb\r\n="y";\r\n';

async function after(method, params = {}, settings?) {
  const document = await (await connect({ settings })).open('a.ebnf', TEXT);
  const edits = await document.ask(method, { options: { tabSize: 8, insertSpaces: true }, ...params });
  return TextDocument.applyEdits(TextDocument.create(document.uri, '', 1, TEXT), edits);
}

test('formats a document by the settings', async () => {
  expect(await after('formatting', {}, { format: { indent: 3 } })).toBe(
    'a = "😀" | b ;\r\nb\r\n   = "y" ;\r\n',
  );
});

test('formats a range', async () => {
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  expect(await after('rangeFormatting', { range })).toBe('a = "😀" | b ;\r\nb\r\n="y";\r\n');
});
