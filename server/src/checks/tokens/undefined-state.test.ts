import { it } from 'vitest';
import { expectDiagnostics } from '../testing/expect-diagnostics';

it('blames the slip, not the state that it leaves unentered', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <OPEN: "<"> : IN_TGA }
      //                      ^^^^^^ undefined-state: Did you mean IN_TAG?
      <IN_TAG> TOKEN : { <CLOSE: ">"> : DEFAULT }
      `,
  );
});

it('says how a state comes to exist', () => {
  expectDiagnostics(
    'a.jj',
    `
      TOKEN : { <OPEN: "<"> : TAG }
      //                      ^^^ undefined-state: <TAG> TOKEN
      `,
  );
});
