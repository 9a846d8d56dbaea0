import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from './testing/expect-diagnostics';

it('marks the later definition', () => {
  expectDiagnostics(
    'a.jj',
    `
    void Value() : {} { "yes" }
    void Value() : {} { "no" }
    //   ^^^^^ duplicate-rule: already defined on line 2`,
  );
});

it('lets a repeated BNF head add alternatives', () => {
  expect(codesOf('a.bnf', '<list> ::= "(" <list> ")"\n<list> ::= "dot"')).toEqual([]);
});
