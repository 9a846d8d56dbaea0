import { expect, test } from 'vitest';
import { compareWithJavacc } from './testing/compare';
import { randomProductions, randomTokens } from './testing/random-grammars';

test.each([
  ['productions', randomProductions(150), /Choice conflict/],
  ['token sections', randomTokens(100), /cannot be matched/],
])('agrees with JavaCC on random %s', (_, grammars, typicalWarning) => {
  const { verdicts, disagreements } = compareWithJavacc(grammars);
  expect(disagreements).toEqual([]);
  // Grammars that JavaCC stops at early would test little.
  const telling = verdicts.filter(({ isAccepted, output }) => isAccepted && typicalWarning.test(output));
  expect(telling.length).toBeGreaterThan(grammars.length / 20);
});
