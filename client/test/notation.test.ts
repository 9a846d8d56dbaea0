import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import type { Page } from 'playwright-core';
import { commands } from 'vscode';
import { notationItem, notifications, pick } from '../../scripts/editor/workbench.mjs';
import { eventually, open } from './testing/editor';
import { test } from './testing/suite';

const expectNotation = (page: Page, label: string) => notationItem(page).filter({ hasText: label }).waitFor();

/** The suite runs in the extension host, so the server is a child of this process. */
function serverProcessId(): number {
  const listing =
    process.platform === 'win32'
      ? execFileSync('powershell', [
          '-Command',
          'Get-CimInstance Win32_Process | % { "$($_.ProcessId) $($_.ParentProcessId) $($_.CommandLine)" }',
        ])
      : execFileSync('ps', ['-Aww', '-o', 'pid=,ppid=,args=']);
  const found = new RegExp(`^\\s*(\\d+)\\s+${process.pid}\\s.*cli\\.js"? lsp`, 'm').exec(listing.toString());
  assert.ok(found, 'The server is not running.');
  return Number(found[1]);
}

test('the status bar names the notation of the active file', async (page) => {
  for (const [name, label] of [
    ['statements.ebnf', 'ISO 14977'],
    ['json.ebnf', 'W3C'],
    ['calculator.jj', 'JavaCC'],
  ]) {
    await open(name);
    await expectNotation(page, label);
  }
  await open('plain.txt', 'No grammar.');
  await notationItem(page).waitFor({ state: 'hidden' });
});

test("toggling a comment uses the notation's marks", async (page) => {
  for (const [name, label, rule, commented] of [
    ['iso.ebnf', 'ISO 14977', 'a = "x", "y" ;', '(* a = "x", "y" ; *)'],
    ['w3c.ebnf', 'W3C', 'a ::= [a-z]+ "y"?', '/* a ::= [a-z]+ "y"? */'],
    ['line.jj', 'JavaCC', 'void A() : {} { "a" }', '// void A() : {} { "a" }'],
  ]) {
    const { document } = await open(name, `${rule}\n`);
    await expectNotation(page, label);
    await commands.executeCommand('editor.action.commentLine');
    await eventually(() => assert.equal(document.lineAt(0).text, commented));
  }
});

test('a click overrides the notation, and a server that dies comes back with it', async (page) => {
  await open('chosen.ebnf', 'a = "x", "y" ;\n');
  await expectNotation(page, 'ISO 14977');
  await notationItem(page).click();
  await pick(page, 'Wirth');
  await expectNotation(page, 'Wirth');

  process.kill(serverProcessId(), 'SIGKILL');
  await notifications(page).filter({ hasText: 'was restarted' }).waitFor();
  await open('json.ebnf');
  await expectNotation(page, 'W3C');
  await open('chosen.ebnf');
  await expectNotation(page, 'Wirth');
});
