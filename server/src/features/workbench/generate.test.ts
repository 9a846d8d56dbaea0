import { expect, test } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { generate, type Generated, type GenerateRequest } from './generate';
import { runSample } from './run';

const SUMS = 'sum ::= sum ( "+" | "-" ) term | term\nterm ::= "(" sum ")" | name "!"?\nname ::= [a-z]+';

function sentencesOf(name: string, text: string, request: GenerateRequest = {}) {
  const document = grammar(name, text);
  const { sentences, notes } = generate(document, request) as Generated;
  const rejected = sentences.filter((each) => runSample(document, each, request.rule).status !== 'accepted');
  return { sentences, rejected, notes: notes.map(({ message }) => message) };
}

test('covers the grammar, shortest first, with sentences that it accepts', () => {
  const { sentences, rejected, notes } = sentencesOf('a.ebnf', SUMS);
  expect({ rejected, notes }).toEqual({ rejected: [], notes: [] });
  expect(sentences[0]).toMatch(/^[a-z]+$/);
  for (const mark of '+-(!') expect(sentences.join()).toContain(mark);
});

test('gives as many different sentences as asked, by the seed', () => {
  const draw = (seed: number) => sentencesOf('a.ebnf', SUMS, { count: 25, seed }).sentences;
  expect(new Set(draw(1)).size).toBe(25);
  expect(draw(1)).toEqual(draw(1));
  expect(draw(2)).not.toEqual(draw(1));
});

test('says when the count leaves no room, and when the language is smaller', () => {
  expect(sentencesOf('a.ebnf', 's = "x" | "y" ;', { count: 1 }).notes[0]).toMatch(/cover 1 of 2.*no count/);
  expect(sentencesOf('a.ebnf', 's = "x" | "y" ;', { count: 5 }).notes).toEqual([
    'Only 2 of the 5 sentences could be found.',
  ]);
});

test('leaves out what a predictive parser rejects, and names the alternative', () => {
  const { sentences, notes } = sentencesOf('a.jj', 'SKIP : { " " } void S() : {} { "a" "b" | "a" "c" }');
  expect(sentences).toEqual(['a b']);
  expect(notes[1]).toBe('No sentence was found on which the parser takes this alternative of S.');
});

test('finds other surroundings for an alternative that the nearest hide', () => {
  const text = 'SKIP : { " " } void S() : {} { "a" | T() | "c" "c" T() } void T() : {} { "a" "a" | "b" }';
  expect(sentencesOf('a.jj', text).sentences).toContain('c c a a');
});

test('does not count a rule that is only looked ahead for', () => {
  const text = 'void S() : {} { LOOKAHEAD(L()) "a" | "b" } void L() : {} { "a" | "c" }';
  expect(sentencesOf('a.jj', text, { count: 2 }).notes).toEqual([]);
});

test('says so when the parser rejects every sentence', () => {
  expect(sentencesOf('a.jj', 'SKIP : { " " } void S() : {} { ( "a" )* "a" }').notes[0]).toContain(
    'rejects them',
  );
});

test('writes no space where the lexer skips none, and passes through lexical states', () => {
  const text = 'SKIP : { "<" : TAG } <TAG> TOKEN : { <T: "t"> : DEFAULT } void S() : {} { "a" <T> "b" }';
  expect(sentencesOf('a.jj', text).sentences).toEqual(['a<tb']);
});

test('writes sentences though one token takes nearly any text', () => {
  const { sentences, rejected } = sentencesOf(
    'a.ebnf',
    'e ::= "<" name ">" ( text | e ) "</>"\nname ::= [a-z]+\ntext ::= [^<]+',
  );
  expect(sentences).toHaveLength(10);
  expect(rejected).toEqual([]);
});

test('names what stands in the way', () => {
  expect(sentencesOf('a.ebnf', 's = "x" | other ;').notes[1]).toMatch(/^other is not defined/);
  expect(generate(grammar('a.ebnf', 's = "(", s, ")" ;'), {})).toMatchObject({
    status: 'refused',
    notes: [{ message: expect.stringContaining('s never ends') }],
  });
});

test('refuses a grammar whose shortest sentence is vast', () => {
  const doubling = Array.from({ length: 60 }, (_, i) => `void R${i}() : {} { R${i + 1}() R${i + 1}() }`).join(
    '\n',
  );
  expect(generate(grammar('a.jj', `${doubling} void R60() : {} { "a" }`), {})).toMatchObject({
    message: expect.stringContaining('too long'),
  });
});

test('writes the words of a token', () => {
  const { sentences, rejected } = sentencesOf('a.ebnf', SUMS, { rule: 'name', count: 5 });
  expect(sentences).toHaveLength(5);
  expect(rejected).toEqual([]);
});

test('stops trying branches on which the parser runs out of steps, and says what is not covered', () => {
  const { sentences, rejected, notes } = sentencesOf('a.ebnf', `a = "go"${', [ "opt" ]'.repeat(1500)} ;`);
  expect(sentences[0]).toBe('go');
  expect(rejected).toEqual([]);
  expect(notes[0]).toMatch(/^The sentences cover \d+ of 1500/);
});
