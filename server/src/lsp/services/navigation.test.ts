import { expect, test } from 'vitest';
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
