import { expect, it } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { sampleText, variedText } from './samples';
import { terminals } from './terminals';

function tokensOf(fileName: string, text: string) {
  const { analysis } = grammar(fileName, text);
  const named = (name: string) => terminals(analysis).named(name)!;
  return { analysis, named, sample: (name: string) => sampleText(analysis, named(name)) };
}

const WORDS = 'TOKEN : { <A: "a"> | <WORD: (["a"-"c"])+> | <B: "b"> | <TEXT: "\'" (~["\'"])+ "\'"> }';

it('gives a text that the lexer gives to that token, or none', () => {
  expect(['A', 'WORD', 'B', 'TEXT'].map(tokensOf('a.jj', WORDS).sample)).toEqual([
    'a',
    'b',
    undefined,
    "'a'",
  ]);
});

it('varies a text, and still avoids the keywords', () => {
  const { analysis, named } = tokensOf('a.jj', WORDS);
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const texts = new Set(Array.from({ length: 200 }, () => variedText(analysis, named('WORD'), random)));
  expect(texts.size).toBeGreaterThan(20);
  for (const text of texts) expect(text).toMatch(/^(?!a$)[a-c]+$/);
});

it('honours exceptions, and writes an external token as its name', () => {
  const { sample } = tokensOf('a.ebnf', 'list ::= Name NUMBER\nName ::= ([a-z] - "a")+ - "b"');
  expect(['Name', 'NUMBER'].map(sample)).toEqual(['c', 'NUMBER']);
});
