import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('finds a token that can match nothing for ever', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <N: (["0"-"9"])*> }
      //         ^ empty-token: N matches the empty text
      `,
  );
});

it('allows an empty match that leaves the state', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a"> : IN }
      <IN> SKIP : { "b" | "" : DEFAULT }
      `,
  );
});

it('follows empty matches from state to state', () => {
  expectDiagnostics(
    'a.jj',
    `
      SKIP : { <A: ("a")?> : IN }
      //        ^ empty-token: it and B
      <IN> SKIP : { <B: ("b")?> : DEFAULT }
      //             ^ empty-token: it and A
      `,
  );
});

it('knows that any character beats the empty text', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <N: (["0"-"9"])*> | <OTHER: ~[]> }
      `,
  );
});
