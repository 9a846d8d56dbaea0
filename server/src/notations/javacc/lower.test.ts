import { expect, test } from 'vitest';
import { mentionsOf } from '../../grammar/grammar';
import { textOf } from '../../syntax/tree';
import { HEAD } from '../../workspace/testing/open';
import { read, sketch } from './testing/read';

test.each([
  ['"a" B() | <C> <EOF> | {}', 'or(seq("a" B) seq(<C> end) action)'],
  [
    '[ "a" ] ( "b" )* ( "c" )+ ( "d" )? ( "e" )',
    'seq(0..1("a") 0..Infinity("b") 1..Infinity("c") 0..1("d") ("e"))',
  ],
  ['LOOKAHEAD(2, B(), { ok }) B() | LOOKAHEAD({ ok }) "a"', 'or(seq(la(2,B,true) B) seq(la(,,true) "a"))'],
  ['try { B() } catch (E e) {} finally {}', 'try(B)'],
  ['a.b[0] = B(1) ((T) t).x = "a".image B() [ x = B() ]', 'seq(B "a" B 0..1(B))'],
  ['<N: ("a"){2} ("b"){2,} ~["a"-"c", "\\n"]>', '<N:seq(2..2("a") 2..Infinity("b") ~[97-99,10-10])>'],
  ['"\\101\\t\\u0042\\\\u0042"', '"A\\tB\\\\u0042"'],
  ['( B() ) #Node(>1) B() #Leaf', 'seq((B) B)'],
])('%s lowers to %s', (expansion, expected) => {
  const { grammar, faults } = read(`${HEAD}void A() : {} { ${expansion} }`, { fileName: 'a.jjt' });
  expect(faults).toEqual([]);
  expect(sketch(grammar.rules[0].body)).toBe(expected);
});

test('tokens written in productions stand in source order among the declared ones', () => {
  const { tokens } = read(
    `${HEAD}void A() : {} { LOOKAHEAD("a") <B: "b"> | <D> }\n<X, Y> MORE [IGNORE_CASE] : { <#C: "c"> | <D: "d"> {} : X }`,
  ).grammar;
  expect(tokens).toMatchObject([
    { name: undefined, use: { kind: 'literal' } },
    { name: 'B', use: { kind: 'inline-token' } },
    {
      name: 'C',
      isPrivate: true,
      section: { kind: 'more', ignoresCase: true, states: [{ name: 'X' }, { name: 'Y' }] },
    },
    { name: 'D', nextState: { name: 'X' } },
  ]);
});

test('a rule has its signature, its documentation, and knows whether it carries code', () => {
  const { rules } = read(
    `${HEAD}/**\n * Two\n * lines.\n */\nMap<A, B> A(Map<A,B> m,\n int  n) : {} { "a" } // Of A.\nvoid B() : { } { "b" }\n// Far.\n\n// Near.\nJAVACODE void c() {}`,
  ).grammar;
  expect(rules).toMatchObject([
    {
      documentation: 'Two\nlines.',
      signature: { result: 'Map<A, B>', parameters: ['Map<A,B> m', 'int n'] },
      carriesCode: true,
    },
    { documentation: undefined, carriesCode: false },
    { documentation: 'Near.', body: { kind: 'unknown', reason: 'code' } },
  ]);
});

test("the build's options override the file's, and the first good setting counts", () => {
  const text = `options { lookahead = 0; LOOKAHEAD = 2; LOOKAHEAD = 3; IGNORE_CASE = true; }\n${HEAD}SKIP : { " " }`;
  expect(read(text).grammar.semantics).toMatchObject({ lookahead: 2, ignoresCase: true, lexer: 'declared' });
  const javaccOptions = { lookahead: '5', IGNORE_CASE: false, USER_TOKEN_MANAGER: 'true' };
  expect(read(text, { javaccOptions }).grammar.semantics).toMatchObject({
    lookahead: 5,
    ignoresCase: false,
    lexer: 'external',
  });
});

test('names in code are mentions, but not those in its strings and comments', () => {
  const { grammar } = read(
    `${HEAD}void A() : {} { "a" { N(); p.N(); k = N; s.SwitchTo(C.N); f("N"); /* N */ } }`,
  );
  const mentions = mentionsOf(grammar, 'N');
  expect(mentions.map(({ use }) => use)).toEqual(['call', 'member', 'word', 'switch']);
  expect(mentions.map(({ at }) => textOf(at))).toEqual(['N', 'N', 'N', 'N']);
});

test('an edit keeps the rules and tokens of the other declarations', () => {
  const text = `${HEAD}TOKEN : { <T: "t"> }\n\nvoid Alpha() : {} { "one" "two" "three" }\nvoid B() : {} { "b" }`;
  const before = read(text);
  const after = read(text.replace('three', 'four'), { earlier: before.tree });
  expect(after.grammar.tokens[0]).toBe(before.grammar.tokens[0]);
  expect(after.grammar.rules[0]).not.toBe(before.grammar.rules[0]);
  expect(after.grammar.rules[1]).toBe(before.grammar.rules[1]);
});
