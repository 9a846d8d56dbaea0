import { describe, expect, it } from 'vitest';
import { grammar } from '../../workspace/testing/open';
import { codesOf, diagnosticsOf, expectDiagnostics } from '../testing/expect-diagnostics';

describe('in JavaCC', () => {
  it('gives the shared prefix, the least lookahead and the way to the token', () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} { Set() | Call() }
      //              ^^^^^ choice-conflict: can both start with "id" ".". LOOKAHEAD(3) settles it. This alternative reads "id" through Set → Path; the other reads it through Call → Path.
      void Set() : {} { Path() "=" }
      void Call() : {} { Path() "(" }
      void Path() : {} { "id" "." }`,
    );
  });

  it('finds the lookahead that tells an alternative from all later ones', () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} {
        "a" "b" "c"
//      ^^^ choice-conflict: the one on line 5 can both start with "a" "b". LOOKAHEAD(3)
      | LOOKAHEAD(2) "a" "x"
      | "a" "b" "d" }`,
    );
  });

  it('says when no lookahead up to the limit settles it', () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} { ( "mod" )* "class" | ( "mod" )* "enum" }
      //              ^^^^^^^ choice-conflict: No lookahead up to 6 settles it`,
    );
  });

  it('looks as deep as the ambiguity-check options ask', () => {
    expectDiagnostics(
      'a.jj',
      `
      options { CHOICE_AMBIGUITY_CHECK = 9; }
      void S() : {} { "a" "a" "a" "a" "a" "a" "a" "b" | "a" "a" "a" "a" "a" "a" "a" "c" }
      //              ^^^ choice-conflict: LOOKAHEAD(8) settles it`,
    );
  });

  it('says when the first alternative is a prefix of the second', () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} { "a" | "a" "b" }
      //              ^^^ choice-conflict: put the longer one first`,
    );
  });

  it("sets a loop against what follows in the rule's callers", () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} { List() "," "end" }
      void List() : {} { "id" ( "," "id" )* }
      //                      ^^^^^^^^^^^^^ choice-conflict: LOOKAHEAD(2) settles it. What follows reads "," in S.`,
    );
  });

  it('gives a whole sentence that the parser gets wrong, from the caller where the clash arises', () => {
    const text = `void S() : {} { "(" Middle() "," "end" ")" <EOF> }
      void Middle() : {} { "m" List() }
      void List() : {} { "id" ( "," "id" )* }`;
    const [{ finding }] = diagnosticsOf(grammar('a.jj', text));
    expect(finding.example).toEqual({ rule: 'S', tokens: ['(', 'm', 'id', ',', 'end', ')'] });
  });

  it('sees along a long run of options', () => {
    const options = Array.from({ length: 100 }, (_, i) => `[ "k${i}" ]`).join(' ');
    expect(codesOf('a.jj', `void S() : {} { ${options} "k7" "stop" [ "k8" ] }`)).toEqual(['choice-conflict']);
  });

  it.each([
    ['a count', 'void S() : {} { LOOKAHEAD(2) "a" "b" | "a" "c" }'],
    ['a scan', 'void S() : {} { LOOKAHEAD("a" "b") "a" "b" | "a" "c" }'],
    [
      'a condition in a called rule',
      'void S() : {} { T() | "a" }\nvoid T() : {} { LOOKAHEAD({ ok }) "a" | "b" }',
    ],
    ['a global count', 'options { LOOKAHEAD = 2; } void S() : {} { "a" "b" | "a" "c" }'],
  ])('is settled by %s', (_, text) => {
    expect(codesOf('a.jj', text)).toEqual([]);
  });

  it('is reported despite a LOOKAHEAD under FORCE_LA_CHECK', () => {
    expectDiagnostics(
      'a.jj',
      `options { FORCE_LA_CHECK = true; }
      void S() : {} { LOOKAHEAD(2) "a" "b" | "a" "c" }
      //              ^^^^^^^^^^^^^^^^ choice-conflict: FORCE_LA_CHECK makes JavaCC warn`,
    );
  });

  it('tells a conflict that only JavaCC sees from a real one', () => {
    expectDiagnostics(
      'a.jj',
      `
      void S() : {} { LOOKAHEAD(Word() "x") Word() "y" | "z" }
      void Word() : {} { "w" [ "x" ] }
      //                     ^^^^^^^ choice-conflict: no input does that`,
    );
  });
});

describe('in EBNF', () => {
  const text = 'line = "name", "=", "value" | "name", "(", ")" ;';

  it('is held to the lookahead setting', () => {
    expect([0, 1, 2].map((lookahead) => codesOf('a.ebnf', text, { lookahead }))).toEqual([
      [],
      ['choice-conflict'],
      [],
    ]);
  });

  it('sees what follows a short alternative', () => {
    const short = 'line = head, "end" ;\nhead = "name" | "name", "more" ;';
    expect([1, 2].map((lookahead) => codesOf('a.ebnf', short, { lookahead }))).toEqual([
      ['choice-conflict'],
      [],
    ]);
  });

  it('reports two alternatives that can both be empty', () => {
    expectDiagnostics(
      'a.ebnf',
      `
      line = [ "one" ] | [ "two" ] ;
      //     ^^^^^^^^^ choice-conflict: can both be empty`,
      { lookahead: 1 },
    );
  });
});
