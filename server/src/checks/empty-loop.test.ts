import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from './testing/expect-diagnostics';

it('names the rule that makes the body empty, and shows no conflict besides', () => {
  expectDiagnostics(
    'a.jj',
    `
    void List() : {} { ( Item() )* "x" }
    //                 ^^^^^^^^^^^ empty-loop: since Item can be empty
    void Item() : {} { "y" | {} }`,
  );
});

it('rejects an empty option in JavaCC only', () => {
  expect(codesOf('a.jj', 'void A() : {} { [ ( "x" )* ] }')).toEqual(['empty-loop']);
  expect(codesOf('a.ebnf', 'a = "go", [ { "on" } ] ;')).toEqual([]);
});

it('says nothing when SANITY_CHECK is off', () => {
  expect(codesOf('a.jj', 'options { SANITY_CHECK = false; } void A() : {} { [ ( "x" )* ] }')).toEqual([]);
});
