import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareWithJavacc } from './testing/compare';

test("agrees with JavaCC on the project's grammars", () => {
  const grammars = readdirSync('test-fixtures', { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.jjt?$/.test(name))
    .map((name) => ({ name, text: readFileSync(join('test-fixtures', name), 'utf8') }));
  const { verdicts, disagreements } = compareWithJavacc(grammars);
  expect(disagreements).toEqual([]);
  const refused = grammars.filter(
    ({ name }, index) => name.startsWith('javacc') && !verdicts[index].isAccepted,
  );
  expect(refused).toEqual([]);
  expect(verdicts.flatMap(({ remarks }) => remarks).length).toBeGreaterThan(5);
});
