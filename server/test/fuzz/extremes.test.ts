import { expect, test } from 'vitest';
import { open } from '../../src/workspace/testing/open';
import { EXTREMES } from './testing/extremes';
import { USES } from './testing/uses';

/** Past every limit on depth. `EXTREME_SIZE=30000` also shows what grows too fast. */
const SIZE = Number(process.env.EXTREME_SIZE ?? 250);

test.each(Object.keys(EXTREMES))('every feature answers for %s', (name) => {
  const document = open(name, EXTREMES[name](SIZE), name.includes('.ll.') ? { lookahead: 2 } : {});
  const offset = document.offsetsOf(document.grammar.rules.at(-1)!.nameAt)!.start;
  for (const [use, ask] of Object.entries(USES)) expect(() => ask(document, offset), use).not.toThrow();
});
