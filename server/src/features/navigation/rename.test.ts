import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { prepareRename, rename } from './rename';
import { marked } from './testing/marked';

function renamed(fileName: string, source: string, name: string) {
  const { document, offset } = marked(fileName, source);
  const result = rename(document, offset, name);
  if ('refusal' in result) return result.refusal;
  return TextDocument.applyEdits(
    TextDocument.create('', '', 0, document.text),
    result.changes![document.uri],
  );
}

const JAVACC = `PARSER_BEGIN(P) class P { int depth; void helper() {} } PARSER_END(P)
TOKEN : { <PLUS: "+"> : TAG } <TAG> TOKEN : { <END: ">"> { SwitchTo(DEFAULT); } }
void Sum() : {} { Term() ( "+" { int op = PLUS; } Term() )* }
void Term() : {} { <PLUS> { token_source.SwitchTo(TAG); Term(); } }
`;
const on = (word: string) => JAVACC.replace(word, `‸${word}`);

test.each(['Term', 'PLUS', 'TAG'])('%s is renamed in the grammar and in Java', (word) => {
  expect(renamed('a.jj', on(word), 'Other')).toBe(JAVACC.replaceAll(word, 'Other'));
});

test.each([
  ['Term', 'Sum', 'There is already a rule named Sum, on line 3.'],
  ['PLUS', 'TAG', 'There is already a lexical state named TAG, on line 2.'],
  ['TAG', 'END', 'There is already a token named END, on line 2.'],
  ['Term', 'class', 'class is a reserved word in Java.'],
  ['PLUS', 'EOF', 'EOF is a reserved word in JavaCC.'],
  ['Term', '2nd', '"2nd" is not a Java name.'],
  ['Term', ' ', 'The new name is empty.'],
  ['Term', 'getToken', 'The generated parser already has a method named getToken.'],
  ['Term', 'helper', 'The parser class already has a method named helper.'],
  ['PLUS', 'depth', 'The parser class already has a field named depth.'],
  ['PLUS', 'op', 'The name op already means something else'],
  ['DEFAULT', 'MAIN', 'DEFAULT is built into JavaCC'],
  ['"+" {', 'ADD', 'This string stands for PLUS.'],
  ['depth', 'level', 'Only the name of a rule, a token or a lexical state can be renamed.'],
])('%s is not renamed to %j', (word, name, reason) => {
  expect(renamed('a.jj', on(word), name)).toContain(reason);
});

test.each([
  [
    'a.bnf',
    '<s> ::= <‸old name> x\n<old name> ::= y\n',
    'new name',
    '<s> ::= <new name> x\n<new name> ::= y\n',
  ],
  ['a.bnf', '<s> ::= <‸a> a\n<a> ::= y\n', '<b>', '<s> ::= <b> a\n<b> ::= y\n'],
  ['a.abnf', 's = 1*ITEM / Item\n‸item = "a"\n', 'part', 's = 1*part / part\npart = "a"\n'],
  ['a.abnf', 's = 1*ITEM / "b"\n‸item = "a"\n', 'Item', 's = 1*Item / "b"\nItem = "a"\n'],
  ['a.ebnf', 's = ‸a  b, "x" ;\na b = "y", "z" ;\n', 'c d', 's = c d, "x" ;\nc d = "y", "z" ;\n'],
  ['a.ebnf', 's = ‸trem, "x" ;\nterm = "y" ;\n', 'term', 's = term, "x" ;\nterm = "y" ;\n'],
  ['a.ebnf', '%start s\n‸s = "x" ;\n', 'top', '%start top\ntop = "x" ;\n'],
  ['a.ebnf', 's = "x" ) a ;\n‸a = "y" ;\n', 'b', 's = "x" ) b ;\nb = "y" ;\n'],
])('in %s, %j becomes %j', (fileName, source, name, result) => {
  expect(renamed(fileName, source, name)).toBe(result);
});

test.each([
  ['a.abnf', 's = 1*a / b\n‸a = "a"\nb = "b"\n', 'B', 'There is already a rule named b, on line 3.'],
  ['a.abnf', 's = 1*a / "b"\n‸a = "a"\n', 'a_b', 'is not an ABNF name'],
  ['a.abnf', 's = 1*‸DIGIT / "b"\n', 'number', 'DIGIT is built into ABNF'],
  ['a.ebnf', 's ::= a+\n‸a ::= "a"\n', 'two words', 'cannot hold a space'],
  ['a.ebnf', 's = a ;\n‸a = "a" ;\n', 'a|b', 'is not a name'],
  ['a.ebnf', 'E -> E + ‸T | T\nT -> id | ( E )\n', 'id', 'would be read differently'],
])('in %s, %j does not become %j', (fileName, source, name, reason) => {
  expect(renamed(fileName, source, name)).toContain(reason);
});

test('the name is offered without its angle brackets', () => {
  const { document, offset } = marked('a.bnf', '<s> ::= <a ‸b>\n<a b> ::= y\n');
  expect(prepareRename(document, offset)).toEqual({
    placeholder: 'a b',
    range: document.rangeAt({ start: 9, end: 12 }),
  });
});

test('a production is not renamed where an overload could be meant', () => {
  const text = `PARSER_BEGIN(P) class P { void A(Map<K, V> map) { A(1); } } PARSER_END(P)
    void ‸A(int n) : {} { "a" }`;
  expect(renamed('a.jj', text, 'B')).toContain('cannot be told apart');
});
