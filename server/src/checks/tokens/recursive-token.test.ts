import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('names the loop once, and claims nothing else of its tokens', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <ANY: (~[])+> | <A: "(" (<B>)? ")"> | <B: <A>> | <C: <B> "c"> }
      //                         ^ recursive-token: A → B → A
      `,
  );
});

it('finds a token that uses itself', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <A: "a" (<A>)?> }
      //         ^ recursive-token: A → A
      `,
  );
});
