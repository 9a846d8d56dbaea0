import { describe, expect, test } from 'vitest';
import { DocumentHighlightKind } from 'vscode-languageserver-types';
import { HEAD, open } from '../../workspace/testing/open';
import { definition } from './definition';
import { highlights, referenceCounts, references } from './references';
import { marked, withMarks } from './testing/marked';

const parser = (members: string) => `PARSER_BEGIN(P) class P { ${members} } PARSER_END(P)\n`;

describe('definition', () => {
  test.each([
    ['a production', 'a.jj', 'void A() : {} { ‸B() } void «B»() : {} { "b" }'],
    ['from the end of a name', 'a.jj', 'void A() : {} { B‸() } void «B»() : {} { "b" }'],
    ['a token, not the rule of its name', 'a.jj', 'TOKEN : { <«N»: "n"> } void N() : {} { <‸N> }'],
    ['a private token', 'a.jj', 'TOKEN : { <N: (<‸D>)+> | <#«D»: "1"> }'],
    ['a token that a rule names', 'a.jj', 'void A() : {} { <«N»: "n"> <‸N> }'],
    ['a string', 'a.jj', 'TOKEN : { <«PLUS»: "+"> } void A() : {} { "‸+" }'],
    ['a string in another case', 'a.jj', 'TOKEN [IGNORE_CASE] : { <«IF»: "if"> } void A() : {} { "‸IF" }'],
    ['a string of another state', 'a.jj', '<S> TOKEN : { <P: "+"> } void A() : {} { «"+"» "‸+" }'],
    ['a state', 'a.jj', 'SKIP : { "a" : ‸S } <«S»> SKIP : { "b" } <«S», T> MORE : { "c" }'],
    ['the default state', 'a.jj', '«SKIP» : { "a" : S } <S> SKIP : { "b" : ‸DEFAULT }'],
    ['a call in Java', 'a.jj', 'void A() : {} { { ‸B(); } } void «B»() : {} { "b" }'],
    ['past a syntax error', 'a.jj', 'void A() : {} { ) ‸B() }\nvoid «B»() : {} { "b" }'],
    ['nothing in a comment', 'a.jj', 'void A() : {} { /* ‸A() */ "a" }'],
    ['repeated heads', 'a.bnf', '<s> ::= <‸a>\n<«a»> ::= x\n<«a»> ::= y\n'],
    ['a name with spaces', 'a.ebnf', 's = left ‸side, "x" ;\n«left side» = "a", "b" ;\n'],
    ['nothing for a core rule', 'a.abnf', 's = 1*‸DIGIT / "x"\n'],
  ])('%s', (_, name, source) => {
    const { document, offset, expected } = marked(name, source);
    expect(withMarks(document, definition(document, offset))).toBe(expected);
  });
});

describe('references', () => {
  const RULE = 'void «‸A»() : {} { "a" }\n';
  const TOKEN = 'TOKEN : { <«‸N»: "n"> }\n';
  const action = (code: string) => `void B() : {} { { ${code} } }\n`;

  test.each([
    ['strings and lookaheads', `${TOKEN}void A() : {} { LOOKAHEAD(<«N»>) «"n"» | <«N»> }`],
    ['plain calls', HEAD + RULE + action('«A»(); this.«A»(); if (x) «A»(); return «A»();')],
    [
      "no other object's method",
      HEAD + RULE + action('list.A(); f().A(); new A(); A a; "A()".length(); /* A() */'),
    ],
    [
      'calls on a parser',
      parser('void m() { P p = new P(in); p.«A»(); new P(in).«A»(); P.«A»(); Q q; q.A(); }') + RULE,
    ],
    ['no overload', parser('void A(int n) { «A»(); A(n - 1); }') + RULE],
    ['no method of the token manager', `${HEAD + RULE}TOKEN : { "x" { A(); } }`],
    ['no node name', `${HEAD + RULE}void B() #A : {} { «A»() #A(1) }`],
    ['constants', HEAD + TOKEN + action('if (t.kind == «N») f(«N», PConstants.«N»); int k = c ? «N» : 0;')],
    ['no member or type', HEAD + TOKEN + action('Op.N.f(); x = Op.N; N n = (N) o; List<N> l; N.f();')],
    ['no local', HEAD + TOKEN + action('{ int N = 1; f(N); } f(«N»);')],
    ["no production's variable", `${HEAD + TOKEN}void B() : { Token N; } { N = <«N»> { f(N); } }`],
    ['no parameter', `${HEAD + TOKEN}void B(int N) : {} { { f(N); } }`],
    ['no field', parser('static final String N = "";') + TOKEN + action('f(N);')],
    ['no constant of an enum', parser('enum Op { N, M }') + TOKEN],
    ['labels', HEAD + TOKEN + action('switch (t.kind) { case «N»: } Op op; switch (op) { case N: }')],
    ['states', `${HEAD}<«‸S»> SKIP : { "a" : «S» | "b" { if (curLexState != «S») SwitchTo(«S»); } }`],
    ['unread calls', `${HEAD + RULE}void B() : {} { ) «A»() "A" }\n`],
    ['unread tokens', `${HEAD + TOKEN}void B() : {} { ) <«N»> "N" }\n`],
  ])('%s', (_, source) => {
    const { document, offset, expected } = marked('a.jjt', source);
    expect(withMarks(document, references(document, offset, true))).toBe(expected);
  });

  test.each([
    ['a.abnf', 's = «Item» 1*«ITEM»\n«‸item» = "a" / "b"\n'],
    ['a.ebnf', 's = «"‸+"», a, «\'+\'» ;\na = "-" ;\n'],
    ['a.ebnf', 's = «"+"», «PLUS» ;\n«‸PLUS» = "+" ;\n'],
    ['a.ebnf', 's = a ) «b», "b" ;\na = "x" ;\n«‸b» = "y" ;\n'],
  ])('in %s: %j', (name, source) => {
    const { document, offset, expected } = marked(name, source);
    expect(withMarks(document, references(document, offset, true))).toBe(expected);
  });

  test('the definition is left out on request, and highlighted as a write', () => {
    const { document, offset, expected } = marked('a.ebnf', '‸s = "(", «s», ")" | "x" ;');
    expect(withMarks(document, references(document, offset, false))).toBe(expected);
    const { Read, Write } = DocumentHighlightKind;
    expect(highlights(document, offset).map(({ kind }) => kind)).toEqual([Write, Read]);
  });
});

test('reference counts show only when they are asked for', () => {
  const text = 'TOKEN : { <N: "n"> }\nvoid A() : {} { <N> "n" B() }\nvoid B() : {} { "b" }';
  expect(referenceCounts(open('a.jj', text))).toEqual([]);
  const lenses = referenceCounts(open('a.jj', text, { codeLens: { references: true } }));
  expect(lenses.map(({ command }) => command?.title)).toEqual([
    '2 references',
    '0 references',
    '1 reference',
  ]);
});
