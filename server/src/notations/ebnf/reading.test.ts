import { describe, expect, test } from 'vitest';
import { mentionsOf } from '../../grammar/grammar';
import { parse } from '../../syntax/syntax-tree';
import { expectIncremental, expectLossless } from '../../syntax/testing/properties';
import { textOf } from '../../syntax/tree';
import { read, readingOf, show } from './testing/read';
import { SAMPLES } from './testing/samples';

test.each(SAMPLES)('reads %s', (_, text, meaning) => {
  const { grammar, faults } = read(text);
  expect(faults).toEqual([]);
  expect(grammar.rules.map(({ name, body }) => `${name}: ${show(body)}`).join('; ')).toBe(meaning);
});

describe('the vote', () => {
  test.each([
    ['a = "x", "y" ; (* c *)', 'ISO 14977', { block: ['(*', '*)'] }],
    ['a ::= "x"+', 'W3C EBNF', { block: ['/*', '*/'] }],
    ['A = "x" { A } . // c', 'Wirth EBNF', { line: '//', block: ['/*', '*/'] }],
    ['; c\n<a> ::= x', 'BNF', { line: ';' }],
    ['a = 1*"x"', 'ABNF', { line: ';' }],
    ['a <- "x" / "y"', 'PEG', { line: '#' }],
  ])('names the notation of %s', (text, label, comments) => {
    expect(readingOf(text)).toMatchObject({ label, comments });
  });

  const rules = 'a = b, [c], { b } ;\nb = "x" | c ;\nc = "y", "z" ;\n';
  test.each(['d', 'd =', 'd = (', 'd = "x', 'd = b c', 'd = [b', 'd = b |'])(
    'is not swayed by %s',
    (typed) => {
      expect(readingOf(rules + typed).key).toBe(readingOf(rules).key);
    },
  );

  test('is not swayed by a bracket that is still open', () => {
    const w3c = 'a ::= b+ c\nb ::= "x"\n';
    expect(readingOf(`${w3c}c ::= [`).key).toBe(readingOf(`${w3c}c ::= b`).key);
  });

  test('is not swayed by a brace that is still open', () => {
    expect(readingOf('a = 1*b / "x"\nb = {').label).toBe('ABNF');
  });

  test('is not swayed by layout', () => {
    expect(readingOf('a=b,[c],{b};b="x"|c;c="y","z";').key).toBe(readingOf(rules).key);
  });
});

describe('the model', () => {
  test('places a name inside its angle brackets', () => {
    const [rule] = read('<a  b> ::= x').grammar.rules;
    expect([rule.name, textOf(rule.nameAt), rule.addsAlternatives]).toEqual(['a b', 'a  b', true]);
  });

  test('takes documentation from the comments directly above', () => {
    const { rules } = read('// title\n\n// one\n// two\na ::= b // not for b\nb ::= "x"').grammar;
    expect(rules.map(({ documentation }) => documentation)).toEqual(['one\ntwo', undefined]);
  });

  test.each([
    ['a ::= "x"\na ::= "y"\na ::= "z"', true],
    ['a ::= "x"\na ::= "y"', false],
  ])('takes repeated heads for alternatives where they are a habit: %s', (text, adds) => {
    expect(read(text).grammar.rules[1].addsAlternatives).toBe(adds);
  });

  test('heeds directives', () => {
    const { grammar } = read('%start b\na ::= "x"\nb ::= a c\n@terminals\nc ::= "y"\n@pass a');
    expect(grammar.start).toBe('b');
    expect(grammar.rules.map(({ isDeclaredToken }) => isDeclaredToken)).toEqual([false, false, true]);
    expect(mentionsOf(grammar, 'a').map(({ use }) => use)).toEqual(['word']);
  });

  test('supplies the core rules that an ABNF file does not define', () => {
    const names = read('a = 1*DIGIT\nalpha = "x"').grammar.builtInRules.map(({ name }) => name);
    expect(names).toContain('DIGIT');
    expect(names).not.toContain('ALPHA');
  });

  test.each([
    ['{ parserClass="P" }\nprivate a ::= b {pin=1}\nb ::= <<list a>>', 'Grammar-Kit'],
    ['!ws : \' \' ;\na : b << $0, nil >> ;\nb : "x" ;', 'gocc'],
  ])('outlines %s with one notice', (text, tool) => {
    const { grammar, faults } = read(text);
    expect(faults).toEqual([]);
    expect(grammar.notice?.message).toContain(tool);
    expect(grammar.rules.map(({ name }) => name).slice(-2)).toEqual(['a', 'b']);
  });

  test('keeps a rule until its text or the meaning of its words changes', () => {
    const text = 'a = 1*b\n\nb = "x"\n\nc = "y"\n\nd = "z"\n';
    const { tree, grammar } = read(text);
    const after = (edited: string) => readingOf(edited).lower(parse(edited, readingOf(edited), tree)).rules;
    expect(after(text.replace('"z"', '"w"'))[0]).toBe(grammar.rules[0]);
    expect(show(after(text.replace('b = "x"', 'e = "x"').replace('d =', 'B ='))[0].body)).toBe('<B>{1,}');
  });
});

describe('any text', () => {
  const fragments =
    String.raw`a b = ::= -> : ; . , | / ( ) [ ] { } (* *) /* */ // # -- " ' \ ? * + - < > <a> <? ?> ... @x %x41 3 !! [a-z]`
      .split(' ')
      .concat(' ', '\n', '\n\n', '\r', '\nc = ');
  const texts = SAMPLES.map(([, text]) => text);

  test('is kept whole, and lowers', () => {
    expectLossless((text) => read(text).reading, fragments);
  });

  test.each(['auto', 'iso', 'abnf'])('is read after edits as it is afresh, as %s', (notation) => {
    expectIncremental((text) => read(text, notation).reading, texts, fragments);
  });
});
