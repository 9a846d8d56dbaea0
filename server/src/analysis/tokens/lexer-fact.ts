import { type Fact, reusableFact } from '../analysis';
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
  const isSame =
    earlier?.patterns === patterns &&
    earlier.all.length === all.length &&
    all.every((terminal, id) => terminal === earlier.all[id]);
  return isSame
    ? earlier
    : { all, patterns, comparisons: new Comparisons(patterns.terms, earlier?.comparisons) };
});

export const comparisons: Fact<Comparisons> = (analysis) => lexerVersion(analysis).comparisons;

/** A fact that follows from the terminals alone, so that typing in a rule seldom works it out again. */
export function lexerFact<T>(derive: Fact<T>): Fact<T> {
  const versioned = reusableFact<{ version: Version; value: T }>((analysis, earlier) => {
    const version = lexerVersion(analysis);
    return earlier?.version === version ? earlier : { version, value: derive(analysis) };
  });
  return (analysis) => versioned(analysis).value;
}
