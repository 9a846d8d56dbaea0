import { expect, it } from 'vitest';
import { grammar } from '../workspace/testing/open';
import { startRule } from './start';

it('starts from the most used of the rules that use each other', () => {
  const text = 'digit = "0" ; group = "(", sum, ")" ; list = "[", sum, "]" ; sum = digit | group | list ;';
  expect(startRule(grammar('a.ebnf', text).analysis)).toBe('sum');
});
