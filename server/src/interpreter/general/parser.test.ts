import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countTrees, sentencesOf, smallGrammars, toEbnf, WORDS } from '../../ambiguity/testing/brute-force';
import { ruleGraph } from '../../analysis/graph';
import { terminals } from '../../analysis/tokens/terminals';
import { open } from '../../workspace/testing/open';
import { generalParser, type ParseOptions } from './parser';
import type { Tree } from './tree';

/** A word `a/b` is a token that can be either terminal. */
function parse(text: string, input: string, options: Partial<ParseOptions> = {}) {
  const { analysis } = open('a.ebnf', text);
  const { all } = terminals(analysis);
  const offered = (word: string) => all.filter(({ text }) => word.split('/').includes(text!));
  const tokens = input.split(' ').filter(Boolean).map(offered);
  const parser = generalParser(analysis);
  const result = parser.parse(ruleGraph(analysis).rules[0].body, tokens, { maxSteps: Infinity, ...options });
  return { ...result, steps: parser.steps };
}

function show({ rule, node, children }: Tree): string {
  const inside = children.map(show).filter(Boolean).join(' ');
  return rule ? `${rule.name}(${inside})` : (node.terminal?.text ?? inside);
}

function treesOf(text: string, input: string) {
  const result = parse(text, input);
  return result.outcome === 'accepted' ? [result.tree, ...result.otherTrees].map(show) : [];
}

test('counts trees as brute force does, with empty rules and cycles', () => {
  const noise = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 });
  fc.assert(
    fc.property(smallGrammars, noise, (rules, other) => {
      const sentences = [...sentencesOf(rules, 5)[0].keys()]
        .slice(-6)
        .map((letters) => [...letters].map((l) => l + l));
      for (const tokens of [other, ...sentences]) {
        const trees = treesOf(toEbnf(rules), tokens.join(' '));
        expect(Math.min(2, trees.length)).toBe(countTrees(rules, 0, tokens));
        for (const tree of trees) expect(tree.match(/aa|bb|cc/g) ?? []).toEqual(tokens);
      }
    }),
    { seed: 6, numRuns: 400 },
  );
});

test('gives both trees of an ambiguous sentence', () => {
  expect(treesOf('e = e, "+", e | "n" ;', 'n + n + n').sort()).toEqual([
    'e(e(e(n) + e(n)) + e(n))',
    'e(e(n) + e(e(n) + e(n)))',
  ]);
});

test('a token may be any of several terminals', () => {
  expect(treesOf('s = "let", "id" ;', 'let/id let/id')).toEqual(['s(let id)']);
});

test('a loop whose body can be empty has one tree', () => {
  expect(treesOf('s = { [ "go" ] }, "end" ;', 'go go end')).toEqual(['s(go go end)']);
});

test('counted repeats take just their counts, each in one way', () => {
  const counts = Array.from(
    { length: 14 },
    (_, n) => treesOf('s = 3*11"go" "!"\n', `${'go '.repeat(n)}!`).length,
  );
  expect(counts).toEqual([0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0]);
  expect(parse('s = 1000000 * "go" ;', 'go go')).toMatchObject({ outcome: 'rejected', position: 2 });
});

test('a rejection gives its place and what could have stood there', () => {
  const result = parse('s = "go", [ "left" | "right" ] | "stop" ;', 'go stop');
  if (result.outcome !== 'rejected') return expect.unreachable();
  const { terminals, canEnd } = result.expected();
  expect([result.position, terminals.map(({ text }) => text), canEnd]).toEqual([1, ['left', 'right'], true]);
});

test('the caller decides exceptions', () => {
  const text = 's = "go", ( way - "up" ) ;\nway = "up" | "down" | "(", s, ")" ;';
  expect(parse(text, 'go up', { permits: () => false }).outcome).toBe('rejected');
  expect(parse(text, 'go down', { permits: (_, start, end) => start === 1 && end === 2 }).outcome).toBe(
    'accepted',
  );
});

test('stops at the step limit', () => {
  expect(parse('e = e, e | "go" ;', 'go '.repeat(200), { maxSteps: 1000 }).outcome).toBe('limit');
});

test.each([
  ['left recursion', 's = s, ",", "go" | "go" ;'],
  ['a loop', 's = "go", { ",", "go" } ;'],
  ['right recursion that its separator can follow', 's = list, [ "," ] ;\nlist = "go", [ ",", list ] ;'],
])('takes linear steps and no stack on %s', (_, text) => {
  const [short, long] = [2000, 20_000].map((count) => parse(text, `go${' , go'.repeat(count)}`));
  expect(long.steps).toBeLessThan(10.5 * short.steps);
  if (long.outcome !== 'accepted') return expect.unreachable();
  const nodes = [long.tree];
  for (const { children } of nodes) for (const child of children) nodes.push(child);
  expect(nodes.filter(({ node }) => node.terminal)).toHaveLength(40_001);
});
