import { expect, test } from 'vitest';
import { seededRandom } from '../../src/interpreter/sentences/random';
import { seeded } from '../../src/syntax/testing/properties';
import { edited, open } from '../../src/workspace/testing/open';
import { fixtures, mutate } from './testing/mutants';
import { PROMISES } from './testing/soundness';

const { seed, numRuns } = seeded(8);
const SLIPS_IN_A_ROW = 4;

test.each(fixtures())(
  'every feature answers for $name after any slips',
  ({ name, text }) => {
    const random = seededRandom(seed);
    let document = open(name, text, { lookahead: 1 });
    for (let run = 0; run < numRuns; run++) {
      const mutant = mutate(run % SLIPS_IN_A_ROW ? document.text : text, random);
      document = edited(document, mutant.text);
      for (const [promise, holds] of Object.entries(PROMISES))
        expect(() => holds(document, mutant.offset), `${promise} in:\n${mutant.text}`).not.toThrow();
    }
  },
  numRuns * 15_000,
);
