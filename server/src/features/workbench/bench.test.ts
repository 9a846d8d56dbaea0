import { expect, test } from 'vitest';
import { open } from '../../workspace/testing/open';
import { Bench } from './bench';
import type { Row } from './jobs';

const SUMS = 'sum = term, { "+", term } ;\nterm = "1" | "(", sum, ")" ;\n';

const benchFor = (text: string, fileName = 'a.ebnf') =>
  new Bench(open(fileName, text), {
    fileOf: (uri, text) => ({ id: uri, path: uri, text }),
    uriOf: ({ path }) => path,
    loadBase: () => 'No such sheet.',
  });
const runOn = (bench: Bench, sample: string, rule?: string) =>
  bench.answer<'run'>({ kind: 'run', question: { sample, rule } });
const outline = (rows: readonly Row[]) =>
  rows.map(
    (row) =>
      ' '.repeat(row.depth) +
      (row.kind === 'more' ? `+${row.count}` : `${row.name}:${row.location?.range.start.line}`),
  );

test('each row leads to its rule, and a string to the rule that holds it', () => {
  const { trees, entries } = runOn(benchFor(SUMS), '1 + 1');
  expect(outline(trees[0])).toEqual(['sum:0', ' term:1', '  "1":1', ' "+":0', ' term:1', '  "1":1']);
  expect(entries).toEqual({ start: 'sum', rules: ['sum', 'term'], tokens: [] });
});

test('a named token leads to its definition', () => {
  const grammar =
    'PARSER_BEGIN(P) class P {} PARSER_END(P)\nTOKEN : { <N: (["0"-"9"])+> }\nvoid S() : {} { <N> "!" }';
  expect(outline(runOn(benchFor(grammar, 'a.jj'), '7!').trees[0])).toEqual(['S:2', ' <N>:1', ' "!":2']);
});

test('a rejection has its line and column', () => {
  expect(runOn(benchFor(SUMS), '1 +\n )').error).toMatchObject({
    line: 2,
    column: 2,
    expected: ['"1"', '"("'],
  });
});

test('the nodes in which two readings differ are marked', () => {
  const { trees } = runOn(benchFor('e = e, "-", e | "n" ;'), 'n-n-n');
  const marked = trees.flatMap((rows) =>
    rows.flatMap((row) => (row.kind === 'rule' && row.differs ? [[row.start, row.end]] : [])),
  );
  expect(marked.sort()).toEqual([
    [0, 3],
    [2, 5],
  ]);
});

test('a wide tree and its tokens come in pages that join up', () => {
  const bench = benchFor(SUMS);
  const sample = `${'1 + '.repeat(200)}1`;
  const view = runOn(bench, sample);
  expect(view.trees[0].at(-1)).toEqual({ kind: 'more', depth: 1, parent: 0, from: 100, count: 301 });
  const rows = bench.answer<'rows'>({ kind: 'rows', question: { sample, tree: 0, parent: 0, from: 400 } });
  expect(rows).toMatchObject([{ name: 'term', start: 800, position: 401, siblings: 401 }, { name: '"1"' }]);
  const tokens = bench.answer<'tokens'>({ kind: 'tokens', question: { sample, from: view.tokens.length } });
  expect([view.tokenCount, view.tokens.length, tokens.length, tokens[0].start]).toEqual([401, 300, 101, 600]);
});

test('a deep tree opens only so far', () => {
  const [rows] = runOn(benchFor(SUMS), `${'('.repeat(5000)}1${')'.repeat(5000)}`).trees;
  expect(Math.max(...rows.map(({ depth }) => depth))).toBe(39);
});

test('a grammar that cannot be run from a rule still lists the others', () => {
  expect(runOn(benchFor(SUMS), '1', 'gone')).toMatchObject({
    status: 'refused',
    entries: { rules: ['sum', 'term'] },
  });
});

test("printing needs no style sheet, and a sheet's fault has its place", () => {
  const print = (text?: string) =>
    benchFor(SUMS).answer<'print'>({
      kind: 'print',
      question: { sample: '1+1', sheet: text ? { uri: 'sheet', text } : undefined },
    });
  expect(print()).toMatchObject({ text: '1 + 1\n' });
  expect(print('{\n"rules": { "trem": {} } }')).toMatchObject({
    status: 'refused',
    notes: [{ location: { uri: 'sheet', range: { start: { line: 1, character: 11 } } } }],
  });
});
