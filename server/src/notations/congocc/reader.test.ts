import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diagnosticsOf, expectDiagnostics } from '../../checks/testing/expect-diagnostics';
import { expectIncremental, expectLossless } from '../../syntax/testing/properties';
import { open } from '../../workspace/testing/open';
import { sketch } from '../javacc/testing/read';
import { congocc } from './index';

const readerFor = (text: string) =>
  congocc(text, 'a.ccc', { notation: 'auto', lookahead: 0, javaccOptions: {} });
const SAMPLES = [
  ...['Recipes', 'Tokens'].map((name) => readFileSync(`test-fixtures/congocc/${name}.ccc`, 'utf8')),
  '#define X\nA : {int i;} x = B(i) {% raw %}\n#if X\n| "b"\n#else\n| "c"\n#endif\n;\nvoid B(int i) : {} { "b" }\nC : ASSERT {a} : "m" + f() : &1:2& @p := B ;',
];
const FRAGMENTS = [
  ...'( ) [ ] { } < > | ; : # ! = => =>|| =>|+1 ~ \\ / ... & @ , * " \' {% %} /* */ // A 2 "s" SCAN FAIL ASSERT ATTEMPT RECOVER INJECT INCLUDE TOKEN LEXICAL_STATE ACTIVATE_TOKENS import try'.split(
    ' ',
  ),
  ...[' ', '\n', '\r\n', '\nB : ', '\n#if X\n', '\n#if false\n', '\n#else\n', '\n#endif\n', '\n#define X\n'],
];

it('keeps every character', () => expectLossless(readerFor, FRAGMENTS));
it('reads after an edit as it reads afresh', () => expectIncremental(readerFor, SAMPLES, FRAGMENTS));

function bodyOf(expansion: string) {
  const { grammar, tree } = open('a.ccc', `A : ${expansion} ;`);
  expect(tree.declarations.flatMap(({ faults }) => faults)).toEqual([]);
  return sketch(grammar.rules[0].body);
}

describe('parentheses after a name', () => {
  it.each([
    ['B (x, 1)', 'B'],
    ['B (C)', 'B'],
    ['B (a || b)', 'B'],
    ['B (C | D)', 'seq(B (or(C D)))'],
    ['B (C)*', 'seq(B 0..Infinity(C))'],
    ['B ("," C)', 'seq(B (seq("," C)))'],
    ['B (C <D> E)', 'seq(B (seq(C <D> E)))'],
    ['B #N(>1) (C D)', 'seq(B (seq(C D)))'],
  ])('%s', (source, meaning) => expect(bodyOf(source)).toBe(meaning));
});

it.each([
  ['SCAN B | C => D', 'seq(la(,or(B C),false) D)'],
  ['SCAN 2 B | SCAN C => D', 'or(seq(la(2,,false) B) seq(la(,C,false) D))'],
  ['SCAN {x}# ~\\...\\A => B', 'seq(la(,,true) B)'],
  ['B =>|+2 C', 'seq(B la(2,,false) C)'],
  ['ASSERT {x} : "no " + f(1) : B', 'seq(la(,,true) B)'],
  ['B | FAIL "no " + x | C', 'or(B unknown C)'],
  ['ATTEMPT B C RECOVER (D)', 'or(seq(B C) (D))'],
  ['@x :+= B /y/ = <C> "d"! <E> !-> {}', 'seq(B <C> "d" <E>)'],
  ['{P% if x: } %} B', 'seq(action B)'],
  ["'as' '\"'", 'seq("as" "\\"")'],
])('reads %s', (source, meaning) => expect(bodyOf(source)).toBe(meaning));

it('takes a character beyond U+FFFF as one', () => {
  const document = open('a.ccc', 'TOKEN : <A: ["😀"-"\\uD83D\\uDE4F"]> ; B : <A> ;');
  expect(sketch(document.grammar.tokens[0].pattern)).toBe('[128512-128591]');
  expect(diagnosticsOf(document)).toEqual([]);
});

describe('a slip is one error, and spares the next declaration', () => {
  it.each([
    ['A : "a" B\n', 'Expected ";" at the end of the production'],
    ['A : "a"\n  B\n', 'Expected ";" at the end of the production'],
    ['A : ( "a" B ;\n', 'This "(" is not closed'],
    ['A : "a" { f(); B ;\n', 'This "{" is not closed'],
    ['A : "a" {% f() ;\n', 'This "{%" is not closed'],
    ['A : B* ;\n', 'write (B)*'],
    ['A : "a" SCAN B => B ;\n', 'SCAN must come first'],
    ['TOKEN : <X: "x">\n', 'Expected ";" at the end of the token section'],
    ['C : A ;\nA B (B)* ;\n', 'Expected ":" after'],
    ['C : <X> ;\nTOKEN : <X ("x")+> ;\n', 'and a pattern'],
    ['TAB_SIZE = 4\n', 'Expected ";" at the end of the setting'],
    ['INJECT B : { int x }\n', 'Expected ";" at the end of this Java statement'],
    ['#if X &&\n#endif\n', 'Expected a condition'],
    ['#endif\n', 'has no #if'],
  ])('%j', (broken, words) => {
    const document = open('a.ccc', `${broken}B : "b" <EOF> ;\n`);
    const errors = diagnosticsOf(document).filter(({ severity }) => severity === 'error');
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
    expect(document.grammar.rules.at(-1)).toMatchObject({ name: 'B', isBroken: false });
  });
});

it.each(['(', 'ATTEMPT ', 'SCAN ('])('stops at a deep nest of %s', (opener) => {
  const found = diagnosticsOf(open('a.ccc', `A : ${opener.repeat(5000)}"a" ;`));
  expect(found.map(({ code }) => code)).toContain('limit');
});

describe('preprocessing', () => {
  const TEXT =
    '#define A\n#if A && !B\nOne : "1" ;\n#if C\nno grammar\n#endif\n#elif A\nTwo : "2" ;\n#else\nThree : "3" ;\n#endif\n';
  const namesWith = (options: Record<string, boolean>, text = TEXT) =>
    open('a.ccc', text, { javacc: { options } }).grammar.rules.map(({ name }) => name);

  it('reads the first branch that holds', () => expect(namesWith({})).toEqual(['One']));
  it('takes symbols from the settings', () => expect(namesWith({ B: true })).toEqual(['Two']));
  it('takes the target to be Java', () =>
    expect(namesWith({}, '#if __java__\nJ : "j" ;\n#endif')).toEqual(['J']));
  it('leaves a production that starts with #', () =>
    expect(namesWith({}, '#iffy : "j" ;')).toEqual(['iffy']));
});

describe('a .javacc file', () => {
  const LEGACY = 'PARSER_BEGIN(P) public class P { int x; } PARSER_END(P)\nvoid S() : {} { "=>" }\n';
  it.each([
    [LEGACY, 'JavaCC'],
    [`${LEGACY}void T() : {} { "a" INCLUDE(); } }`, 'JavaCC'],
    [`${LEGACY}T : "t" ;`, 'JavaCC 21'],
    [`${LEGACY}void T() : {} { => S() | "t" }`, 'JavaCC 21'],
    ['options { PARSER_CLASS="P"; }\nvoid S() : {} { "s" }', 'JavaCC 21'],
  ])('%j is %s', (text, label) => expect(open('a.javacc', text).reading.label).toBe(label));

  it('may mix both forms', () =>
    expectDiagnostics(
      'a.javacc',
      'TOKEN : { <A: "a"> }\nvoid S() : {} { LOOKAHEAD(2) <A> T() | <A> }\nT : {} "t" ;',
    ));
});

it('says that CongoCC has dropped the older form', () =>
  expectDiagnostics(
    'a.ccc',
    `
    void S() : {} { "s" }
    //            ^ invalid-declaration: JavaCC 21 reads but CongoCC does not
  `,
  ));
