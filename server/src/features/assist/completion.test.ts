import { expect, test } from 'vitest';
import type { TextEdit } from 'vscode-languageserver-types';
import { HEAD, open } from '../../workspace/testing/open';
import { diagnose } from '../diagnostics';
import { marked } from '../navigation/testing/marked';
import { completion } from './completion';
import { signatureHelp } from './signature-help';

const BEFORE = `${HEAD}TOKEN : { <N: (<D>)+> | <#D: ["0"-"9"]> }\n<S> SKIP : { <BLANK: " "> }\n`;
const AFTER = '\nvoid Pair(int left, Map<A, B> right) : {} { <N> }\n';
const IN_RULE = ['A', 'Pair', '<N>', '<EOF>', 'LOOKAHEAD'];

function offered(fileName: string, source: string, snippets = false) {
  const { document, offset } = marked(fileName, source);
  const items = completion(document, offset, { snippets, insertReplace: false });
  const accept = (label: string) => {
    const { range, newText } = items.find((item) => item.label === label)!.textEdit as TextEdit;
    return document.text.slice(0, document.offsetAt(range.start)) + newText + document.text.slice(offset);
  };
  return { labels: items.map(({ label }) => label), accept };
}

test.each([
  ['void A() : {} { ‸ }', IN_RULE],
  ['void A() : {} { ( "a" | Pa‸ }', IN_RULE],
  ['void A() : {} { "a" ‸', IN_RULE],
  ['void A() : {} { try { LOOKAHEAD(‸', IN_RULE],
  ['void A() : {} { <‸ }', ['N', 'EOF']],
  ['TOKEN : { <X: <‸> }', ['D', 'N', 'BLANK', 'X']],
  ['TOKEN : { <‸ }', []],
  ['TOKEN : { "x" : ‸ }', ['DEFAULT', 'S']],
  ['<S, ‸> TOKEN : { "x" }', ['DEFAULT', 'S']],
  ['<S> ‸', ['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN']],
  ['TOKEN : { "x" { SwitchTo(‸); } }', ['DEFAULT', 'S']],
  ['void A() : {} { { if (t.kind == ‸', ['N', 'BLANK']],
  ['void A() : { ‸ } { "a" }', []],
  ['void A() : {} { Pair(‸) }', []],
  ['void A() : {} { "a ‸" }', []],
  ['void A() : {} { "a" /* ‸ */ }', []],
  ['void A() : {} { "a" // ‸\n }', []],
])('JavaCC: %j', (source, labels) => {
  expect(offered('a.jj', BEFORE + source + AFTER).labels).toEqual(labels);
});

test('what is there already is not inserted again', () => {
  const inRule = (text: string, label: string) =>
    offered('a.jj', `${BEFORE}void A() : {} { ${text} }`).accept(label);
  for (const text of ['‸', 'A‸()']) expect(inRule(text, 'A')).toMatch(/\{ A\(\) \}$/);
  for (const text of ['<‸', '<N‸>']) expect(inRule(text, 'N')).toMatch(/\{ <N> \}$/);
});

test('options not yet set, and their values', () => {
  const { labels } = offered('a.jj', 'options { STATIC = false; ‸ }');
  expect(['STATIC', 'LOOKAHEAD', 'MULTI'].filter((name) => labels.includes(name))).toEqual(['LOOKAHEAD']);
  expect(offered('a.jjt', 'options { ‸ }').labels).toContain('MULTI');
  expect(offered('a.jj', 'options { STATIC = ‸ }').labels).toEqual(['true', 'false']);
  expect(offered('a.jj', 'options { OUTPUT_LANGUAGE = ‸; }').labels).toEqual(['"java"', '"c++"']);
});

test('snippets are for the editors that know them, and a new grammar for a new file', () => {
  expect(offered('a.jj', `${BEFORE}‸`, true).labels).toEqual(expect.arrayContaining(['production', 'TOKEN']));
  expect(offered('a.jj', `${BEFORE}‸`, true).labels).not.toContain('grammar');
  expect(offered('a.jj', `${BEFORE}‸`).labels).not.toContain('production');
});

test.each(['Sums.jj', 'sums.ebnf'])('the snippet for a new %s is a grammar with no fault', (name) => {
  const text = offered(name, '‸', true)
    .accept('grammar')
    .replace(/\$\{\d:([^}]*)\}|\$0/g, '$1')
    .replace(/\\([\\}])/g, '$1');
  const document = open(name, text);
  expect(document.grammar.rules).not.toEqual([]);
  expect(diagnose(document, (error) => expect.fail(`${error}`))).toEqual([]);
});

test.each([
  ['a.ebnf', 's = a, ‸ ;\na = missing ;\n', ['s', 'a', 'missing']],
  ['a.ebnf', 's = a, ty‸ ;\na = "x" ;\n', ['s', 'a']],
  ['a.ebnf', 's = missing ;\n‸', ['missing']],
  ['a.ebnf', 's = "a ‸" ;\n', []],
  ['a.ebnf', 's = "a" (* ‸ *) ;\n', []],
  ['a.bnf', '<s> ::= <a b> <‸\n<a b> ::= x\n', ['<s>', '<a b>']],
])('%s: %j', (name, source, labels) => {
  expect(offered(name, source).labels).toEqual(labels);
});

test('a name with spaces is completed whole', () => {
  expect(offered('a.bnf', '<s> ::= <a ‸\n<a b> ::= x\n').accept('<a b>')).toMatch(/^<s> ::= <a b>\n/);
  expect(offered('a.ebnf', 's = "x", left s‸ ;\nleft side = "y", "z" ;').accept('left side')).toMatch(
    /^s = "x", left side ;/,
  );
});

test.each([
  ['Pair(‸) }', 'int left'],
  ['Pair(f(1, 2), ‸', 'Map<A, B> right'],
  ['{ Pair("a,b"‸); } }', 'int left'],
  ['{ other.Pair(‸); } }', undefined],
  ['Pair(1, 2) ‸ }', undefined],
])('signature help in %j', (source, parameter) => {
  const { document, offset } = marked('a.jj', `${BEFORE}void A() : {} { ${source}${AFTER}`);
  const help = signatureHelp(document, offset);
  const [signature] = help?.signatures ?? [];
  expect(
    signature?.label.slice(...(signature.parameters![help!.activeParameter!].label as [number, number])),
  ).toBe(parameter);
});
