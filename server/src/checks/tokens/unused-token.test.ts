import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('fades what no rule, pattern or code uses', () => {
  expectDiagnostics(
    'a.jj',
    `
      SKIP : { " " }
      TOKEN : { <IF: "if"> | <GOTO: "goto"> | <SEMI: ";"> | <N: <DIGIT>> | <OTHER: ~[]> }
      //                      ^^^^ unused-token: No rule uses GOTO
      TOKEN : { <#DIGIT: ["0"-"9"]> | <#HEX: ["a"-"f"]> }
      //                                ^^^ unused-token: No token uses HEX
      void S() : {} { "if" <N> { skipTo(SEMI); } }
      `,
  );
});

it('does not fade the token that a slip was meant for', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <WHILE: "while"> | <DO: "do"> }
      //                            ^^ unused-token
      void S() : {} { <WHLIE> }
      //               ^^^^^ undefined-token
      `,
  );
});
