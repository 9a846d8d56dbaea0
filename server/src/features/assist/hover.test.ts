import { expect, test } from 'vitest';
import type { MarkupContent, MarkupKind } from 'vscode-languageserver-types';
import { HEAD } from '../../workspace/testing/open';
import { withProofs } from '../diagnostics';
import { marked } from '../navigation/testing/marked';
import { hover } from './hover';

function shown(fileName: string, source: string, kind: MarkupKind = 'plaintext') {
  const { document, offset } = marked(fileName, source);
  return (hover(document, offset, [], kind)?.contents as MarkupContent | undefined)?.value.split('\n\n');
}

const TOKENS = `${HEAD}TOKEN : { <N: (<D>)+> | <#D: ["0"-"9"]> }\nSKIP : { "#" : C }\n<C> SKIP : { "\\n" : DEFAULT | <~[]> }\n`;

test('a production: its definition without code, its comment and its facts', () => {
  const source = `${TOKENS}void S() : {} { ‸Sum(1) ";" <EOF> }
/** A sum. */
int Sum(int depth) : { int n; } { t = <N> { n = 1; } ( "+" n = Sum(depth + 1) #Add(2) )? | "(" Sum(0) ")" }`;
  expect(shown('a.jjt', source)).toEqual([
    'int Sum(int depth) : {} { <N> [ "+" Sum() ] | "(" Sum() ")" }',
    'A sum.',
    'Can be empty: no',
    'Starts with: <N> or "("',
    'Followed by: ";" or ")"',
    'Shortest sentence: <N>',
  ]);
});

test('a rule that can be empty, and can end the input', () => {
  expect(shown('a.ebnf', 's = "go", ‸rest ;\nrest = [ "on", "and" ] ;')).toEqual([
    'rest = [ "on", "and" ] ;',
    'Can be empty: yes',
    'Starts with: "on"',
    'Followed by: the end of the input',
  ]);
});

test('a long production gets a line for each alternative, and is cut', () => {
  const alternatives = Array.from({ length: 30 }, (_, i) => `"word${i}"`).join(' | ');
  const [definition, , first] = shown('a.jj', `void ‸A() : {} { ${alternatives} }`)!;
  expect(definition).toMatch(/^void A\(\) : \{\} \{\n {2}"word0"\n\| "word1"\n[^]*… 21 more lines$/);
  expect(first).toMatch(/"word10" or 19 more$/);
});

test('no claim is made of a broken rule', () => {
  expect(shown('a.ebnf', 's = ‸a ;\na = ( "x" ;\n')?.at(-1)).toMatch(/syntax error/);
});

test('a token: its pattern, state and a sample', () => {
  const [pattern, state, sample] = shown('a.jj', `${TOKENS}void S() : {} { <‸N> }`)!;
  expect([pattern, state]).toEqual(['TOKEN : { <N: (<D>)+> }', 'Lexical state: DEFAULT']);
  expect(sample).toMatch(/^Sample: "\d"$/);
});

test('a token rule has a sample too', () => {
  expect(shown('a.ebnf', 's ::= ‸name "=" s?\nname ::= [a-z]+\n')?.at(-1)).toMatch(/^Sample: "[a-z]"$/);
});

test('a lexical state', () => {
  expect(shown('a.jj', TOKENS.replace('<C>', '<‸C>'))?.slice(1)).toEqual([
    'Tokens: "\\n" and <~[]>',
    'Entered after: "#"',
    'Left after: "\\n"',
  ]);
});

test('an option, in any case, and a keyword', () => {
  expect(shown('a.jj', 'options { ‸static_ = true; }')).toBeUndefined();
  expect(shown('a.jj', 'options { ‸Lookahead = 2; }')?.at(-1)).toBe('Default: 1');
  expect(shown('a.jj', '‸SKIP : { " " }')?.[0]).toMatch(/thrown away/);
});

test("a grammar's text stays text in Markdown", () => {
  const source =
    'options {}\n/** [x](command:y) <img src=z> `a` http://h\n# big */\nvoid ‸A() : {} { "```" | "`" }';
  expect(shown('a.jj', source, 'markdown')?.slice(0, 4)).toEqual([
    '````javacc\nvoid A() : {} { "```" | "`" }\n````',
    '\\[x\\](command:y) \\<img src=z\\> \\`a\\` http\\://h\n\\# big',
    '**Can be empty:** no',
    '**Starts with:** ````"```"```` or ``"`"``',
  ]);
});

test("a fault's detail shows where the fault is, and nowhere else", () => {
  const { document, offset } = marked('a.ebnf', 's = "a" ‸| "a" ;');
  const at = document.grammar.rules[0].body.at;
  const diagnostics = withProofs(
    document,
    [],
    [{ code: 'ambiguity', at, message: 'Two', detail: 's\n└─ ```' }],
  );
  expect(hover(document, offset, diagnostics, 'markdown')?.contents).toMatchObject({
    value: '````text\ns\n└─ ```\n````',
  });
  expect(hover(document, 2, diagnostics, 'markdown')).toBeUndefined();
});

test('parentheses that group nothing once the actions are gone are left out', () => {
  const source = 'void ‸A() : {} { ( ( "a" { f(); } ) ( "b" | { g(); } ) ) ( { h(); } ) ( ( "c" | "d" ) )+ }';
  expect(shown('a.jj', source)?.[0]).toBe('void A() : {} { "a" ( "b" | {} ) ( "c" | "d" )+ }');
});

test('no claim rests on text that the grammar does not describe', () => {
  expect(shown('a.jj', 'void ‸A() : {} { "(" ")" | B() }\nJAVACODE void B() {}')?.slice(1)).toEqual([
    'Can be empty: not known',
    'Starts with: "(" or text that the grammar does not describe',
    'Followed by: the end of the input',
  ]);
});
