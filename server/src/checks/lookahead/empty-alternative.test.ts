import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from '../testing/expect-diagnostics';

it('marks the first alternative that always fits', () => {
  expectDiagnostics(
    'a.jj',
    `
    void Sign() : {} { [ "+" ] | [ "~" ] | "-" }
    //                 ^^^^^^^ empty-alternative: those after it are never tried`,
  );
});

it('finds JAVACODE through a call', () => {
  expectDiagnostics(
    'a.jj',
    `
    void S() : {} { Junk() | "ok" }
    //              ^^^^^^ empty-alternative: the JAVACODE production skip
    void Junk() : {} { skip() ";" }
    JAVACODE void skip() {}`,
  );
});

it('leaves a last alternative and a guarded one alone', () => {
  const text = 'void S() : {} { LOOKAHEAD("{") skip() | "ok" | skip() }\nJAVACODE void skip() {}';
  expect(codesOf('a.jj', text)).toEqual([]);
});
