import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from './generate';
import { parse } from './parse';
import { print } from './print';
import { folderWith, run } from './testing/run';

const GRAMMAR = 'list ::= "(" item* ")"\nitem ::= name | list\nname ::= [a-z]+\n';

function files(others: Record<string, string>) {
  const folder = folderWith({ 'g.ebnf': GRAMMAR, ...others });
  return (name: string) => join(folder, name);
}

test('parse prints a tree, or the place of the error', async () => {
  const at = files({ good: '(ab ())', bad: '(\n a' });
  expect(await run(() => parse(at('g.ebnf'), [at('good')], { reporter: 'tree' }))).toMatchObject({
    status: 0,
    stdout: 'list\n  "("\n  item › name "ab"\n  item › list\n    "("\n    ")"\n  ")"\n',
  });
  const { status, stdout } = await run(() => parse(at('g.ebnf'), [at('bad')], { reporter: 'tree' }));
  expect(status).toBe(1);
  expect(stdout).toMatch(/bad:2:3: error: Expected .* but found the end of the input/);
});

test('parse gives JSON for every sample that it can read', async () => {
  const at = files({ good: '()', bad: ')' });
  const { status, stdout, stderr } = await run(() =>
    parse(at('g.ebnf'), ['good', 'gone', 'bad'].map(at), { reporter: 'json' }),
  );
  expect(status).toBe(2);
  expect(stderr).toContain('no such file');
  expect(JSON.parse(stdout).files).toMatchObject([
    {
      accepted: true,
      error: null,
      tree: { rule: 'list', children: [{ text: '(' }, { text: ')', start: 1 }] },
    },
    { accepted: false, tree: null, error: { line: 1, column: 1, expected: ['"("'] } },
  ]);
});

test.each(['tree', 'json'] as const)('parse writes a deep tree as %s in linear space', async (reporter) => {
  const at = files({ deep: '('.repeat(10_000) + ')'.repeat(10_000) });
  const { status, stdout } = await run(() => parse(at('g.ebnf'), [at('deep')], { reporter }));
  expect(status).toBe(0);
  expect(stdout.length).toBeLessThan(10_000 * 300);
});

test('generate writes one sentence a line, and its notes apart', async () => {
  const at = files({ 'lines.ebnf': 's ::= "a" #xA "b" #xA' });
  const { status, stdout, stderr } = await run(() => generate(at('lines.ebnf'), { count: 1 }));
  expect({ status, stdout }).toEqual({ status: 0, stdout: 'a \\n b \n' });
  expect(stderr).toContain('Line ends inside a sentence');
});

test('print follows extends from the folder of the sheet, and places a loop', async () => {
  const at = files({
    sample: '( a )',
    'styles/main.json': '{ "extends": "base.json" }',
    'styles/base.json': '{ "default": { "between": "none" } }',
    'loop.json': '{\n"extends": "./loop.json" }',
  });
  const printed = (style: string) => run(() => print(at('g.ebnf'), at('sample'), { style: at(style) }));
  expect(await printed('styles/main.json')).toEqual({ status: 0, stdout: '(a)\n', stderr: '' });
  expect(await printed('loop.json')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/loop\.json:2:12: error: .* loop/),
  });
});
