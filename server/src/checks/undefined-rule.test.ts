import { expect, it } from 'vitest';
import { grammar } from '../workspace/testing/open';
import { codesOf, expectDiagnostics } from './testing/expect-diagnostics';
import { undefinedRule } from './undefined-rule';

it('offers the near name at every use', () => {
  expectDiagnostics(
    'a.jj',
    `
    void List() : {} { Itme() "," Itme() }
    //                 ^^^^ undefined-rule: No rule is named Itme. Did you mean Item?
    //                            ^^^^ undefined-rule
    void Item() : {} { "word" }`,
  );
});

it('offers nothing when no name is near', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    list = "(", banana, ")" ;
    //          ^^^^^^ undefined-rule: No rule is named banana.`,
  );
});

it('marks a name that a specification never defines once', () => {
  expect(codesOf('a.ebnf', 'pair = banana, ":", banana ;')).toEqual(['undefined-rule']);
});

it('sees through case and spacing', () => {
  expectDiagnostics(
    'a.bnf',
    `
    <meal> ::= "bake" <OvenTime>
    //                 ^^^^^^^^ undefined-rule: Did you mean <Oven Time>?
    <Oven Time> ::= "long"`,
  );
});

it('knows a token that is called like a rule', () => {
  expectDiagnostics(
    'a.jj',
    `
    TOKEN : { <WORD: "word"> }
    void List() : {} { WORD() }
    //                 ^^^^ undefined-rule: write <WORD>`,
  );
});

it("takes a name in capitals for a lexer's token, and says so once", () => {
  expectDiagnostics(
    'a.ebnf',
    `
    sum = NUMBER, { "+", NUMBER } ;
    //    ^^^^^^ external-token`,
  );
});

it('takes capitals for a slip when they leave the near rule unused', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    sum = NUMBR, "+" ;
    //    ^^^^^ undefined-rule: Did you mean NUMBER?
    NUMBER = "one" | "two" ;`,
  );
});

it('takes IF for a token beside a rule named if', () => {
  expect(codesOf('a.ebnf', 'statement = if | "skip" ;\nif = IF, statement ;')).toEqual(['external-token']);
});

it('leaves declared externals alone', () => {
  expect(codesOf('a.ebnf', 'list = item, NUMBER ;', { externals: ['item', 'NUMBER'] })).toEqual([]);
});

it('still knows a rule that has a syntax error', () => {
  expect(codesOf('a.jj', 'void A() : {} { B() }\nvoid B() : {} { ( "x" }')).toEqual(['syntax-error']);
});

it('sees left recursion and a missing rule in a rule named like an article', () => {
  expect(codesOf('a.ebnf', 'a = a, gone | "stop" ;').sort()).toEqual(['left-recursion', 'undefined-rule']);
});

it.each([
  ['call_expr', 'cast_expr'],
  ['part2', 'part3'],
])('does not offer %s, which is in use, for %s', (defined, missing) => {
  const document = grammar('a.ebnf', `top = ${defined}, ${missing} ;\n${defined} = "word" ;`);
  expect([...undefinedRule(document)].map(({ message }) => message)).toEqual([
    `No rule is named ${missing}.`,
  ]);
});

it.each([
  ['a capital first', 'list = Open Item { Comma Item } Close ;', 4],
  ['a prefix', 'list = tOPEN tITEM { tCOMMA tITEM } tCLOSE ;', 4],
  ['a directive', '%token item\nlist : item "," list | item ;', 1],
  ['no quotes', `list ::= ${[...'bcdefghijklmnop'].map((letter) => `key${letter}`).join(' ";" ')}`, 15],
])('knows the tokens of a file that marks them by %s', (_, text, count) => {
  expect(codesOf('a.ebnf', text)).toEqual(Array(count).fill('external-token'));
});

it('takes one capitalized name for a missing rule', () => {
  expect(codesOf('a.ebnf', 'list = "(", Item, ")" ;')).toEqual(['undefined-rule']);
});

it('takes no word in embedded code for the declaration of a token', () => {
  expect(codesOf('a.ebnf', '<?js let value; ?>\nlist ::= "(" value ")"')).toEqual(['undefined-rule']);
});
