import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('finds names in rules and in patterns, and says what was meant', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <NUMBER: (<DIGT>)+> | <#DIGIT: ["0"-"9"]> | <WORD: "w"> }
      //                   ^^^^ undefined-token: Did you mean DIGIT?
      void S() : {} { <NUMBER> <WROD> <Item> Item() }
      //                        ^^^^ undefined-token: Did you mean WORD?
      //                               ^^^^ undefined-token: write Item()
      void Item() : {} { "i" }
      `,
  );
});

it('knows a token that a rule defines', () => {
  expectDiagnostics(
    'a.jj',
    `
      void S() : {} { <A> <A: "a"> }
      `,
  );
});

it('leaves external names alone', () => {
  expectDiagnostics(
    'a.jj',
    `
      void S() : {} { <GIVEN> }
      `,
    { externals: ['GIVEN'] },
  );
});

it('takes every name for a token of a user token manager', () => {
  expectDiagnostics(
    'a.jj',
    `
      options { USER_TOKEN_MANAGER = true; }
      void S() : {} { <A> | <B> }
      `,
  );
});
