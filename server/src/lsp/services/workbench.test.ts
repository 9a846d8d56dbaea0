import { expect, test } from 'vitest';
import type { CodeAction } from 'vscode-languageserver';
import { DIAGRAM, EXPORT_DIAGRAMS, SHOW_EXAMPLE } from '../protocol';
import { connect } from '../testing/client';

const CONFLICT = 'PARSER_BEGIN(P) class P {} PARSER_END(P)\nvoid S() : {} { "a" "b" | "a" "c" }\n';

async function commandsOnConflict(experimental?: object) {
  const file = await (await connect({ capabilities: { experimental } })).open('a.jj', CONFLICT);
  const [{ range }] = await file.diagnostics();
  const actions = await file.ask<CodeAction[]>('codeAction', { range, context: { diagnostics: [] } });
  return actions.flatMap(({ command }) => command ?? []);
}

test('Show example is offered only to a client that has the panel', async () => {
  expect(await commandsOnConflict({ [SHOW_EXAMPLE]: true })).toMatchObject([
    {
      command: SHOW_EXAMPLE,
      arguments: [{ uri: 'memory:/a.jj', example: { rule: 'S', tokens: ['a', 'c'] } }],
    },
  ]);
  expect(await commandsOnConflict()).toEqual([]);
});

test('diagrams are of the text in the editor, and there is none of a closed file', async () => {
  const { connection, open } = await connect();
  const { uri, change, close } = await open('a.ebnf', 'a = "x" ;');
  await change('b = "y" ;');
  expect(await connection.sendRequest(DIAGRAM, { uri, width: 500 })).toMatchObject({ name: 'b' });
  expect(await connection.sendRequest(EXPORT_DIAGRAMS, { uri, format: 'svg', id: 'rule-b' })).toMatch(
    /^<svg/,
  );
  expect(await connection.sendRequest(EXPORT_DIAGRAMS, { uri, format: 'svg', id: 'rule-a' })).toBeNull();
  await close();
  expect(await connection.sendRequest(DIAGRAM, { uri, width: 500 })).toBeNull();
});
