import { describe, expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from '../testing/expect-diagnostics';

const faultsOf = (text: string, fileName = 'a.ccc') =>
  codesOf(fileName, text).filter((code) => !code.startsWith('unused-'));

describe('an alternative that is never taken', () => {
  it('is one whose every first token goes to earlier ones', () =>
    expectDiagnostics(
      'a.ccc',
      `
      S : "a" "x" | B | ("a" | "b") "y" ;
      //                ^^^^ unreachable-alternative: alternatives 1 and 2 take all input that starts as this one does, such as "a"
      B : "b" ;
    `,
    ));

  it('is one after an alternative that can be empty', () =>
    expectDiagnostics(
      'a.ccc',
      `
      S : ["a"] | "b" | "c" ;
      //          ^^^ unreachable-alternative: can match nothing
    `,
    ));

  it.each([
    'S : "a" "x" | ("a" | "b") "y" ;',
    'S : "a" "x" =>|| | "a" ;',
    'S : "a" =>|+1 "x" | "a" ;',
    'S : SCAN 2 "a" "x" | "a" ;',
    'S : SCAN {f()} => {} | "a" ;',
    'S : A | "a" ; A : "a" "x" =>|| ;',
    'S : A | "a" ; A : SCAN \\...\\S => "a" ;',
    'S : ENSURE {f()} "a" | "a" ;',
    'S : ( & "a" | "a" )+ ;',
    'S : ATTEMPT "a" "x" RECOVER ("a") ;',
    'TOKEN : <A: "a"> ; S : DEACTIVATE_TOKENS A (<A>) | <A> ;',
    'S : SCAN P => "a" ; P : "a" "b" | "a" ;',
  ])('is not claimed in %s', (text) => expect(faultsOf(text)).toEqual([]));
});

describe('tokens', () => {
  const NAME = '<NAME: (["a"-"z"])+>';
  it.each([
    `TOKEN : ${NAME} | <IF: "if"> ; S : <NAME> <IF> "else" ;`,
    `CONTEXTUAL : <TO: "to"> ; TOKEN : ${NAME} | <TO2: "to"> ; S : <NAME> <TO> <TO2> 'by' ;`,
    `TOKEN : ${NAME} | <HEX: (["a"-"f"])+> ; S : <NAME> DEACTIVATE_TOKENS NAME (<HEX>) ;`,
    `DEACTIVATE_TOKENS=NAME; TOKEN : ${NAME} | <HEX: (["a"-"f"])+> ; S : <HEX> ;`,
    'TOKEN [IGNORE_CASE] : <GO: "go"> ; S : "GO" ;',
    'IGNORE_CASE; S : "go" "GO" ;',
    'EXTRA_TOKENS=INDENT#Indent,DEDENT; S : <INDENT> <DEDENT> ;',
    'DEFAULT_LEXICAL_STATE=MAIN; TOKEN : <A: "a"> : IN ; <IN> TOKEN : <B: "b"> : MAIN ; S : <A> <B> ;',
    '<IN> TOKEN : <B: "b"> ; S : "a" T ; T : IN : <B> ;',
    'S : ( "a" | FAIL "no" )* ;',
  ])('cry no wolf in %s', (text) => expect(faultsOf(text)).toEqual([]));

  it('are shadowed by an earlier pattern', () =>
    expect(faultsOf(`TOKEN : ${NAME} | <HEX: (["a"-"f"])+> ; S : <NAME> <HEX> ;`)).toEqual([
      'shadowed-token',
    ]));

  it('go by their order in JavaCC 21, strings too', () =>
    expect(faultsOf(`TOKEN : ${NAME} | <IF: "if"> ; S : <NAME> <IF> ;`, 'a.javacc')).toEqual([
      'shadowed-token',
    ]));
});

it('finds undefined names outside expansions', () =>
  expectDiagnostics(
    'a.ccc',
    `
    Start : SCAN \\Stort => LEXICAL_STATE IN ("a") ;
    //            ^^^^^ undefined-rule: Did you mean Start?
    //                                   ^^ undefined-state
    Other : ACTIVATE_TOKENS B ("b") ;
    //                      ^ undefined-token
  `,
  ));

it('reports no name that a built-in grammar may define', () => {
  expect(faultsOf('INCLUDE JAVA\nS : Block <LBRACE> ;')).toEqual([]);
  expect(faultsOf('INCLUDE JAVA_LEXER\nS : Block <LBRACE> ;')).toEqual(['undefined-rule']);
});

it('lets the later of two definitions count', () =>
  expectDiagnostics(
    'a.ccc',
    `
      S : S "x" ;
    //^ duplicate-rule: the one on line 3 takes its place
      S : "y" ;
  `,
  ));

it('checks settings', () =>
  expectDiagnostics(
    'a.ccc',
    `
      TAB_SIZE = "wide";
    //^^^^^^^^ invalid-option: takes a number
      STATIC = false;
    //^^^^^^ invalid-option: There is no setting named STATIC
      S : "s" ;
  `,
  ));
