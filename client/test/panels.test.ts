import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Frame, Page } from 'playwright-core';
import { commands, languages, Position, Range, Selection, type TextEditor, window } from 'vscode';
import { notifications, panel, pick } from '../../scripts/editor/workbench.mjs';
import { diagnosticCodes, eventually, fileInWorkspace, moveTo, open } from './testing/editor';
import { test } from './testing/suite';

const SUMS =
  'sum = term, { "+", term } ;\n(* A one, or a sum in brackets. *)\nterm = "1" | "(", sum, ")" ;\n';
const MARKUP = '<script>document.title="ran"</script><img src=x>';
const WITH_MARKUP = `(* ${MARKUP} *)\npage = '${MARKUP}', "!" ;\n`;

async function show(page: Page, name: 'try' | 'diagram'): Promise<Frame> {
  await page.getByRole('button', { name: name === 'try' ? 'Try Grammar' : 'Show Railroad Diagram' }).click();
  return panel(page, name);
}

const verdict = (frame: Frame, text: string) => frame.getByRole('status').filter({ hasText: text }).waitFor();
const sampleOf = (frame: Frame) => frame.getByLabel('Sample');
const selectedIn = ({ document, selection }: TextEditor) =>
  `${selection.start.line}: ${document.getText(selection)}`;
const focusedIn = (frame: Frame) => frame.locator(':focus');

function replace(editor: TextEditor, old: string, text: string) {
  const { document } = editor;
  const start = document.getText().indexOf(old);
  return editor.edit((edit) =>
    edit.replace(new Range(document.positionAt(start), document.positionAt(start + old.length)), text),
  );
}

/** Fills in the editor's own file dialog. */
async function answerFileDialog(page: Page, name: string) {
  const input = page.locator('.quick-input-box input');
  await input.waitFor();
  await eventually(async () => assert.match(await input.inputValue(), /examples/));
  // It drops what is typed while it lists a folder.
  await eventually(async () => {
    if (await input.isHidden()) return;
    await input.fill(fileInWorkspace(name).fsPath, { timeout: 1000 });
    await page.waitForTimeout(500);
    await input.press('Enter', { timeout: 1000 });
    await input.waitFor({ state: 'hidden', timeout: 3000 });
  });
}

test('diagram: it follows the cursor and the text, and a name leads to its rule', async (page) => {
  const editor = await open('followed.ebnf', SUMS);
  const frame = await show(page, 'diagram');
  await frame.getByRole('heading', { name: 'sum' }).waitFor();
  moveTo(editor, '"1"');
  await frame.getByText('A one, or a sum in brackets.').waitFor();
  await replace(editor, '"1"', '"one"');
  await frame.locator('svg').getByText('one', { exact: true }).waitFor();

  await frame.locator('svg a', { hasText: 'sum' }).locator('text').click();
  await eventually(() => assert.equal(selectedIn(editor), '0: sum'));
  await frame.locator('svg a', { hasText: 'term' }).press('Enter');
  await eventually(() => assert.equal(selectedIn(editor), '2: term'));
  await frame.getByRole('button', { name: 'Back' }).click();
  await frame.getByRole('heading', { name: 'sum' }).waitFor();
});

test('diagram: markup stays text, in the panel and in both exports', async (page) => {
  await open('marked.ebnf', WITH_MARKUP);
  const frame = await show(page, 'diagram');
  await frame.locator('p', { hasText: MARKUP }).waitFor();
  await frame.locator('svg text', { hasText: MARKUP }).waitFor();
  assert.equal(await frame.locator('main :is(script, img)').count(), 0);
  for (const format of ['svg', 'html']) {
    await frame.getByRole('button', { name: `Export ${format}` }).click();
    await answerFileDialog(page, `marked.${format}`);
    await notifications(page)
      .filter({ hasText: `Saved marked.${format}` })
      .waitFor();
    const saved = readFileSync(fileInWorkspace(`marked.${format}`).fsPath, 'utf8');
    assert.match(saved, /&#60;script/);
    assert.doesNotMatch(saved, /<script|<img/);
  }
});

test('try: the tree follows the sample, the grammar and the rule', async (page) => {
  const editor = await open('tried.ebnf', SUMS);
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('1 + 2');
  await verdict(frame, 'Expected "1" or "("');
  await verdict(frame, 'Line 1, column 5');
  assert.equal(await frame.locator('mark.error').textContent(), '2');
  await replace(editor, '"1"', '"1" | "2"');
  await verdict(frame, 'Accepted');

  await frame.getByRole('treeitem', { name: 'term 2' }).click();
  assert.equal(await frame.locator('mark.selected').textContent(), '2');
  await eventually(() => assert.equal(selectedIn(editor), '2: term'));
  await frame.getByLabel('Rule').selectOption('term');
  await verdict(frame, 'Rejected');
});

test('try: the tree and the tabs work by keyboard', async (page) => {
  await open('keys.ebnf', SUMS);
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('(1) + 1');
  await verdict(frame, 'Accepted');
  const rows = frame.getByRole('treeitem');
  const expectAfter = async (keys: string[], focused: RegExp, rowCount: number) => {
    for (const key of keys) await page.keyboard.press(key);
    await eventually(async () => assert.equal(await rows.count(), rowCount));
    assert.match((await focusedIn(frame).textContent()) ?? '', focused);
  };
  await expectAfter(['Tab', 'Tab', 'ArrowDown'], /^term \(1\)/, 10);
  await expectAfter(['ArrowLeft'], /^term \(1\)/, 5);
  await expectAfter(['ArrowRight'], /^term \(1\)/, 10);
  await expectAfter(['End', 'ArrowLeft'], /^term 1/, 10);
  await expectAfter(['Shift+Tab', 'ArrowRight'], /^Tokens5/, 0);
  await expectAfter(['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown'], /^"\+"/, 0);
});

test('try: Show example opens both trees, and what was typed can be had back', async (page) => {
  const editor = await open('ambiguous.ebnf');
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('(n)');
  await eventually(() => assert.ok(diagnosticCodes(editor.document.uri).includes('ambiguity')));
  moveTo(await window.showTextDocument(editor.document, editor.viewColumn), 'expression, "-", expression');
  await quickFix(page, 'Show example');
  await verdict(frame, 'Ambiguous');
  assert.equal(await sampleOf(frame).inputValue(), 'n - n - n');
  assert.equal(await frame.getByRole('tree').count(), 2);
  await frame.getByRole('button', { name: 'Back to what I typed' }).click();
  assert.equal(await sampleOf(frame).inputValue(), '(n)');
});

test('try: Show example on a conflict opens the panel', async (page) => {
  const rule = 'void S() : {} { "a" "b" | "a" "c" }\n';
  const editor = await open(
    'conflict.jj',
    `PARSER_BEGIN(P)\nclass P {}\nPARSER_END(P)\nSKIP : { " " }\n${rule}`,
  );
  const [{ range }] = await eventually(() => {
    assert.ok(diagnosticCodes(editor.document.uri).includes('choice-conflict'));
    return languages.getDiagnostics(editor.document.uri);
  });
  editor.selection = new Selection(range.start, range.start);
  await quickFix(page, 'Show example');
  const frame = await panel(page, 'try');
  await verdict(frame, 'Rejected');
  assert.equal(await sampleOf(frame).inputValue(), 'a c');
});

test('try: Generate gives samples, and code that was not run is noted', async (page) => {
  const rule = 'void S() : {} { LOOKAHEAD({ isOn() }) "a" | "b" }\n';
  await open('guarded.jj', `PARSER_BEGIN(P)\nclass P {}\nPARSER_END(P)\n${rule}`);
  const frame = await show(page, 'try');
  await frame.getByRole('button', { name: 'Generate' }).click();
  await frame.getByRole('option', { name: 'a', exact: true }).click();
  await verdict(frame, 'Accepted');
  await frame.getByRole('list', { name: 'Notes' }).getByRole('button', { name: 'Line 4' }).first().waitFor();
});

test('try: an opened sample is printed by the style sheet, as that is edited', async (page) => {
  await open('json/json.jj');
  const frame = await show(page, 'try');
  await frame.getByRole('button', { name: 'Open sample' }).click();
  await answerFileDialog(page, 'json/sample.jsonc');
  await verdict(frame, 'Accepted');
  await frame.getByRole('tab', { name: 'Print' }).click();
  const printed = async () => (await frame.locator('pre').textContent()) ?? '';
  await eventually(async () => assert.match(await printed(), /\n {2}"name": "herb bed",\n/));
  await frame.getByRole('button', { name: 'json.style.json' }).click();
  const sheet = await eventually(() => {
    assert.match(window.activeTextEditor!.document.fileName, /style/);
    return window.activeTextEditor!;
  });
  await replace(sheet, '"indent": 2', '"indent": 4');
  await eventually(async () => assert.match(await printed(), /\n {4}"name"/));
  await replace(sheet, '"Object"', '"Objekt"');
  await frame.getByText('Did you mean Object?').waitFor();
});

test('try: a sample of a megabyte is shown a page at a time', async (page) => {
  await open('large.txt', '(1 + 1) +\n'.repeat(100_000) + '1');
  await open('large.ebnf', SUMS);
  const frame = await show(page, 'try');
  await frame.getByRole('button', { name: 'Open sample' }).click();
  await answerFileDialog(page, 'large.txt');
  await verdict(frame, 'Accepted');
  await frame.getByRole('treeitem', { name: 'Show more (199,901 left)' }).click();
  await frame.getByRole('treeitem', { name: 'Show more (199,801 left)' }).waitFor();
  assert.ok((await frame.getByRole('treeitem').count()) < 1000);
  await frame.getByRole('treeitem').first().click();
  assert.ok((await sampleOf(frame).inputValue()).length <= 20_000);

  await frame.getByRole('button', { name: 'Edit in editor' }).click();
  await eventually(() => assert.match(window.activeTextEditor!.document.fileName, /large.txt/));
  await window.activeTextEditor!.edit((edit) => edit.insert(new Position(50_000, 0), '?'));
  await verdict(frame, 'Line 50001, column 1');
  assert.equal(await frame.locator('mark.error').textContent(), '?');
});

test('try: a sample may have CRLF line ends', async (page) => {
  await open('lines.abnf', 'lines = 1*line\nline = ("a" / "b") CRLF\n');
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('a\na\nb\n');
  await frame.getByRole('button', { name: 'LF' }).click();
  await verdict(frame, 'Accepted');
  await frame.getByRole('treeitem', { name: 'line b' }).click();
  assert.equal(await frame.locator('mark.selected').textContent(), 'b\n');
});

test('try: a grammar runs with the unsaved text of a file that it includes', async (page) => {
  await open('Part.ccc', 'Word : "a" ;\n');
  await open('Whole.ccc', 'INCLUDE "Part.ccc"\nStart : Word "!" ;\n');
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('b!');
  await verdict(frame, 'Expected "a"');
  const part = await window.showTextDocument(fileInWorkspace('Part.ccc'), { viewColumn: 1 });
  await replace(part, '"a"', '"b"');
  await verdict(frame, 'matches Start');
});

test('try: markup stays text, and the page can run no other script', async (page) => {
  await open('marked-sample.ebnf', WITH_MARKUP);
  const frame = await show(page, 'try');
  await sampleOf(frame).fill('!');
  await verdict(frame, '<script>');
  await sampleOf(frame).fill(`${MARKUP} !`);
  await frame.getByRole('treeitem').filter({ hasText: '<script>' }).first().click();
  assert.equal(await frame.locator('body :is(div, section) :is(script, img)').count(), 0);
  const policy = await frame.locator('meta[http-equiv]').getAttribute('content');
  assert.match(policy ?? '', /^default-src 'none';.* script-src 'nonce-\w+'; style-src 'nonce-\w+'$/);
});

test('Convert Grammar opens the result, and says what was left behind', async (page) => {
  await open('converted.ebnf', 'word = "a", ? any vowel ? ;\n');
  const converting = commands.executeCommand('parsewright.convertGrammar');
  await pick(page, 'JavaCC');
  await converting;
  const { document } = window.activeTextEditor!;
  assert.deepEqual([document.isUntitled, document.languageId], [true, 'javacc']);
  assert.match(document.getText(), /PARSER_BEGIN/);
  await notifications(page).filter({ hasText: 'any vowel' }).waitFor();
});

test('a quick fix mends a misspelt rule', async (page) => {
  const editor = await open('mended.ebnf', 'sum = trem, "+" ;\nterm = "1" ;\n');
  await eventually(() => assert.ok(diagnosticCodes(editor.document.uri).includes('undefined-rule')));
  moveTo(editor, 'trem');
  await quickFix(page, /\bterm\b/);
  await eventually(() => assert.equal(editor.document.lineAt(0).text, 'sum = term, "+" ;'));
});

async function quickFix(page: Page, title: string | RegExp) {
  const row = page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
  // A panel that takes the focus late, or a new batch of diagnostics, closes the menu.
  await eventually(async () => {
    await commands.executeCommand('workbench.action.focusFirstEditorGroup');
    await commands.executeCommand('editor.action.quickFix');
    // The menu ignores the mouse until it has moved.
    await row.hover({ force: true, timeout: 5000 });
    await row.click({ timeout: 5000 });
  });
}
