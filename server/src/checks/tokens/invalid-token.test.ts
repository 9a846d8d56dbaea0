import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('refuses private and skipped tokens in rules, but not in their patterns', () => {
  expectDiagnostics(
    'a.jj',
    `
      SKIP : { <BLANK: " "> } TOKEN : { <#DIGIT: ["0"-"9"]> }
      void S() : {} { <DIGIT> <BLANK> " " <N: (<DIGIT>)+> }
      //               ^^^^^ invalid-token: is private
      //                       ^^^^^ invalid-token: under SKIP
      //                              ^^^ invalid-token: under SKIP
      `,
  );
});

it('refuses a string that an IGNORE_CASE token takes', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN [IGNORE_CASE] : { <END: "end"> }
      void S() : {} { "end" }
      //              ^^^^^ invalid-token: Write <END> here
      `,
  );
});

it('refuses a token that is named like a state', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <DEFAULT: "default"> }
      //         ^^^^^^^ invalid-token: name of a lexical state
      `,
  );
});

it('refuses a list that leaves out everything', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: ~["\\u0000"-"\\uffff"]> }
      //            ^^^^^^^^^^^^^^^^^^^^ invalid-token: matches nothing
      `,
  );
});

it('warns of a string that a user token manager cannot name', () => {
  expectDiagnostics(
    'a.jj',
    `
      options { USER_TOKEN_MANAGER = true; }
      void S() : {} { "a" <B: "b"> "b" }
      //              ^^^ invalid-token: no name
      `,
  );
});
