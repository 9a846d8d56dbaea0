import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from '../testing/expect-diagnostics';

const CALLER = 'void Make() : {} { "new" Dims() "[" "size" "]" }';

it('sets an alternative against what follows the empty one', () => {
  expectDiagnostics(
    'a.jj',
    `${CALLER}
    void Dims() : {} { "[" "]" Dims() | {} }
    //                 ^^^ follow-conflict: LOOKAHEAD(2) settles it`,
  );
});

it('is settled by a LOOKAHEAD', () => {
  expect(codesOf('a.jj', `${CALLER}\nvoid Dims() : {} { LOOKAHEAD(2) "[" "]" Dims() | {} }`)).toEqual([]);
});

it('takes nothing from what follows a call inside a LOOKAHEAD', () => {
  const text = 'void S() : {} { LOOKAHEAD(Sign() "-") Sign() "n" | "m" }\nvoid Sign() : {} { "-" | {} }';
  expect(codesOf('a.jj', text)).toEqual([]);
});
