import { expect, it } from 'vitest';
import { grammar } from '../workspace/testing/open';
import { diagnosticsOf, expectDiagnostics } from './testing/expect-diagnostics';

it('marks the recursive call, and not the conflicts that it causes', () => {
  expectDiagnostics(
    'a.jj',
    `
    void Sum() : {} { Sum() "+" "n" | "n" }
    //                ^^^^^ left-recursion: (Sum → Sum)`,
  );
});

it('names a cycle once', () => {
  expectDiagnostics(
    'a.jj',
    `
    void A() : {} { B() "a" | "x" }
    //              ^^^ left-recursion: (A → B → C → A)
    void B() : {} { C() "b" }
    void C() : {} { A() "c" }`,
  );
});

it('sees behind an empty rule', () => {
  expectDiagnostics(
    'a.jj',
    `
    void List() : {} { Marks() List() "item" | "end" }
    //                         ^^^^^^ left-recursion: since Marks can be empty
    void Marks() : {} { ( "@" )* }`,
  );
});

it('is information in EBNF, until the grammar is held to LL(k)', () => {
  const severities = (lookahead: number) =>
    diagnosticsOf(grammar('a.ebnf', 'sum = sum, "+", "n" | "n" ;', { lookahead })).map(
      ({ severity }) => severity,
    );
  expect(severities(0)).toEqual(['info']);
  expect(severities(1)).toEqual(['error']);
});

it('follows a cycle of thousands of rules', () => {
  const rules = Array.from({ length: 20_000 }, (_, i) => `r${i} = r${(i + 1) % 20_000}, "and" | "stop" ;`);
  expect(diagnosticsOf(grammar('a.ebnf', rules.join('\n'))).map(({ code }) => code)).toEqual([
    'left-recursion',
  ]);
});
