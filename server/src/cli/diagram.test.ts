import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { diagram } from './diagram';
import { folderWith, run } from './testing/run';

const GRAMMAR = 'sum = term, { "+", term } ;\nterm = "1" | "(", sum, ")" ;\n';

async function draw(name: string, rule?: string, grammar = GRAMMAR) {
  const folder = folderWith({ 'a.ebnf': grammar });
  const output = join(folder, name);
  const result = await run(() => diagram(join(folder, 'a.ebnf'), { output, rule }));
  const file = existsSync(output) ? readFileSync(output, 'utf8') : '';
  return { ...result, file, drawn: [...file.matchAll(/diagram of (\w+)/g)].map(([, each]) => each) };
}

test.each([
  ['a.html', undefined, '<!DOCTYPE', ['sum', 'term']],
  ['a.SVG', undefined, '<svg', ['sum', 'term']],
  ['a.svg', 'term', '<svg', ['term']],
  ['a.html', 'term', '<!DOCTYPE', ['term']],
])('writes %s for the rule %s', async (name, rule, start, drawn) => {
  expect(await draw(name, rule)).toMatchObject({
    status: 0,
    drawn,
    file: expect.stringMatching(`^${start}`),
  });
});

test.each([
  ['a.png', undefined, GRAMMAR, 'must end in .svg or .html'],
  ['a.svg', 'trem', GRAMMAR, 'no rule or token trem. Did you mean term?'],
  ['nowhere/a.svg', undefined, GRAMMAR, 'Cannot write'],
  ['a.svg', undefined, '', 'has no rule to draw'],
])('refuses %s with the rule %s, and says why', async (name, rule, grammar, why) => {
  expect(await draw(name, rule, grammar)).toMatchObject({
    status: 2,
    file: '',
    stderr: expect.stringContaining(why),
  });
});

test('draws what it can of a broken grammar, and names the rest', async () => {
  const { status, stderr, drawn } = await draw('a.html', undefined, `${GRAMMAR}bad = ( "x" ;\n`);
  expect({ status, drawn }).toEqual({ status: 1, drawn: ['sum', 'term', 'bad'] });
  expect(stderr).toContain('syntax error: bad');
});
