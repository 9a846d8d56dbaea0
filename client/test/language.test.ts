import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';
import { commands, workspace } from 'vscode';
import { notationItem } from '../../scripts/editor/workbench.mjs';
import { eventually, moveTo, open } from './testing/editor';
import { test } from './testing/suite';

const GRAMMAR = `PARSER_BEGIN(P) public class P {} PARSER_END(P)
void Sum() : {} { Term() ( "+" { Term(); other.Term(); } )* }
/** One <b>number</b>, \`[not](https://link.invalid)\` more. */
void Term() : {} { "number" { act(); } }
`;

async function openAt(page: Page, name: string, text: string) {
  const editor = await open(name, GRAMMAR);
  await notationItem(page).waitFor();
  moveTo(editor, text);
  await commands.executeCommand('workbench.action.focusActiveEditorGroup');
  return editor;
}

test('language: F2 renames a production, in Java too', async (page) => {
  const { document } = await openAt(page, 'rename.jj', 'Term');
  await page.keyboard.press('F2');
  await page.locator('.rename-box input').fill('Atom');
  await page.keyboard.press('Enter');
  await eventually(() => assert.equal(document.getText(), GRAMMAR.replace(/ Term/g, ' Atom')));
});

test('language: a rename that clashes says why', async (page) => {
  const { document } = await openAt(page, 'clash.jj', 'Term');
  const at = document.positionAt(GRAMMAR.indexOf('Term'));
  await assert.rejects(
    async () => commands.executeCommand('vscode.executeDocumentRenameProvider', document.uri, at, 'Sum'),
    /already a rule named Sum/,
  );
});

test('language: a hover shows the facts, and the comment as text', async (page) => {
  await openAt(page, 'hover.jj', 'Term');
  await commands.executeCommand('editor.action.showHover');
  const hover = page.locator('.monaco-hover', { hasText: 'Starts with: "number"' });
  await hover.getByText('One <b>number</b>, `[not](https://link.invalid)` more.').waitFor();
  assert.equal(await hover.locator('a, b').count(), 0);
});

test('language: completion inserts a call', async (page) => {
  const { document } = await openAt(page, 'complete.jj', '"number"');
  await page.keyboard.type(' ');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('Su');
  await commands.executeCommand('editor.action.triggerSuggest');
  await page.locator('.suggest-widget .monaco-list-row.focused', { hasText: 'void Sum()' }).waitFor();
  await page.keyboard.press('Tab');
  await eventually(() => assert.match(document.getText(), /\{ Sum\(\) "number"/));
});

test('language: reference counts appear when switched on, and a click peeks', async (page) => {
  await openAt(page, 'counts.jj', 'Term');
  const settings = workspace.getConfiguration('parsewright');
  await settings.update('codeLens.references', true, true);
  try {
    await page.locator('.codelens-decoration a', { hasText: '2 references' }).click();
    await page.locator('.reference-zone-widget').waitFor();
  } finally {
    await settings.update('codeLens.references', undefined, true);
  }
});
