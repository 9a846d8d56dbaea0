import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DiskFiles } from '../../disk/includes';
import { Document } from '../../workspace/document';
import { open } from '../../workspace/testing/open';
import { entryOf, interpret } from '../interpret';
import type { ParseElement } from '../outcome';

const shown = (element: ParseElement): string =>
  element.kind === 'rule' ? `${element.rule}(${element.children.map(shown).join(' ')})` : element.text;

function outcomeOf({ analysis, grammar }: Document, sample: string) {
  return interpret(analysis, entryOf(analysis, grammar.rules[0].name)!, sample);
}

function run(rules: string, sample: string, fileName = 'a.ccc') {
  const { trees, rejection } = outcomeOf(open(fileName, `${rules} SKIP : " " ;`), sample);
  return rejection ? `fails at ${rejection.found.start}` : shown(trees[0]);
}

const NAME = 'TOKEN : <N: (["a"-"z"])+> ;';

it.each([
  ['S : "a" "b" | "a" "c" ;', 'a c', 'fails at 2'],
  ['S : "a" "b" =>|| | "a" "c" ;', 'a c', 'S(a c)'],
  ['S : "a" =>|+1 "b" "c" | "a" "b" "d" | "a" "e" ;', 'a b d', 'fails at 4'],
  ['S : "a" =>|+1 "b" "c" | "a" "e" ;', 'a e', 'S(a e)'],
  ['S : A | "a" ; A : "a" "b" =>|| "c" ;', 'a', 'S(a)'],
  ['S : A | "a" ; A : SCAN 2 "a" "b" ;', 'a', 'S(a)'],
  ['S : SCAN ("a")* "b" => A "b" | B ; A : ("a")* ; B : ("a")* ;', 'a a', 'S(B(a a))'],
  ['S : SCAN ~("a" "b") => "a" | A ; A : "a" "b" ;', 'a b', 'S(A(a b))'],
  ['S : A B ; A : X ; B : X ; X : SCAN \\X\\A => "a" | Y ; Y : "a" ;', 'a a', 'S(A(X(a)) B(X(Y(a))))'],
  ['S : A ; A : SCAN ~/S/A => "a" | "b" ;', 'a', 'fails at 0'],
  ['S : "a" ASSERT ~("b") ("b" | "c") ;', 'a b', 'fails at 2'],
  ['S : "a" ENSURE ("b") =>|| "b" | "a" "c" ;', 'a c', 'S(a c)'],
  ['S : "a" ("b" | FAIL "no") ;', 'a', 'fails at 1'],
  ['S : ATTEMPT A RECOVER ("a" "c") ; A : "a" "b" ;', 'a c', 'S(a c)'],
  ['S : SCAN (A) => A | "a" "c" ; A : "a" "b" | "a" "c" "d" ;', 'a c d', 'fails at 4'],
  [`S : 'to' <N> ; ${NAME}`, 'to to', 'S(to to)'],
  [`S : "to" <N> ; ${NAME}`, 'to to', 'fails at 3'],
  [`S : <TO> DEACTIVATE_TOKENS TO (<N>) <TO> ; ${NAME} TOKEN : <TO: "to"> ;`, 'to to to', 'S(to to to)'],
  ['S : "a" LEXICAL_STATE R (<L>) "a" ; <R> TOKEN : <L: (~["."])* "."> ;', 'a a.a', 'S(a  a. a)'],
  ['S : <C> <C> ; TOKEN : <?C: "<" (~[])* ">"> ;', '<1> <2>', 'S(<1> <2>)'],
  ['S : SCAN {f()} => "a" "b" | "a" "c" ;', 'a c', 'S(a c)'],
])('%s on %j', (rules, sample, result) => expect(run(rules, sample)).toBe(result));

it('scans a whole alternative after JavaCC 21’s bare arrow', () =>
  expect(run('S : => "a" "a" "b" | "a" "a" ;', 'a a', 'a.javacc')).toBe('S(a a)'));

it('says what it did not run, and what it wanted', () => {
  const { caveats, rejection } = outcomeOf(open('a.ccc', 'S : ASSERT {f()} "a" ["b"] "c" ;'), 'aa');
  expect(caveats.map(({ message }) => message)).toEqual([expect.stringContaining('was not run')]);
  expect(rejection?.expected.map(({ label }) => label)).toEqual(['"b"', '"c"']);
});

it('takes a deep sample', () => {
  const sample = `${'('.repeat(20_000)}${')'.repeat(20_000)}`;
  expect(outcomeOf(open('a.ccc', 'S : "(" [S] ")" ;'), sample).rejection).toBeUndefined();
});

it('runs a grammar of two files', () => {
  const fileName = 'test-fixtures/congocc/Recipes.ccc';
  const document = new Document({
    uri: 'file:///r.ccc',
    fileName,
    text: readFileSync(fileName, 'utf8'),
    files: new DiskFiles(),
  });
  const { trees } = outcomeOf(document, 'recipe serves serves 2 --- 🍅 = 3 (* ripe *) chop(it) say Go!\nend');
  expect(shown(trees[0])).toBe(
    'Book(Recipe(recipe serves serves 2 --- Step(Amount(Ingredient(🍅) = 3)) Step(Action(chop ( Ingredient(it) ))) Step(say  Go!) end))',
  );
});

it('asks every condition of a production that is only for scans', () =>
  expect(run('S : SCAN P => "a" "b" | "a" ; P #scan : [SCAN 0 {f()} => "a"] "a" "b" ;', 'a b')).toBe(
    'S(a b)',
  ));

it('rejects a sample where the parser switches to a state that only a missing file may have', () => {
  const { rejection } = outcomeOf(
    open('a.ccc', 'INCLUDE "gone.ccc"\nS : LEXICAL_STATE TEXT ( <A> ) ; TOKEN : <A: "a"> ;'),
    'a',
  );
  expect(rejection?.found).toMatchObject({ message: expect.stringContaining('lexical state TEXT') });
});
