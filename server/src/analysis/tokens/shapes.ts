import type { Analysis } from '../analysis';
import type { CharSet } from './automata/alphabet';
import { visibleIn } from './automata/readable';
import type { Term, Terms } from './automata/terms';
import { comparisons } from './lexer-fact';
import { tokenPatterns } from './patterns';
import type { Terminal } from './terminal';

/** What a token's pattern says about the job that it is meant for. */
export interface Shape {
  /** It has no loop. */
  readonly isFinite: boolean;
  /** It starts with nearly any character, so it is there to take whatever the other tokens leave. */
  readonly isCatchAll: boolean;
  /** Somewhere it takes most punctuation, as `"\\" ~["a"-"z"]` does. */
  readonly hasWildcard: boolean;
  /** It repeats letters, as an identifier does. */
  readonly isWordLike: boolean;
}

/** Of ASCII's 94 visible characters, its 32 marks, and its 52 letters. */
const MOST_CHARACTERS = 70;
const MOST_MARKS = 24;
const MANY_LETTERS = 20;

const STRING: Shape = { isFinite: true, isCatchAll: false, hasWildcard: false, isWordLike: false };
const shapes = new WeakMap<Term, Shape>();

export function shapeOf(analysis: Analysis, token: Terminal): Shape {
  if (token.text !== undefined) return STRING;
  const compiled = tokenPatterns(analysis);
  const { term } = compiled.of(token);
  const shape = shapes.get(term) ?? measure(compiled.terms, term);
  shapes.set(term, shape);
  return shape;
}

function measure(terms: Terms, whole: Term): Shape {
  const starts = (term: Term): CharSet => terms.alphabet.union(terms.movesOf(term).map(({ set }) => set));
  const count = (set: CharSet, kind: RegExp): number =>
    visibleIn(set).filter((code) => kind.test(String.fromCharCode(code))).length;
  const parts = new Set([whole]);
  for (const term of parts) for (const part of term.parts) parts.add(part);
  return {
    isFinite: whole.isFinite,
    isCatchAll: visibleIn(starts(whole)).length >= MOST_CHARACTERS,
    hasWildcard: [...parts].some(({ set }) => set && count(set, /[^a-z\d]/i) >= MOST_MARKS),
    isWordLike: [...parts].some(
      (term) => term.max === Infinity && count(starts(term), /[a-z]/i) >= MANY_LETTERS,
    ),
  };
}

/** All the text of one token is also the other's. */
export function isSpecialCase(analysis: Analysis, special: Terminal, general: Terminal): boolean {
  const compiled = tokenPatterns(analysis);
  const { own, isComplete } = comparisons(analysis).duel(
    [compiled.of(general).term],
    compiled.of(special).term,
  );
  return isComplete && own === undefined;
}
