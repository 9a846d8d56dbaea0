import { expect, test } from 'vitest';
import { HEAD, open } from '../../workspace/testing/open';
import { LEGEND, semanticTokens } from './semantic-tokens';

/** Each token but the notation's marks, as "text:type". */
function painted(fileName: string, text: string) {
  const { data } = semanticTokens(open(fileName, text));
  const lines = text.split(/\r\n?|\n/);
  const found = [];
  for (let i = 0, line = 0, column = 0; i < data.length; i += 5) {
    [line, column] = [line + data[i], (data[i] ? 0 : column) + data[i + 1]];
    expect(column + data[i + 2]).toBeLessThanOrEqual(lines[line].length);
    found.push(`${lines[line].slice(column, column + data[i + 2])}:${LEGEND.tokenTypes[data[i + 3]]}`);
  }
  return found.filter((each) => !/:(operator|keyword)$/.test(each));
}

test('JavaCC: rules, tokens and states, also in Java', () => {
  const text = `${HEAD}<S> TOKEN : { <N: "n"> }\nvoid A() : {} { <N> { A(); x.A(N); } }`;
  expect(painted('a.jj', text)).toEqual([
    'S:namespace',
    'N:enumMember',
    'A:function',
    'N:enumMember',
    'A:function',
    'N:enumMember',
  ]);
});

test('a lone backslash in quotes is a string, and no more', () => {
  expect(painted('a.ebnf', "s = '\\', s | 'x' ;")).toEqual([
    's:function',
    "'\\':string",
    's:function',
    "'x':string",
  ]);
});

test('bare terminals are strings', () => {
  expect(painted('a.bnf', '<s> ::= if <a b> +\n<a b> ::= x <s>\n')).toEqual([
    's:function',
    'if:string',
    'a b:function',
    '+:string',
    'a b:function',
    'x:string',
    's:function',
  ]);
});

test('classes, and the rules that are tokens', () => {
  expect(painted('a.ebnf', 's ::= word s?\nword ::= [a-z]+').slice(-2)).toEqual([
    'word:enumMember',
    '[a-z]:regexp',
  ]);
});

test.each(['\n', '\r\n', '\r'])('a comment is split at line ends %j', (end) => {
  expect(painted('a.ebnf', `(* 😀${end}${end} b *) s = "x" ;${end}`)).toEqual([
    '(* 😀:comment',
    ' b *):comment',
    's:function',
    '"x":string',
  ]);
});
