import { describe, expect, test } from 'vitest';
import { withProofs } from '../features/diagnostics';
import type { Document } from '../workspace/document';
import type { Configuration } from '../workspace/settings';
import { grammar } from '../workspace/testing/open';
import { ambiguities } from './ambiguity';
import { diagnosticsOf, expectDiagnostics } from './testing/expect-diagnostics';

const everything = (document: Document) =>
  withProofs(document, diagnosticsOf(document), ambiguities(document));
const found = (name: string, text: string, configuration?: Configuration) =>
  ambiguities(grammar(name, text, configuration));
const messages = (name: string, text: string) => found(name, text).map(({ message }) => message);

describe('EBNF', () => {
  test('a dangling else is shown at the option, with both readings and both trees', () => {
    const text = 's = "if", "test", s, [ "else", s ] | "skip" ;';
    expectDiagnostics('a.ebnf', `${text}\n//                   ^^^^^^^^^^^^^ ambiguity`, {}, everything);
    const [{ message, example, detail }] = found('a.ebnf', text);
    expect(message).toBe(
      'Ambiguous: `if test if test skip else skip` has two readings as s: ' +
        '`if test ⟨if test skip else skip⟩` and `if test ⟨if test skip⟩ else skip`.',
    );
    expect(example).toEqual({ rule: 's', tokens: 'if test if test skip else skip'.split(' ') });
    expect(detail).toContain('s\n  "if"\n  "test"\n  s\n    "if"\n    "test"\n    s → "skip"\n    "else"\n');
    expect(detail).toContain('    s → "skip"\n  "else"\n  s → "skip"');
  });

  test('readings that group alike are told apart by their rules', () => {
    expect(messages('a.ebnf', 'v = p | q ;\np = "num" | "neg", p ;\nq = "num" | q, "fact" ;')).toEqual([
      'Ambiguous: `num` has two readings as v: `p⟨num⟩` and `q⟨num⟩`.',
    ]);
  });

  test('a repeated alternative is named by its number, and both are related', () => {
    const [{ message, related, alternatives }] = found('a.ebnf', 'v = "on" | "off" | "on" ;');
    expect(message).toContain('alternatives 1 and 3');
    expect(related?.map(({ at }) => at.start)).toEqual([4, 19]);
    expect(alternatives).toEqual([[0, 2]]);
  });

  test('the example comes from the innermost rule, and callers get no underline', () => {
    const text = 'file = { line } ;\nline = "print", e, ";" ;\ne = e, "+", e | e, "*", e | "-", e | "num" ;';
    expect(found('a.ebnf', text).map(({ example }) => example?.rule)).toEqual(['e']);
  });

  test('a loose prefix operator is one cause, though it shows at every level', () => {
    const text = `or = and, { "or", and } ;\nand = sum, { "and", sum } ;\nsum = atom, { "+", atom } ;
      atom = "num" | "fun", or ;`;
    const [only, ...others] = found('a.ebnf', text);
    expect(others).toEqual([]);
    expect(only.related?.filter(({ message }) => message.startsWith('Also'))).toHaveLength(2);
  });

  test('operators that are spread over rules are one cause', () => {
    const text = `e = binary | "num" ;\nbinary = e, ( "+" | "-" ), e | ( e, "*", e | e, "/", e ) ;`;
    expect(found('a.ebnf', text)).toHaveLength(1);
  });

  test('operators with a rule each are one cause', () => {
    const text = 'e = sum | product | "num" ;\nsum = e, "+", e ;\nproduct = e, "*", e ;';
    expect(found('a.ebnf', text)).toHaveLength(1);
  });

  test('two rules that overlap are one cause in all the choices between them', () => {
    const text = 's = "(", ( p | q ), { ",", ( p | q ) }, ")" ;\np = "num" | "-", p ;\nq = "num" | "+", q ;';
    expect(found('a.ebnf', text)).toHaveLength(1);
  });

  test('two causes are two diagnostics', () => {
    const text = 's = "if", s, [ "else", s ] | "try", s, [ "catch", s ] | "skip" ;';
    expect(found('a.ebnf', text)).toHaveLength(2);
  });

  test.each([
    ['an exception', 's = t | ( t - "up" ) ;\nt = "up" | "(", s, ")" ;'],
    ['a special sequence', 's = "go", ? something ? | "go", ? something ? ;'],
    ['an undefined name', 's = missing | missing ;'],
    ['doubled quotes', `s = name, [ name ] | "(", s, ")" ;\nname = '"', { '"', '"' | s }, '"' ;`],
    ['an empty loop', 's = "go", { [ "left" ], [ "right" ] } ;'],
    ['two ways to leave an option empty', 's = "go", [ { "left" } ] ;'],
    ['an ordered choice', 's <- "if" s ("else" s)? / "if" s / "skip"'],
    ['white space', 's = "(", [ ws ], t, ")" ;\nt = [ ws ], "go", [ s ] ;\nws = " ", { " " } ;'],
    [
      'the letters of a word',
      's = { item } ;\nitem = text | "<", s, ">" ;\ntext = char, { char } ;\nchar = "&lt;" | "&gt;" ;',
    ],
  ])('no claim rests on %s', (_, text) => {
    expect(messages('a.ebnf', text)).toEqual([]);
  });

  test('settings can turn the search off', () => {
    const text = 'v = "on" | "on" ;';
    expect(found('a.ebnf', text, { ambiguity: { effort: 0 } })).toEqual([]);
    expect(found('a.ebnf', text, { rules: { ambiguity: 'off' } })).toEqual([]);
  });
});

describe('JavaCC', () => {
  test('a proof takes the place of the conflict, and says what the parser does', () => {
    const annotated = `
      void S() : {} { "if" S() [ "else" S() ] | "skip" }
      //                       ^^^^^^^^^^^^^^ ambiguity: The generated parser takes the first.
    `;
    expectDiagnostics('a.jj', annotated, {}, everything);
  });

  test('it does not promise a reading that an earlier alternative keeps the parser from', () => {
    const text = 'void S() : {} { "a" "b" | A() | B() } void A() : {} { "a" } void B() : {} { "a" }';
    expect(messages('a.jj', text)).toEqual([expect.stringContaining('prefers the first')]);
  });

  test('a global LOOKAHEAD settles nothing', () => {
    expect(found('a.jj', 'options { LOOKAHEAD = 3; } void S() : {} { "a" "b" | "a" "b" }')).toHaveLength(1);
  });

  test('separate pairs of alternatives get separate proofs', () => {
    const pairs = found('a.jj', 'void S() : {} { "a" | "b" | "a" | "b" }').map(
      ({ alternatives }) => alternatives,
    );
    expect(pairs).toEqual([[[0, 2]], [[1, 3]]]);
  });

  test('each conflict that JavaCC warns of keeps an underline of its own', () => {
    const text = 'void S() : {} { "a" | "b" | Either() } void Either() : {} { "a" | "b" }';
    expect(everything(grammar('a.jj', text)).map(({ code }) => code)).toEqual(['ambiguity', 'ambiguity']);
  });

  test('alternatives that all clash with the empty one are one cause', () => {
    const text = 'void E() : {} { "n" Rest() } void Rest() : {} { "+" E() Rest() | "*" E() Rest() | {} }';
    expect(found('a.jj', text).map(({ alternatives }) => alternatives)).toEqual([
      [
        [0, 2],
        [1, 2],
      ],
    ]);
  });

  test.each([
    ['a settled option', 'void S() : {} { "if" S() [ LOOKAHEAD(1) "else" S() ] | "skip" }'],
    ['a settled choice', 'void S() : {} { LOOKAHEAD("a") "a" | "a" }'],
    ['a semantic lookahead', 'void S() : {} { A() | "a" } void A() : {} { LOOKAHEAD({ ok() }) "a" | "b" }'],
    [
      'a reading that a LOOKAHEAD forbids',
      'void S() : {} { A() | "a" } void A() : {} { LOOKAHEAD("a" "!") "a" | "b" }',
    ],
    ['JAVACODE', 'void S() : {} { "a" J() | "a" J() } JAVACODE void J() {}'],
    ['left recursion', 'void E() : {} { E() "+" E() | "n" }'],
    ['tokens after the end', 'void S() : {} { <EOF> "a" | <EOF> "a" }'],
  ])('no claim rests on %s', (_, text) => {
    expect(messages('a.jj', text)).toEqual([]);
  });
});
