import { expect, test } from 'vitest';
import { diagnosticsOf } from '../../src/checks/testing/expect-diagnostics';
import { pick, type Random, seededRandom } from '../../src/interpreter/sentences/random';
import { grammar } from '../../src/workspace/testing/open';
import { runCompiledParsers } from './testing/compiled-parsers';
import { markedParser } from './testing/marked-parser';

const SEED = Number(process.env.SEED ?? 1);
const GRAMMARS = Number(process.env.GRAMMARS ?? 8);

/** A decision, in a rule that another calls, whose sides often start alike. */
function randomDecision(random: Random) {
  const items = () =>
    Array.from({ length: 1 + random() * 4 }, () => pick(random, ['"a"', '"a"', '"b"', 'Either()'])).join(' ');
  const count = `LOOKAHEAD(${pick(random, [2, 3])})`;
  const decision = pick(random, [
    `${count} ${items()} | ${items()}`,
    `( ${count} ${items()} )${pick(random, ['*', '?'])}`,
    `${items()} | {}`,
  ]);
  return `void Outer() : {} { Inner() ${items()} }
    void Inner() : {} { "go" ( ${decision} ) }
    void Either() : {} { "a" | "c" "b" }`;
}

/** For findings of the code in random grammars, what a compiled parser does with the example. */
function trials(code: string) {
  const random = seededRandom(SEED);
  const cases = Array.from({ length: GRAMMARS * 20 }, () => grammar('P.jj', randomDecision(random)))
    .flatMap((document) =>
      diagnosticsOf(document)
        .filter((diagnostic) => diagnostic.code === code)
        .map(({ message, finding }) => ({ message, ...markedParser(document, [finding]) })),
    )
    .slice(0, GRAMMARS);
  expect(cases).toHaveLength(GRAMMARS);
  return runCompiledParsers(cases).map((traces, index) => ({ ...cases[index], trace: traces?.[0] }));
}

test('the example of a short lookahead enters the branch that is blamed, and fails', () => {
  expect(trials('insufficient-lookahead').filter(({ trace }) => !/#0 .*failed$/.test(`${trace}`))).toEqual(
    [],
  );
}, 1_200_000);

test('the example of a follow conflict enters the alternative that is blamed', () => {
  expect(trials('follow-conflict').filter(({ trace }) => !trace?.includes('#0'))).toEqual([]);
}, 1_200_000);
