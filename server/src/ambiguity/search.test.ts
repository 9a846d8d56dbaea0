import fc from 'fast-check';
import { expect, test } from 'vitest';
import { open } from '../workspace/testing/open';
import { searchAgain } from './repeated-search';
import { findAmbiguities } from './search';
import { countTrees, sentencesOf, smallGrammars, toEbnf } from './testing/brute-force';

const analysisOf = (text: string) => open('a.ebnf', text).analysis;
const proofsOf = (text: string, effort = 1) => findAmbiguities(analysisOf(text), { effort });
const times = (count: number, make: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('');

/** Unambiguous, but no search can tell: it runs until its budget is spent. */
const HOPELESS = 'm = "up", m, "up" | "down", m, "down" | "up", "up" | "down", "down" ;\n';

test('finds what brute force finds, and every sentence that it gives has two trees', () => {
  const seen = { ambiguous: 0, other: 0 };
  fc.assert(
    fc.property(smallGrammars, (rules) => {
      const proofs = proofsOf(toEbnf(rules), 0.05);
      for (const { rule, words } of proofs.flatMap((proof) => [proof, ...proof.others]))
        expect(
          countTrees(
            rules,
            Number(rule.slice(1)),
            words.map(({ text }) => text!),
          ),
        ).toBe(2);
      const isAmbiguous = sentencesOf(rules, 5).some((counts) => [...counts.values()].includes(2));
      seen[isAmbiguous ? 'ambiguous' : 'other']++;
      if (isAmbiguous) expect(proofs).not.toEqual([]);
    }),
    { seed: 6, numRuns: 600 },
  );
  expect(Math.min(seen.ambiguous, seen.other)).toBeGreaterThan(100);
});

test('finds a long sentence whose two halves must be matched up', () => {
  const [proof] = proofsOf(`
    s = top | bottom ;
    top = "xx", [ top ], "one" | "xx", "yy", [ top ], "two" | "yy", "yy", "xx", [ top ], "three" ;
    bottom = "yy", "xx", "xx", [ bottom ], "one" | "xx", "xx", [ bottom ], "two" | "yy", "yy", [ bottom ], "three" ;`);
  expect(proof.words.map(({ text }) => text).join(' ')).toBe(
    'yy yy xx xx yy yy yy xx xx one three two three',
  );
});

test('reaches through a ladder of precedence levels, past conflicts that lead nowhere', () => {
  const ladder = times(40, (i) => `e${i} = e${i}, "op${i}", e${i + 1} | e${i + 1} ;\n`);
  const proofs = proofsOf(
    `s = e0 | m ;\n${HOPELESS}${ladder}e40 = "id" | "(", e0, ")" | "id", "op7", "id" ;`,
    0.3,
  );
  expect(proofs.map(({ words }) => words.map(({ text }) => text).join(' '))).toEqual(['id op7 id']);
});

test('effort scales the work, and 0 does none', () => {
  const turns = (effort: number) => {
    let count = 0;
    findAmbiguities(analysisOf(HOPELESS), { effort, goOn: () => ++count > 0 });
    return count;
  };
  expect(turns(0)).toBe(0);
  expect(turns(0.4)).toBeGreaterThan(turns(0.05));
});

test('a grammar whose choices the next token decides is not searched', () => {
  const analysis = analysisOf('sum = sum, "+", atom | atom ;\natom = "n" | "(", sum, ")" ;');
  expect(findAmbiguities(analysis, { effort: 1, goOn: () => expect.unreachable() })).toEqual([]);
});

test.each([
  ['a long chain of rules', `s = r0 | "x" ;\n${times(5000, (i) => `r${i} = r${i + 1} ;\n`)}r5000 = "x" ;`, 1],
  ['a wide choice', `a = "w4999"${times(5000, (i) => ` | "w${i}"`)} ;`, 1],
  ['many options', `a = "go"${', [ "opt" ]'.repeat(200)} ;`, 1],
  [
    'sentences too long to show',
    `s = r0 | r0 ;\n${times(60, (i) => `r${i} = r${i + 1}, r${i + 1} ;\n`)}r60 = "leaf" ;`,
    0,
  ],
])('ends on %s', (_, text, count) => {
  expect(proofsOf(text, 0.2)).toHaveLength(count);
});

test('a repeated search does no work after an edit that changes no meaning', () => {
  const first = searchAgain(analysisOf('e = e, "+", e | "n" ;'), 1, undefined, () => true);
  expect(first?.proofs).toHaveLength(1);
  const moved = analysisOf('(* sums *)\ne = e, "+", e\n  | "n" ;');
  expect(searchAgain(moved, 1, first, () => expect.unreachable())).toBe(first);
});

test('a repeated search keeps a proof that it could not afford to find again', () => {
  const text = 's = "if", "test", s | "if", "test", s, "else", s | "skip" ;';
  const effort = 1e-9;
  expect(proofsOf(text, effort)).toEqual([]);
  const first = searchAgain(analysisOf(text), 1, undefined, () => true);
  expect(searchAgain(analysisOf(`${text}\nother = "x" ;`), effort, first, () => true)?.proofs).toHaveLength(
    1,
  );
});

test('a search that was stopped is not taken for a result', () => {
  const analysis = analysisOf('e = e, "+", e | "n" ;');
  expect(searchAgain(analysis, 1, undefined, () => false)).toBeUndefined();
  expect(searchAgain(analysis, 1, undefined, () => true)?.proofs).toHaveLength(1);
});
