import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('reports the first of a chain of states that nothing enters', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> }
      <ONE> TOKEN : { <B: "b"> : TWO }
    // ^^^ unreachable-state: enters the state ONE
      <TWO> TOKEN : { <C: "c"> : DEFAULT }
      `,
  );
});

it('reports states that only enter each other', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> }
      <ONE> TOKEN : { <B: "b"> : TWO }
    // ^^^ unreachable-state: but from TWO
      <TWO> TOKEN : { <C: "c"> : ONE }
      `,
  );
});

it('counts a mention in code', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> { push(ONE); } }
      <ONE> TOKEN : { <B: "b"> }
      `,
  );
});

it('leaves alone a state whose tokens code gives', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> { matchedToken.kind = INDENT; } }
      <NEVER> TOKEN : { <INDENT: "indent"> }
      `,
  );
});
