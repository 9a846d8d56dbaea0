import { type Fact, factOn, reusableFact } from '../analysis';
import { areSame } from '../lists';
import { Comparisons } from './automata/comparisons';
import { type Patterns, tokenPatterns } from './patterns';
import type { Terminal } from './terminal';
import { terminals } from './terminals';

interface Version {
  readonly all: readonly Terminal[];
  readonly patterns: Patterns;
  readonly comparisons: Comparisons;
}

/** One object for as long as the edits leave every terminal as it is. */
const lexerVersion = reusableFact<Version>((analysis, earlier) => {
  const [{ all }, patterns] = [terminals(analysis), tokenPatterns(analysis)];
  return earlier?.patterns === patterns && areSame(earlier.all, all)
    ? earlier
    : { all, patterns, comparisons: new Comparisons(patterns.terms, earlier?.comparisons) };
});

export const comparisons: Fact<Comparisons> = (analysis) => lexerVersion(analysis).comparisons;

/** A fact that follows from the terminals alone, so that typing in a rule seldom works it out again. */
export function lexerFact<T>(derive: Fact<T>): Fact<T> {
  return factOn(lexerVersion, derive);
}
