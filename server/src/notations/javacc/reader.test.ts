import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mentionsOf } from '../../grammar/grammar';
import { editHistories, expectIncremental, expectLossless, seeded } from '../../syntax/testing/properties';
import { HEAD } from '../../workspace/testing/open';
import { read, readingOf } from './testing/read';

const FIXTURES = ['templates.jj', 'queries.jjt', 'counter.jj'].map((fileName) => ({
  fileName,
  text: readFileSync(`test-fixtures/javacc/${fileName}`, 'utf8'),
}));
const SAMPLES = FIXTURES.map(({ text }) => text);
const FRAGMENTS = [
  ...'(){}[]<>|:;,=#"\'\\\n\r ~*.\ufeff',
  ...[
    '/*',
    '*/',
    '//',
    '"""\n',
    '\\u0022',
    '\\u000a',
    '\\u007b',
    '"a"',
    '<A:',
    'A()',
    'x =',
    '1',
    '${x}',
    '::',
  ],
  ...[
    'void A() : {} {',
    'TOKEN : {',
    'LOOKAHEAD(',
    'JAVACODE ',
    'try {',
    'options {',
    'PARSER_BEGIN(',
    'PARSER_END(P)',
  ],
  HEAD,
];

describe('any text', () => {
  test('prints back', () => expectLossless(readingOf, FRAGMENTS));

  test('reads the same after edits as afresh', () => expectIncremental(readingOf, SAMPLES, FRAGMENTS));

  test('lowers the same after edits as afresh', () => {
    fc.assert(
      fc.property(editHistories(SAMPLES, FRAGMENTS), ([first, ...later]) => {
        let earlier = read(first).tree;
        for (const text of later) {
          const [edited, fresh] = [read(text, { earlier }), read(text)].map(
            ({ tree, grammar, faults, names }) => ({
              tree,
              faults: faults.map(({ message, rest }) => [message, rest]),
              names,
              mentions: mentionsOf(grammar, 'parts').map(({ at }) => tree.rangeOf(at)),
            }),
          );
          expect({ ...edited, tree: 0 }).toEqual({ ...fresh, tree: 0 });
          earlier = edited.tree;
        }
      }),
      seeded(100),
    );
  });
});

describe('sound text', () => {
  test.each(FIXTURES)('$fileName has no fault, whatever its line ends', ({ fileName, text }) => {
    for (const lineEnd of ['\n', '\r\n', '\r', '\n\f']) {
      expect(read(`\ufeff${text.replaceAll('\n', lineEnd)}`, { fileName }).faults).toEqual([]);
    }
  });

  test("JTB's marks belong in a .jtb file", () => {
    const text = `${HEAD}TOKEN : { <A: "a"> ! }\nvoid S() ! : {} { <A> ! c() ! }\nJAVACODE final void c() % {}`;
    expect(read(text, { fileName: 'a.jtb' }).faults).toEqual([]);
    expect(read(text).faults).not.toEqual([]);
  });

  test('names may be non-ASCII or escaped', () => {
    expect(read(`${HEAD}void Größe() : {} { "a" }\nvoid \\u0041b() : {} { "a" }`).names).toEqual([
      'Größe',
      'Ab',
    ]);
  });

  test('a label in Java is no token section', () => {
    expect(read(`${HEAD}void S() : {} { "a" { switch (n) { case\nSKIP: { n++; } } } }`).faults).toEqual([]);
  });
});

describe('one slip in a production', () => {
  test.each([
    ['( "a" B()', '( "a"', '"(" is not closed'],
    ['[ "a" ) "b"', '[ "a"', 'expected "]", but found ")"'],
    ['( B( | "c" )', '( | "c"', '"(" is not closed'],
    ['"a" { n++; "b" B()', '{ n++', '"{" is not closed'],
    ['"a" { if (n) { n++; "b"', '{ if', '"{" is not closed'],
    ['"a" { s = "b; }\n', '"b; }', 'not closed before the end of its line'],
    ['"a B()\n', '"a B', 'not closed before the end of its line'],
    ['"\\" B()\n', '"\\"', 'A backslash is written "\\\\"'],
    ['"a" B', 'B }', 'Write B() to call a production, or <B> for a token'],
    ['"a" | | "b"', '| "b"', '{} is the empty one'],
    ['“a”', '“a”', '(U+201C)'],
    ['x = ( B() )', '( B()', 'a token or a call after "="'],
    ['LOOKAHEAD(0x2) "a" | "b"', '0x2', 'plain digits'],
  ])('%s gives one error and spares the other rules', (expansion, place, words) => {
    const { faults, grammar } = read(
      `${HEAD}void A() : {} { ${expansion} }\nvoid B() : {} { "b" }\nTOKEN : { <T: "t"> }`,
    );
    expect(faults).toMatchObject([{ message: expect.stringContaining(words) }]);
    expect(faults[0].rest.slice(0, place.length)).toBe(place);
    expect(grammar.rules.map(({ name, isBroken }) => [name, isBroken])).toEqual([
      ['A', true],
      ['B', false],
    ]);
    expect(grammar.tokens.at(-1)).toMatchObject({ name: 'T', isBroken: false });
  });

  test('a lost brace is found by the indentation', () => {
    const java = '\n    if (early) {\n      n++;\n    if (late) {\n      n--;\n    }\n  }\n';
    for (const text of [
      `${HEAD}void A() : {}\n{\n  "a" {${java}}`,
      `PARSER_BEGIN(P)\nclass P {\n  void f() {${java}}\nPARSER_END(P) SKIP : { " " }`,
    ]) {
      const { faults } = read(text.replace('(early) {', '(early) { // here'));
      expect(faults).toMatchObject([{ rest: '{ // here' }]);
    }
  });

  test('a lost brace does not pair with a spare one further on', () => {
    const { names } = read(`${HEAD}JAVACODE void a() { n++;\nvoid B() : {} { "b" }\nvoid C() : {} { "c" } }`);
    expect(names).toEqual(['a', 'B', 'C']);
  });
});

test.each([
  ['TOKEN : { <A: (\\d)+> }', 'TOKEN : { <A: (["0"-"9"])+> }'],
  ['TOKEN : { <A: "\\S"> }', 'TOKEN : { <A: ~[" ","\\t","\\n","\\r","\\f"]> }'],
  ['TOKEN : { <A: "a\\u000A"> }', 'TOKEN : { <A: "a\\n"> }'],
  ['TOKEN : { <A: "\\u005c"> }', 'TOKEN : { <A: "\\\\"> }'],
  ["TOKEN : { <A: '\"'> }", 'TOKEN : { <A: "\\""> }'],
  ['TOKEN : { <A: ["a"-"z"]+> }', 'TOKEN : { <A: (["a"-"z"])+> }'],
  ['TOKEN : { <A: "a"> <B: "b"> }', 'TOKEN : { <A: "a"> | <B: "b"> }'],
  ['TOKEN { "a" }', 'TOKEN : { "a" }'],
  ['void A() {} { "a" }', 'void A() : {} { "a" }'],
  ['A() : {} { "a" }', 'void A() : {} { "a" }'],
  ['void A() : {} { A()* }', 'void A() : {} { (A())* }'],
  ['void A() : {} { "a" { n = 1 } }', 'void A() : {} { "a" { n = 1; } }'],
])('%s is repaired to %s', (slip, mended) => {
  expect(read(HEAD + slip).faults).toMatchObject([{ code: 'syntax-error', fixed: HEAD + mended }]);
  expect(read(HEAD + mended).faults).toEqual([]);
});

describe('one slip in a token section', () => {
  test.each(['<B: "b"', '<B: ("b">', '<B: "b>', '<B: ["b">', '<B: b>', '<B: "b"> ;', '<B: "b"> { n++;'])(
    '%s costs no other token',
    (slip) => {
      const { faults, grammar } = read(
        `${HEAD}TOKEN : {\n<A: "a">\n| ${slip}\n| <C: "c">\n}\nvoid S() : {} { <C> }`,
      );
      expect(faults).toHaveLength(1);
      const isKnown = (name: string) =>
        grammar.tokens.some((token) => token.name === name && !token.isBroken) ||
        mentionsOf(grammar, name).some(({ use }) => use === 'unread');
      expect(['A', 'C'].filter(isKnown)).toEqual(['A', 'C']);
    },
  );

  test('a name that a lost quote puts in a string counts as unread', () => {
    const { grammar } = read(`${HEAD}TOKEN : { <A: "a> | <B: "b"> }`);
    expect(mentionsOf(grammar, 'B')).toMatchObject([{ use: 'unread' }]);
  });
});

test('a broken option costs no later one', () => {
  const { grammar, faults } = read(`options { STATIC = no; LOOKAHEAD = 3; }\n${HEAD}SKIP : { " " }`);
  expect(faults).toHaveLength(1);
  expect(grammar.semantics.lookahead).toBe(3);
});

test.each([
  ['expansion', `void A() : {} { ${'[ '.repeat(5000)}`],
  ['pattern', `TOKEN : { <A: ${'('.repeat(5000)}`],
  ['block', `void A() : { ${'{'.repeat(5000)}${'}'.repeat(5000)} } { "a" }`],
  ['Java expression', `void A() : { n = ${'a ? '.repeat(5000)}; } { "a" }`],
  ['Java statement', `void A() : { ${'if (a) '.repeat(5000)}; } { "a" }`],
])('a deeply nested %s meets the limit', (_, text) => {
  const { faults, names } = read(`${HEAD}${text}\nvoid B() : {} { "b" }`);
  expect(faults).toMatchObject([{ code: 'limit' }]);
  expect(names).toContain('B');
});

test('a section with very many slips is read only up to a few dozen of them', () => {
  const { faults, grammar } = read(`${HEAD}TOKEN : {\n${'<A: "a" |\n'.repeat(500)}<LAST: "z"> }`);
  expect(faults).toHaveLength(25);
  expect(mentionsOf(grammar, 'LAST')).toMatchObject([{ use: 'unread' }]);
});
