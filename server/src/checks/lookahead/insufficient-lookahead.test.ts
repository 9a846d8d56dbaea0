import { expect, it } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { codesOf, diagnosticsOf, expectDiagnostics } from '../testing/expect-diagnostics';

it('shows the input that goes the wrong way, and the count that is enough', () => {
  expectDiagnostics(
    'a.jj',
    `
    void S() : {} { LOOKAHEAD(2) "get" "it" "now" | "get" "it" "later" }
    //              ^^^^^^^^^^^^ insufficient-lookahead: "get" "it" "later" belongs to the alternative on line 2, but enters this alternative and fails. That alternative can never be taken. LOOKAHEAD(3) settles it.`,
  );
});

it('warns only when an alternative is lost altogether', () => {
  const severities = (rival: string) =>
    diagnosticsOf(grammar('a.jj', `void S() : {} { LOOKAHEAD(2) "a" "b" "c" | ${rival} }`)).map(
      ({ severity }) => severity,
    );
  expect(severities('"a" "b" "d"')).toEqual(['warning']);
  expect(severities('"a" ( "b" | "x" ) "d"')).toEqual(['info']);
});

it('does not blame the count when the alternative is over before it', () => {
  expectDiagnostics(
    'a.jj',
    `
    void S() : {} { ( LOOKAHEAD(3) "a" | "a" "b" ) <EOF> }
    //                ^^^^^^^^^^^^ insufficient-lookahead: cannot decide this`,
  );
});

it('judges the global count', () => {
  expectDiagnostics(
    'a.jj',
    `options { LOOKAHEAD = 2; }
    void S() : {} { ( "," "x" "y" )* "," "x" "z" }
    //              ^^^^^^^^^^^^^^^^ insufficient-lookahead: The option LOOKAHEAD = 2 is too short`,
  );
});

it.each([
  [
    'a dangling else, which loses no input',
    'void S() : {} { "if" S() [ LOOKAHEAD(2) "else" S() ] | "skip" }',
  ],
  [
    'a rival behind a condition',
    'void S() : {} { LOOKAHEAD(2) "a" "b" "c" | LOOKAHEAD({ ok }) "a" "b" "d" }',
  ],
  [
    'input that an earlier alternative takes',
    'void S() : {} { LOOKAHEAD(3) "a" "b" "d" | LOOKAHEAD(2) "a" "b" "c" | "a" ( "b" "d" | "e" ) }',
  ],
  [
    'a scan that takes an option and so fails',
    'void S() : {} { LOOKAHEAD(3) T() | "U" "." "l" }\nvoid T() : {} { [ LOOKAHEAD(2) "U" "." ] "U" }',
  ],
  [
    'a rule that is only scanned',
    'void S() : {} { LOOKAHEAD(Peek()) "(" "t" | "n" }\nvoid Peek() : {} { LOOKAHEAD(2) "(" "t" | "(" "t" "[" }',
  ],
  [
    'a count that means "as far as it takes"',
    'void S() : {} { LOOKAHEAD(2147483647) ( "a" )* "x" | ( "a" )* "y" }',
  ],
])('is silent on %s', (_, text) => {
  expect(codesOf('a.jj', text)).toEqual([]);
});
