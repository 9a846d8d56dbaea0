import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { commands, type DocumentSymbol, languages, Range, window, workspace } from 'vscode';
import { notationItem, problems, webview } from '../../scripts/editor/workbench.mjs';
import { diagnosticCodes, eventually, moveTo, open } from './testing/editor';
import { test } from './testing/suite';

const PARSER = 'PARSER_BEGIN(P)\npublic class P {}\nPARSER_END(P)\n';

test('Problems lists a misspelt rule, until it is mended', async (page) => {
  const editor = await open('typo.ebnf', 'sum = trem, "+" ;\nterm = "1" ;\n');
  await commands.executeCommand('workbench.actions.view.problems');
  await problems(page).filter({ hasText: 'trem' }).first().waitFor();
  await page.locator('.squiggly-error').first().waitFor();
  await editor.edit((edit) => edit.replace(new Range(0, 6, 0, 10), 'term'));
  await eventually(() => assert.deepEqual(languages.getDiagnostics(editor.document.uri), []));
});

test('an untitled grammar is checked', async () => {
  const document = await workspace.openTextDocument({ language: 'bnf', content: '<a> ::= <missing>\n' });
  await window.showTextDocument(document);
  await eventually(() => assert.deepEqual(diagnosticCodes(document.uri), ['undefined-rule']));
});

test('a change of settings reaches the server', async () => {
  const { document } = await open('settings.ebnf', 'sum = missing ;\n');
  await eventually(() => assert.deepEqual(diagnosticCodes(document.uri), ['undefined-rule']));
  const settings = workspace.getConfiguration('parsewright');
  await settings.update('externals', ['missing'], true);
  try {
    await eventually(() => assert.deepEqual(diagnosticCodes(document.uri), []));
  } finally {
    await settings.update('externals', undefined, true);
  }
});

test('the outline has productions and tokens', async (page) => {
  const { document } = await open('calculator.jj');
  const names = (symbols: DocumentSymbol[] = []): string[] =>
    symbols.flatMap(({ name, children }) => [name, ...names(children)]);
  await eventually(async () => {
    const found = names(await commands.executeCommand('vscode.executeDocumentSymbolProvider', document.uri));
    for (const name of ['Sum', 'Product', 'NUMBER']) assert.ok(found.includes(name), `${name} in ${found}`);
  });
  await open('outline.ebnf', 'greeting = "hello" ;\n');
  await commands.executeCommand('outline.focus');
  await page.getByRole('treeitem', { name: 'greeting' }).waitFor();
});

test('F12 goes to the production', async (page) => {
  const editor = await open('jump.jj', `${PARSER}void A() : {} { Target() }\nvoid Target() : {} { "t" }\n`);
  await notationItem(page).waitFor();
  moveTo(editor, 'Target');
  await commands.executeCommand('workbench.action.focusActiveEditorGroup');
  await page.keyboard.press('F12');
  await eventually(() => assert.equal(editor.selection.active.line, 4));
});

for (const { name, text, cursor, formatted } of [
  {
    name: 'save.ebnf',
    text: 'sum="1",{"+","1"};\n',
    cursor: 'sum',
    formatted: 'sum = "1", { "+", "1" } ;\n',
  },
  {
    name: 'save.jj',
    text: `${PARSER}\nvoid A():{}{"a"{act();}}\n`,
    cursor: 'act',
    formatted: `${PARSER}\nvoid A() :\n{}\n{\n  "a" { act(); }\n}\n`,
  },
]) {
  test(`saving formats ${name} on disk`, async (page) => {
    const editor = await open(name, '');
    await editor.edit((edit) => edit.insert(editor.selection.active, text));
    await notationItem(page).waitFor();
    moveTo(editor, cursor);
    await commands.executeCommand('workbench.action.files.save');
    await eventually(() => assert.equal(readFileSync(editor.document.uri.fsPath, 'utf8'), formatted));
  });
}

test("a click on a diagnostic's code opens its page, rendered", async (page) => {
  await open('page.ebnf', 'sum = missing ;\n');
  await commands.executeCommand('workbench.actions.view.problems');
  await problems(page).getByText('undefined-rule').first().click();
  await webview(page).getByRole('heading', { name: 'undefined-rule' }).waitFor();
});

test('a new parsewright.json takes effect', async () => {
  const { document } = await open('configured/a.ebnf', 'sum = missing ;\n');
  await eventually(() => assert.deepEqual(diagnosticCodes(document.uri), ['undefined-rule']));
  await open('configured/parsewright.json', '{ "externals": ["missing"] }');
  await eventually(() => assert.deepEqual(diagnosticCodes(document.uri), []));
});
