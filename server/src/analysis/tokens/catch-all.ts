import type { Analysis } from '../analysis';
import { visibleIn } from './automata/readable';
import { tokenPatterns } from './patterns';
import type { Terminal } from './terminal';

/** Of ASCII's 94 visible characters: the letters, the digits and some of the punctuation. */
const MOST_CHARACTERS = 70;

/** It starts with nearly any character, so it is there to take whatever the other tokens leave. */
export function isCatchAll(analysis: Analysis, token: Terminal): boolean {
  if (token.text !== undefined) return false;
  const compiled = tokenPatterns(analysis);
  const { terms } = compiled;
  const starts = terms.movesOf(compiled.of(token).term).map(({ set }) => set);
  return visibleIn(terms.alphabet.union(starts)).length >= MOST_CHARACTERS;
}
