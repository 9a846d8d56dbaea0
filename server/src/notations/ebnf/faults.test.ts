import { expect, test } from 'vitest';
import { referencesIn } from '../../grammar/expression';
import { mentionsOf } from '../../grammar/grammar';
import { read } from './testing/read';

const around = (rule: string) => `first = "x", a ;\n${rule}\nlast = "y", first ;\nend = "z", last ;\n`;

test.each([
  ['a = ( "x", last ;', '(', 'This `(` is not closed: expected `)` before `;`.'],
  ['a = { [ "x" } ;', '[', 'This `[` is not closed: expected `]` before `}`.'],
  ['a = ( "x" ] ;', ']', 'Found `]`, but expected `)` to close `(`.'],
  ['a = "x" ) ;', ')', 'no bracket is open'],
  ['a = "x ;', '"x ;', 'This string is not closed'],
  ['a = ? words ;', '?', 'This special sequence is not closed'],
  ['a = last = "x" ;', '=', 'put it in quotes'],
  ['a = "x", last', 'last', 'Expected `;` after `last` to end the rule `a`'],
  ['a "x" | "y" ;', 'a', 'Expected `=` after `a` to start a rule, but found `"x"`.'],
  ['a = "x" ; | "y" ;', '|', 'end its rule too early'],
])('reports %s where the slip is, and keeps the other rules', (rule, text, message) => {
  const { faults, grammar } = read(around(rule));
  expect(faults).toMatchObject([{ text, message: expect.stringContaining(message) }]);
  const sound = grammar.rules.filter(({ name, isBroken }) => name !== 'a' && !isBroken);
  expect(sound.map(({ name }) => name)).toEqual(['first', 'last', 'end']);
});

test('mends a missing terminator, which hides no meaning', () => {
  const { faults, grammar } = read(around('a = "x"'));
  expect(faults[0].repair?.text).toBe('"x" ;');
  expect(grammar.rules[1].isBroken).toBe(false);
});

test('keeps the names that a fault left unread', () => {
  const { grammar } = read(around('a = ) end ;'));
  expect(grammar.rules[1].isBroken).toBe(true);
  expect(mentionsOf(grammar, 'end').map(({ use }) => use)).toEqual(['unread']);
});

test('reports an unclosed comment once, at its start', () => {
  expect(read('(* '.repeat(300_000)).faults).toMatchObject([{ start: 0, text: '(*' }]);
});

test.each(['(', '!', '"x" - '])('stops at the limit on nesting %s', (opener) => {
  expect(read(`a ::= ${opener.repeat(50_000)}"x"`).faults).toMatchObject([{ isLimit: true }]);
});

test('answers a run of short strings after an angle bracket', () => {
  expect(read(`a ::= b < ${"'x' ".repeat(100)}`).faults).toMatchObject([{ text: '<' }]);
});

test('says that a text without rules is no grammar', () => {
  expect(read('Dear reader\nhello').grammar.faults).toMatchObject([{ code: 'syntax-error' }]);
});

test.each([
  ['iso', 'a = "x", [ b c ] ;', 'a = "x" [ b ] ;', 'Expected `,`'],
  ['iso', 'a = { "x" } ;', 'a = "x"* ;', '`*` is not part of ISO 14977'],
  ['w3c', 'a ::= [x]+', 'a = [x]+', 'W3C EBNF writes `::=`'],
  ['wirth', 'A = "x" .', 'A = "x" ;', 'Wirth EBNF writes `.`'],
  ['bnf', '<a> ::= [ x', 'a ::= x', 'as `<a>`'],
  ['abnf', 'a = "x" / 2b', 'a = "x" | b', 'ABNF writes `/`'],
  ['peg', 'a <- !"x" .', 'a <- { "x" }', 'not part of PEG'],
])('holds a file to %s', (notation, right, wrong, message) => {
  expect(read(right, notation).faults).toEqual([]);
  expect(read(wrong, notation).faults).toMatchObject([{ message: expect.stringContaining(message) }]);
});

test('lets a name go on in the next line under ISO 14977', () => {
  expect(read('a = left\n side ;\nleft side = "x" ;', 'iso').faults).toEqual([]);
});

test('reads a class and a special sequence of any length', () => {
  const table = '#x100-#x17F'.repeat(500);
  const { grammar, faults } = read(`a ::= [A-Za-z${table}]+ b*\nb ::= ? ${table} ?`);
  expect(faults).toEqual([]);
  expect(grammar.rules[0].body).toMatchObject({ items: [{ body: { kind: 'characters' } }, {}] });
});

test('answers brackets that are a class until their last letter', () => {
  expect(read(`a ::= [${'#x24'.repeat(100)}z]`).grammar.rules).toHaveLength(1);
});

const inDocument = (rules: string) =>
  `${'Some words about the language.\n'.repeat(9)}\n${rules}\n\nprint "x";\n`;

test.each([
  ['a = b, "x" ;\nb = "y", a ;\nc "z" | b ;\nd = c, c ;', 'c'],
  ['a = b, "x" ;\nb = "y", a ;\n  | "z" ;\nd = b, b ;', '|'],
  ['<a> ::= <b> "x"\n\n<b> := "y"\n\n<c> ::= <a>', '<b>'],
])('sees the slip in a document: %s', (rules, text) => {
  const { faults, reading } = read(inDocument(rules));
  expect(reading.traits.isDocument).toBe(true);
  expect(faults).toMatchObject([{ text }]);
});

test('misses a period among rules in braces', () => {
  expect(read('"Title" {\n  a = b c .\n  b = "x"\n  c = "y" .\n}').faults).toMatchObject([{ text: '"x"' }]);
});

test('reads the no-break spaces of text copied from a web page as spaces', () => {
  const text = '; Lists of names.\n<list> ::= <one name> | <one name> "," <list>\n<one name> ::= "x"\n';
  const { faults, grammar } = read(text.replaceAll(' ', '\xa0'));
  expect(faults).toEqual([]);
  expect(referencesIn(grammar.rules[0].body).map(({ name }) => name)).toEqual([
    'one name',
    'one name',
    'list',
  ]);
});
