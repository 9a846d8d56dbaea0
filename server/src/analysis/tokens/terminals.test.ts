import { describe, expect, it } from 'vitest';
import type { Configuration } from '../../workspace/settings';
import { edited, grammar } from '../../workspace/testing/open';
import { terminals } from './terminals';

const labels = (fileName: string, text: string, configuration?: Configuration) =>
  terminals(grammar(fileName, text, configuration).analysis)
    .all.slice(2)
    .map(({ label }) => label);

function roles(text: string) {
  const {
    analysis,
    grammar: { rules },
  } = grammar('a.ebnf', text);
  const having = (role: string) =>
    rules
      .map(({ name }) => name)
      .filter((name) => terminals(analysis).roleOf(name) === role)
      .join(' ');
  return { tokens: having('token'), parts: having('part') };
}

describe('a declared lexer', () => {
  it('lets a string in a rule reuse only a token of the default state', () => {
    const text = `TOKEN : { <A: "a"> | <N: ["0"-"9"]> } <IN> TOKEN : { <B: "b"> }
      void S() : {} { "a" <ALIAS: "a"> "b" "b" "A" <["0"-"9"]> <EOF> }`;
    expect(labels('a.jj', text)).toEqual(['"a"', '<N>', '"b"', '"b"', '"A"', '<["0"-"9"]>']);
    const known = terminals(grammar('a.jj', text).analysis);
    expect(known.named('ALIAS')).toBe(known.named('A'));
  });
});

describe('an inferred lexer', () => {
  it('takes undefined capitals and externals for terminals, and no empty string', () => {
    const text = 's = NUMBER, given, missing, "", "x", "x" ;';
    expect(labels('a.ebnf', text, { externals: ['given'] })).toEqual(['NUMBER', 'given', '"x"']);
  });

  it('finds words in repeated choices of letters, but not in the phrases that hold them', () => {
    const text = `program = { statement } ; statement = name, "=", number | names ; names = name, { name } ;
      name = letter, { letter | digit } ; number = digit, { digit } ; letter = "a" | "b" ; digit = "0" | "1" ;`;
    expect(roles(text)).toEqual({ tokens: 'name number', parts: 'letter digit' });
  });

  it('finds words made of classes', () => {
    const text = `file ::= (Name | Char | sum)*
      Name ::= First Rest
      First ::= [a-z]
      Rest ::= [a-z0-9]*
      Char ::= "'" [^'] "'"
      sum ::= Digit ("+" Digit)*
      Digit ::= [0-9]`;
    expect(roles(text)).toEqual({ tokens: 'Name Char Digit', parts: 'First Rest' });
  });

  it('takes a number in several pieces for one word, but not a sum', () => {
    const text = `file ::= sum | real
      sum ::= digits "+" digits
      real ::= digits "." digits exponent?
      exponent ::= ("e" | "E") "-"? digits
      digits ::= [0-9]+`;
    expect(roles(text)).toEqual({ tokens: 'real digits', parts: 'exponent' });
  });

  it('takes quoted text for one word', () => {
    const text = `list = { text } ; text = '"', { character }, '"' ; character = ? any but a quote ? ;`;
    expect(roles(text)).toEqual({ tokens: 'text', parts: 'character' });
  });

  it('finds words made of letters that are described, or defined elsewhere', () => {
    const text =
      'list = { name | count } ; name = letter, { letter } ; count = DIGIT, { DIGIT } ; letter = ? any ? ;';
    expect(roles(text)).toEqual({ tokens: 'name count', parts: 'letter' });
  });

  it('takes a comment for one word', () => {
    expect(roles('list = { "a" | comment } ; comment = "//", { ? any ? }, "end" ;').tokens).toBe('comment');
  });

  it('keeps its terminals across an edit, and follows a rule that changes its role', () => {
    const text = 'list ::= name "," item\nitem ::= name name\n\nname ::= [a-z]+\n';
    const before = grammar('a.ebnf', text);
    const name = terminals(before.analysis).named('name');
    const same = edited(before, text.replace('list ::=', 'list ::= item'));
    expect(terminals(same.analysis).named('name')).toBe(name);
    const changed = edited(same, same.text.replace('[a-z]+', '[a-z]+ "(" list ")"'));
    expect(terminals(changed.analysis).roleOf('name')).toBe('syntax');
  });

  it('reads recursion at one end as a loop', () => {
    const text = `<list> ::= <number> | <list> "," <number>
      <number> ::= <digit> | <number> <digit>
      <digit> ::= "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7"`;
    expect(roles(text)).toEqual({ tokens: 'number', parts: 'digit' });
  });

  it.each([
    'start = S ; S = "a", S, "b" | S, S | ;',
    'S = A, A ; A = "a", A | "b", A | "c" ;',
    'name = letter, { letter } ; letter = "a" | "b" ;',
  ])('leaves %s as syntax', (text) => {
    expect(roles(text)).toEqual({ tokens: '', parts: '' });
  });

  it('makes no new terminal of a token rule for the end of the input', () => {
    expect(labels('a.ebnf', 'file ::= "a" EOF\n<?TOKENS?>\nEOF ::= $')).toEqual(['"a"']);
  });

  it('takes the word of a file that declares its tokens', () => {
    const text = 'sum ::= digits PLUS\ndigits ::= DIGIT+\n<?TOKENS?>\nPLUS ::= "+"\nDIGIT ::= [0-9]';
    expect(roles(text)).toEqual({ tokens: 'PLUS DIGIT', parts: '' });
  });
});
