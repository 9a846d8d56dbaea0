import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('reports a repeated name once, and not as shadowed', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: ["a"]> | <B: "b"> }
      TOKEN : { <A: ["a"]> | <B: "b"> }
      //         ^ duplicate-token: A is already defined on line 2
      //                      ^ duplicate-token: B is already defined
      `,
  );
});

it('reports a string that a rule has defined before', () => {
  expectDiagnostics(
    'a.jj',
    `
      void S() : {} { "if" }
      TOKEN : { <IF: ("if")> }
      //         ^^ duplicate-token: move this definition above that rule
      `,
  );
});

it('compares strings state by state', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> : IN }
      <IN> TOKEN : { <B: "a"> | <C: "a"> }
      //                         ^ duplicate-token: in state IN, as B
      `,
  );
});

it('knows that IGNORE_CASE covers the other spellings', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN [IGNORE_CASE] : { <A: "end"> }
      TOKEN : { <B: "END"> }
      //         ^ duplicate-token: which ignores case
      `,
  );
});
