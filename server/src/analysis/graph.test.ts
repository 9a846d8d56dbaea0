import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { seeded } from '../syntax/testing/properties';
import type { Document } from '../workspace/document';
import { edited, grammar } from '../workspace/testing/open';
import { firstSets, unguardedFirstSets } from './first';
import { followSets, followSetsAsJavaCC } from './follow';
import { ruleGraph } from './graph';
import { leftRecursion } from './left-recursion';
import { followConflicts, predictiveConflicts } from './lookahead/conflicts';
import { shortLookaheads } from './lookahead/short-lookahead';
import { Walker } from './lookahead/walker';
import { declaredTerminals } from './tokens/declared';

const TEXT = `
TOKEN : { "a" | "b" | "c" }
void S() : {} { Left() Right() <EOF> }
void Left() : {} { "a" "b" { first(); } | "a" "c" }
void Right() : {} { "b" "b" | "b" "c" }
`;

const change = (document: Document, from: string, to: string) =>
  edited(document, document.text.replace(from, to));

afterEach(() => vi.restoreAllMocks());

it('analyses nothing again after typing in a comment or an action', () => {
  const before = grammar('a.jj', TEXT);
  const [graph, conflicts] = [ruleGraph(before.analysis), predictiveConflicts(before.analysis)];
  const after = change(before, '{ first(); }', '/* now */ { second(); }');
  expect(ruleGraph(after.analysis)).toBe(graph);
  expect(predictiveConflicts(after.analysis)).toBe(conflicts);
  expect(conflicts.map(({ taken }) => after.lineOf(taken.node.expression.at))).toEqual([4, 5]);
  expect(after.offsetsOf(conflicts[0].taken.node.expression.at)).toBeDefined();
});

it('walks only the choices that an edit can reach, and numbers no token again', () => {
  const before = grammar('a.jj', TEXT);
  const numbering = declaredTerminals(before.analysis);
  predictiveConflicts(before.analysis);
  const start = vi.spyOn(Walker.prototype, 'start');
  const after = change(before, '"b" "c" }\n', '"b" "b" "c" }\n');
  expect(predictiveConflicts(after.analysis).map(({ outcome }) => outcome)).toEqual(['settled', 'contained']);
  expect(new Set(start.mock.calls.map(([[branch]]) => branch.node.rule.name))).toEqual(new Set(['Right']));
  expect(declaredTerminals(after.analysis)).toBe(numbering);
});

it('leaves a version as it was when another text is tried, or after the next has taken over', () => {
  const before = grammar('a.jj', TEXT);
  const known = factsOf(before);
  const { body } = ruleGraph(before.analysis).rules[1];
  factsOf(before.withText(before.text.replace('"a" "b"', 'Left()')));
  expect(ruleGraph(before.analysis).rules[1].body).toBe(body);
  expect(factsOf(change(before, '"a" "b"', 'Left()'))).not.toEqual(known);
  expect(factsOf(before)).toEqual(known);
});

function factsOf({ analysis }: Document) {
  const { rules, nodes } = ruleGraph(analysis);
  const sets = [firstSets, unguardedFirstSets, followSets, followSetsAsJavaCC].map((each) => each(analysis));
  return {
    nodes: nodes.map((node) => [node.id, node.kind, node.isNullable, node.target?.id, node.terminal?.label]),
    rules: rules.map((rule) => [
      rule.name,
      rule.callers.map(({ id }) => id),
      sets.map((set) => set.ofRule(rule).members()),
    ]),
    recursive: [...leftRecursion(analysis).rules].map(({ name }) => name),
    conflicts: [...predictiveConflicts(analysis), ...followConflicts(analysis)].map(
      ({ taken, rival, prefix, outcome }) => [taken.node.id, rival.node.id, prefix, outcome],
    ),
    short: shortLookaheads(analysis).map(({ taken, witness }) => [taken.node.id, witness]),
  };
}

it('gives after any edits the facts of the text opened afresh', () => {
  const RULES = 7;
  const leaf = fc.oneof(
    fc.constantFrom('"a"', '"b"', '"c"', '"a"', '"b"', '"new"', '{}'),
    fc.nat(RULES - 1).map((n) => `R${n}()`),
  );
  const item = fc
    .tuple(leaf, fc.constantFrom('%', '%', '%', '%', '[ % ]', '( "c" % )*'))
    .map(([inner, around]) => around.replace('%', inner));
  const guard = fc.constantFrom('', '', '"a"', 'LOOKAHEAD(2)', 'LOOKAHEAD({ok})', 'LOOKAHEAD(R1())');
  const alternative = fc
    .tuple(guard, fc.array(item, { minLength: 1, maxLength: 3 }))
    .map(([first, items]) => [first, ...items].join(' '));
  const sound = fc.array(alternative, { minLength: 1, maxLength: 2 }).map((all) => all.join(' | '));
  const body = fc.oneof({ arbitrary: sound, weight: 6 }, fc.constantFrom(undefined, '( "a"'));
  const textOf = (bodies: (string | undefined)[]) =>
    `TOKEN : { "a" | "b" | "c" }\n${bodies.map((each, n) => (each ? `void R${n}() : {} { ${each} }\n` : '')).join('')}`;
  const edits = fc.array(fc.tuple(fc.nat(RULES - 1), body, fc.nat(3)), { minLength: 4, maxLength: 12 });

  fc.assert(
    fc.property(fc.array(body, { minLength: RULES, maxLength: RULES }), edits, (first, changes) => {
      const bodies = [...first];
      let document = grammar('a.jj', textOf(bodies));
      factsOf(document);
      for (const [rule, now, asked] of changes) {
        bodies[rule] = now;
        const fresh = grammar('a.jj', textOf(bodies));
        document = edited(document, fresh.text);
        // Facts are lazy, so some miss a version that the graph sees.
        if (asked) expect(factsOf(document)).toEqual(factsOf(fresh));
        else firstSets(document.analysis);
      }
    }),
    seeded(300),
  );
});
