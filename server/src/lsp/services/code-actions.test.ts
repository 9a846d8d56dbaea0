import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { CodeAction, Position } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { connect } from '../testing/client';

const MISSPELT = '(* 😀 *) list = "😀", itme ;\r\nitem = "word" ;\r\n';
const isClean = ({ diagnostics }: { diagnostics: { severity?: number }[] }) =>
  diagnostics.every(({ severity }) => severity !== 1);

const at = (start: Position, only?: string[]) => ({
  range: { start, end: start },
  context: { diagnostics: [], only },
});

function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'parsewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('the preferred fix edits the right place after characters beyond U+FFFF', async () => {
  const file = await (await connect()).open('a.ebnf', MISSPELT);
  const [diagnostic] = await file.diagnostics();
  expect(diagnostic.range.start).toEqual({ line: 0, character: MISSPELT.indexOf('itme') });

  const actions = await file.ask<CodeAction[]>('codeAction', at(diagnostic.range.start));
  // A document that is on no disk has no settings file to declare a name in.
  expect(actions.map(({ title, isPreferred }) => [title, isPreferred])).toEqual([
    ['Change to item', true],
    ['Create the rule itme', false],
    ['Silence undefined-rule here', false],
  ]);
  expect(actions[0].diagnostics).toEqual([diagnostic]);
  const edits = actions[0].edit!.changes![file.uri];
  expect(TextDocument.applyEdits(TextDocument.create('', '', 0, MISSPELT), edits)).toBe(
    MISSPELT.replace('itme', 'item'),
  );
});

test('only the kinds that are asked for are given', async () => {
  const file = await (await connect()).open('a.ebnf', 'sum = sum, sign | "n" ;\nsign = "+" | "-" ;\n');
  const kinds = async (piece: string, only: string[]) =>
    (await file.ask<CodeAction[]>('codeAction', at(file.positionOf(piece), only))).map(({ kind }) => kind);
  expect(await kinds('sign', ['refactor'])).toEqual(['refactor.inline']);
  expect(await kinds('sign', ['refactor.extract', 'source'])).toEqual([]);
});

test('declaring a name external adds it to the nearest settings file, and the error goes', async () => {
  const folder = scratchFolder();
  const settings = join(folder, 'parsewright.json');
  writeFileSync(settings, '{\n  // Ours.\n  "externals": ["other"]\n}\n');
  mkdirSync(join(folder, 'deeper'));
  const { connection, open } = await connect({ folders: [folder] });
  const file = await open(join(folder, 'deeper', 'a.ebnf'), MISSPELT);
  const actions = await file.ask<CodeAction[]>('codeAction', at(file.positionOf('itme')));
  const { command } = actions.find(({ title }) => title.startsWith('Declare itme external'))!;

  await connection.sendRequest('workspace/executeCommand', command);
  await file.diagnostics(isClean);
  expect(readFileSync(settings, 'utf8')).toMatch(/\/\/ Ours\.[^]*"other",\s*"itme"/);
});

test("a change of the editor's settings, or of parsewright.json, applies with no restart", async () => {
  const folder = scratchFolder();
  const { connection, open, configure } = await connect({ folders: [folder] });
  const file = await open(join(folder, 'a.ebnf'), 'list = "go", missing ;\n');
  const awaitSeverity = (wanted?: number) =>
    file.diagnostics(({ diagnostics }) => diagnostics[0]?.severity === wanted);
  expect(await awaitSeverity(1)).toHaveLength(1);

  await configure({ rules: { 'undefined-rule': 'warning' } });
  expect(await awaitSeverity(2)).toHaveLength(1);

  const path = join(folder, 'parsewright.json');
  writeFileSync(path, '{ "rules": { "undefined-rule": "off" } }');
  await connection.sendNotification('workspace/didChangeWatchedFiles', {
    changes: [{ uri: URI.file(path).toString(), type: 1 }],
  });
  expect(await awaitSeverity(undefined)).toEqual([]);
});
