import fc from 'fast-check';
import { CharSet, DFA, NFA } from 'refa';
import { expect, it } from 'vitest';
import { Automaton } from './automaton';
import { Comparisons } from './comparisons';
import { EMPTY, type Term, Terms } from './terms';

const MAX = 0x10ffff;
/** On both sides of the end of ASCII and of the first plane. */
const CODES = [0x61, 0x62, 0x7f, 0x80, 0x3b1, 0xffff, 0x10000, MAX];
const OPTIONS = { maxCharacter: MAX };

/** One expression, built with our terms and with refa. */
interface Both {
  ours(terms: Terms): Term;
  theirs(): NFA;
}

const changed = (nfa: NFA, change: (nfa: NFA) => void) => (change(nfa), nfa);
const complement = (nfa: NFA) => {
  const dfa = DFA.fromFA(nfa);
  dfa.complement();
  return NFA.fromFA(dfa);
};

const code = fc.constantFrom(...CODES);
const range = fc.tuple(code, code).map(([a, b]) => [Math.min(a, b), Math.max(a, b)] as const);
const { expression } = fc.letrec<{ expression: Both }>((tie) => {
  const part = tie('expression');
  const two = fc.tuple(part, part);
  return {
    expression: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.array(range, { minLength: 1, maxLength: 2 }).map((ranges): Both => ({
        ours: (terms) => terms.oneOf(terms.alphabet.of(ranges)),
        theirs: () => NFA.fromCharSet(CharSet.empty(MAX).union(ranges.map(([min, max]) => ({ min, max })))),
      })),
      fc.constant<Both>({ ours: () => EMPTY, theirs: () => NFA.emptyWord(OPTIONS) }),
      two.map(([a, b]): Both => ({
        ours: (terms) => terms.pair(a.ours(terms), b.ours(terms)),
        theirs: () => changed(a.theirs(), (nfa) => nfa.append(b.theirs())),
      })),
      two.map(([a, b]): Both => ({
        ours: (terms) => terms.choice([a.ours(terms), b.ours(terms)]),
        theirs: () => changed(a.theirs(), (nfa) => nfa.union(b.theirs())),
      })),
      two.map(([a, b]): Both => ({
        ours: (terms) => terms.except(a.ours(terms), b.ours(terms)),
        theirs: () => NFA.fromIntersection(a.theirs(), complement(b.theirs())),
      })),
      fc.tuple(part, fc.nat(2), fc.constantFrom(0, 1, Infinity)).map(([a, min, more]): Both => ({
        ours: (terms) => terms.repeat(a.ours(terms), min, min + more),
        theirs: () => changed(a.theirs(), (nfa) => nfa.quantify(min, min + more)),
      })),
    ),
  };
});

const SEEDED = { seed: 7, numRuns: 200 };
const codesOf = (text: string) => Array.from(text, (character) => character.codePointAt(0)!);

it('matches the texts that refa matches', () => {
  const texts = fc.array(fc.array(code, { maxLength: 4 }), { minLength: 30, maxLength: 30 });
  const property = fc.property(fc.array(expression, { maxLength: 3 }), texts, (patterns, samples) => {
    const terms = new Terms(MAX);
    const automaton = new Automaton(
      terms,
      patterns.map(({ ours }) => ours(terms)),
    );
    const theirs = patterns.map((pattern) => pattern.theirs());
    for (const codes of samples) {
      const matching = [...theirs.keys()].filter((index) => theirs[index].test(codes));
      expect(automaton.run(String.fromCodePoint(...codes))?.accepts ?? []).toEqual(matching);
    }
  });
  fc.assert(property, SEEDED);
});

it('finds a pattern hidden exactly when refa does', () => {
  const property = fc.property(expression, expression, expression, (a, b, pattern) => {
    const terms = new Terms(MAX);
    const { own } = new Comparisons(terms).duel([a.ours(terms), b.ours(terms)], pattern.ours(terms));
    const taken = changed(a.theirs(), (nfa) => nfa.union(b.theirs()));
    const left = NFA.fromIntersection(pattern.theirs(), complement(taken));
    expect(own === undefined).toBe(left.isEmpty);
    if (own !== undefined) expect(left.test(codesOf(own))).toBe(true);
  });
  fc.assert(property, SEEDED);
});

it('finds two patterns to overlap exactly when refa does', () => {
  const property = fc.property(expression, expression, (a, b) => {
    const terms = new Terms(MAX);
    const [meeting] = new Comparisons(terms).survey([a.ours(terms), b.ours(terms)], 1).meetings;
    const shared = changed(NFA.fromIntersection(a.theirs(), b.theirs()), (nfa) => nfa.withoutEmptyWord());
    expect(meeting === undefined).toBe(shared.isEmpty);
    if (meeting) expect(shared.test(codesOf(meeting.text))).toBe(true);
  });
  fc.assert(property, SEEDED);
});
