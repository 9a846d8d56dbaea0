import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { DocumentSymbol, Location, SymbolInformation } from 'vscode-languageserver';
import { HEAD } from '../../workspace/testing/open';
import { connect } from '../testing/client';

const TEXT = `${HEAD}TOKEN : { <N: "n"> }\n/* 😀 */ void Sum() : {} { Term() "+" }\nvoid Term() : {} { <N> }\n`;

test('the outline is nested for a client that can show it', async () => {
  const { open } = await connect({
    capabilities: { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } },
  });
  const symbols = await (await open('a.jj', TEXT)).ask<DocumentSymbol[]>('documentSymbol');
  expect(symbols.map(({ name }) => name)).toEqual(['TOKEN', 'Sum', 'Term']);
  expect(symbols[0].children).toMatchObject([{ name: 'N' }]);
});

test('the outline is flat for any other', async () => {
  const { open } = await connect();
  const document = await open('a.jj', TEXT);
  const symbols = await document.ask<SymbolInformation[]>('documentSymbol');
  expect(symbols[1]).toMatchObject({ name: 'N', containerName: 'TOKEN', location: { uri: document.uri } });
});

test('a definition is found in the latest text, and a closed document answers null', async () => {
  const { open } = await connect();
  const document = await open('a.jj', TEXT);
  await document.change(`\n\n${TEXT}`);
  const position = document.positionOf('Term');
  const [target] = await document.ask<Location[]>('definition', { position });
  expect(target.range.start).toEqual(document.positionOf('Term() :'));
  await document.close();
  expect(await document.ask('definition', { position })).toBeNull();
});

test('a refused rename is an error with the reason', async () => {
  const { open } = await connect();
  const document = await open('a.jj', TEXT);
  const renaming = document.ask('rename', { position: document.positionOf('Term'), newName: 'Sum' });
  await expect(renaming).rejects.toThrow('There is already a rule named Sum, on line 3.');
});

test('an item of the call hierarchy outlives an edit', async () => {
  const { open, connection } = await connect();
  const document = await open('a.jj', TEXT);
  const [item] = await document.ask<object[]>('prepareCallHierarchy', {
    position: document.positionOf('Term'),
  });
  await document.change(`\n${TEXT}`);
  expect(await connection.sendRequest('callHierarchy/incomingCalls', { item })).toMatchObject([
    { from: { name: 'Sum' }, fromRanges: [{ start: document.positionOf('Term') }] },
  ]);
});

test('workspace symbols come from open documents and from the disk', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'parsewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
  write('closed.ebnf', 'the_item = "a" ;\nother = "b" ;');
  write('open.ebnf', 'saved_item = "a" ;');
  write('excluded.ebnf', 'excluded_item = "a" ;');
  write('binary.ebnf', '\0\0\0\x01item');
  write('parsewright.json', '{ "exclude": ["excluded.ebnf"] }');
  const { open, connection } = await connect({ folders: [folder] });
  const found = async (query: string) =>
    (await connection.sendRequest<SymbolInformation[]>('workspace/symbol', { query })).map(
      ({ name }) => name,
    );
  await open(join(folder, 'open.ebnf'), 'unsaved_item = "a" ;\nitem = "b" ;');
  expect(await found('ITEM')).toEqual(['item', 'unsaved_item', 'the_item']);
  write('closed.ebnf', 'changed = "a" ;');
  expect(await found('cgd')).toEqual(['changed']);
});
