import { expect, it } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { codesOf, diagnosticsOf, expectDiagnostics } from '../testing/expect-diagnostics';

it('shows a text that an earlier pattern takes', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <INT: (["0"-"9"])+> | <REAL: (["0"-"9"])+ ("." (["0"-"9"])+)?> }
      //                               ^^^^ token-overlap: REAL matches "1" but never gets it: INT
      `,
  );
});

it('picks a text that no string takes first', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <ONE: "1"> | <INT: (["0"-"9"])+> | <REAL: (["0"-"9"])+ (".")?> }
      //                                            ^^^^ token-overlap: REAL matches "2"
      `,
  );
});

it('leaves keywords, numbers before words, and catch-alls alone', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <IF: "if"> | <BOOL: "true" | "false"> | <INT: (["0"-"9"])+> | <WORD: (["a"-"z","0"-"9"])+> }
      TOKEN : { <TAB: "%t"> | <ESCAPE: "%" ~[]> | <OTHER: ~[]> }
      `,
  );
});

it('leaves two ways to skip one text alone', () => {
  expectDiagnostics(
    'a.jj',
    `
      SKIP : { <(" ")+> | <([" ","\\t"])+> }
      `,
  );
});

it('finds the part that lacks its #', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <DIGIT: ["0"-"9"]> | <N: (<DIGIT>)+> }
      //                              ^ token-overlap: make it private, #DIGIT
      void S() : {} { <N> }
      `,
  );
});

it('reports a string that ignores case after one that does not', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "end"> }
      TOKEN [IGNORE_CASE] : { <B: "END"> }
      //                       ^ token-overlap: never gets "end"
      `,
  );
});

it('reports the choices that JavaCC warns of, private ones too', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <LE: "<="> | <OP: <LE> | ">="> }
      //                      ^^ token-overlap: never gets the text of LE
      TOKEN : { <#HEX: "0x"> | <N: <HEX> | "0b"> }
      //                        ^ token-overlap: a private token takes no text
      `,
  );
});

it('reports token rules that are allowed at one place', () => {
  expectDiagnostics(
    'a.ebnf',
    `
      list ::= Whole* rest
      rest ::= Real ";"
      Whole ::= [0-9]+
      Real ::= [0-9]+ ("." [0-9]+)?
   // ^^^^ token-overlap: Real and Whole both match "1", and list allows either
      `,
  );
});

it('leaves token rules alone that never compete', () => {
  expectDiagnostics(
    'a.ebnf',
    `
      pair ::= Whole ":" Real
      Whole ::= [0-9]+
      Real ::= [0-9]+ ("." [0-9]+)?
      `,
  );
});

it('leaves an ordered choice alone', () => {
  expectDiagnostics(
    'a.ebnf',
    `
      value <- Real / Whole
      Whole <- [0-9]+
      Real <- [0-9]+ ("." [0-9]+)?
      `,
  );
});

it('does not read a rule that is left open as the empty text', () => {
  expectDiagnostics(
    'a.ebnf',
    `
      Value = name | number .
      name = letter { letter | digit } .
      number = digit { digit } .
      letter = "a" … "z" | foreign .
      foreign = .
      digit = "0" … "9" .
      `,
  );
});

it.each([
  'pair = key / word\nkey = 1*ALPHA\nword = 1*(ALPHA / DIGIT)',
  'a ::= ws (key | word) b\nb ::= ws "(" c\nc ::= ws ")" a?\nws ::= " "*\nkey ::= [a-z]+\nword ::= [a-z0-9]+',
])('expects no lexer of a grammar that spells out its characters: %s', (text) => {
  expect(codesOf('a.ebnf', text)).not.toContain('token-overlap');
});

it('takes no token for a stray part in a file that is only a lexer', () => {
  const text = 'TOKEN : { <WHOLE: "0" | "1" ("0")*> | <OCTAL: ("0")+> | <REAL: <WHOLE> "."> }';
  const messages = diagnosticsOf(grammar('a.jj', text)).map(({ message }) => message);
  expect(messages).toEqual([expect.stringMatching(/^OCTAL matches "0" but never gets it: .* takes it\.$/)]);
});
