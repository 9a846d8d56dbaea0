import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('says so when an automaton is too large, and keeps what it has proven', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: (["a","b"])* "a" (["a","b"]){40}> | <B: (["a","b"])+> | <C: "ab"> }
      //         ^ limit: Comparing A
      //                                                                     ^ shadowed-token
      `,
  );
});

it('does not unfold counted repeats', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: ((("a"){1000}){1000}){1000}> | <B: "aa"> }
      `,
  );
});
