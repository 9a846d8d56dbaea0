import { expect, test } from 'vitest';
import type { CompletionItem, Hover, SemanticTokens } from 'vscode-languageserver';
import { connect } from '../testing/client';

const TEXT = 'sum = term, { "+", term } ;\nterm = "n" ;\n';

test('a hover is plain text for a client without Markdown', async () => {
  const { open } = await connect({
    capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } },
  });
  const document = await open('a.ebnf', TEXT);
  const { contents } = await document.ask<Hover>('hover', { position: document.positionOf('term') });
  expect(contents).toEqual({ kind: 'plaintext', value: expect.stringContaining('Starts with: "n"') });
});

test('a completion can replace the rest of the word, where the client lets the user choose', async () => {
  const completion = { completionItem: { insertReplaceSupport: true } };
  const { open } = await connect({ capabilities: { textDocument: { completion } } });
  const document = await open('a.ebnf', TEXT);
  const [item] = await document.ask<CompletionItem[]>('completion', { position: document.positionOf('rm,') });
  expect(item.textEdit).toMatchObject({
    insert: { end: { character: 8 } },
    replace: { end: { character: 10 } },
  });
});

test('a change of notation has the editor ask for colours again', async () => {
  const capabilities = { workspace: { semanticTokens: { refreshSupport: true } } };
  const { open, configure, connection } = await connect({ capabilities });
  const refreshed = new Promise<void>((resolve) =>
    connection.onRequest('workspace/semanticTokens/refresh', () => resolve()),
  );
  const document = await open('a.ebnf', 's ::= [ab]\n');
  await configure({ notation: 'w3c' });
  await refreshed;
  const { data } = await document.ask<SemanticTokens>('semanticTokens/full');
  expect(data.slice(-5, -2)).toEqual([0, 4, '[ab]'.length]);
});
