import { expect, it } from 'vitest';
import { codesOf, expectDiagnostics } from './testing/expect-diagnostics';

it('marks the top of an unused part, and not what only it needs', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    list = item, { item } ;
    item = "word" ;
    spare = helper, helper ;
//  ^^^^^ unused-rule: No other rule uses spare.
    helper = "help" ;`,
  );
});

it('is not fooled by rules that only use each other', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    list = item, item ;
    item = "word" ;
    ping = "ping", [ pong ] ;
//  ^^^^ unused-rule: The start rule list never leads to ping.
    pong = "pong", ping ;`,
  );
});

it('does not fade a rule whose one call is misspelt', () => {
  expect(codesOf('a.jj', 'void A() : {} { "a" Itme() }\nvoid Item() : {} { "i" }')).toEqual([
    'undefined-rule',
  ]);
});

it('finds the start of a file that is written bottom up', () => {
  expect(codesOf('a.ebnf', 'atom = "word" ;\npair = atom, atom ;\nfile = { pair } ;')).toEqual([]);
});

it('judges from the start rule of the settings', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    first = "one", shared ;
//  ^^^^^ unused-rule
    second = "two", shared ;
    shared = "both" ;`,
    { start: 'second' },
  );
});

it('counts calls from Java, and takes a rule that reads <EOF> for an entry point', () => {
  const text = `void A() : {} { "a" { Helper(); } }
    void Helper() : {} { "h" }
    void Other() : {} { "o" <EOF> }`;
  expect(codesOf('a.jj', text)).toEqual([]);
});

it('starts from the rule that is named for the whole, however little it reaches yet', () => {
  expectDiagnostics(
    'a.ebnf',
    `
    loop = "while", test, body ;
//  ^^^^ unused-rule
    test = "yes" | "no" ;
    body = "skip", test ;
    program = "begin", "end" ;`,
  );
});

it('leaves alone the comments that a lexer skips', () => {
  expect(codesOf('a.ebnf', 'list = "a", "b" ;\ncomment = "#", { ? any ? } ;')).toEqual([]);
});
