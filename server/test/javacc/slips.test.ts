import { expect, test } from 'vitest';
import { HEAD } from '../../src/workspace/testing/open';
import { compareWithJavacc } from './testing/compare';

const RULE = 'void S() : {} { "x" }';
const file = (text: string) => ({ name: 'slip.jj', text: `${text}\n` });
const options = (settings: string) => file(`options {\n${settings}\n}\n${HEAD}${RULE}`);
const tokens = (section: string) => file(`${HEAD}${section}\n${RULE}`);
const rule = (expansion: string) => file(`${HEAD}void S() : {} {\n${expansion}\n}\nvoid T() : {} { "t" }`);
const action = (java: string) => rule(`"x" { ${java} }`);

const REFUSED = [
  file(''),
  file(HEAD),
  file(RULE),
  file(`${HEAD}options { STATIC = false; }\n${RULE}`),
  file(`${HEAD}${HEAD}${RULE}`),
  file(`PARSER_BEGIN(P) class P {} PARSER_END(Q)\n${RULE}`),
  file(`PARSER_BEGIN(P) class Q {} PARSER_END(P)\n${RULE}`),
  file(`PARSER_BEGIN(P) class P {} class P {} PARSER_END(P)\n${RULE}`),
  file(`PARSER_BEGIN(P) class P { int n } PARSER_END(P)\n${RULE}`),
  file(`${HEAD}static void S() : {} { "x" }`),
  file(`${HEAD}S() : {} { "x" }`),
  file(`${HEAD}void S(int) : {} { "x" }`),
  file(`${HEAD}void S() : { "x" }`),
  file(`${HEAD}void S() #Node : {} { "x" }`),
  file(`${HEAD}// C:\\users\n${RULE}`),
  options('STATIC = false'),
  options('STATIC = no;'),
  tokens('TOKEN : { }'),
  tokens('TOKEN : { <A: "a"> <B: "b"> }'),
  tokens('TOKEN : { <A: "a"> | }'),
  tokens('TOKEN : { <A: "a"+> }'),
  tokens("TOKEN : { <A: 'a'> }"),
  tokens('TOKEN : { <A: "\\d"> }'),
  tokens('TOKEN : { <A: "\\u000a"> }'),
  tokens('TOKEN : { <A: "\\u0022"> }'),
  tokens('TOKEN : { <A: "\\u005c"> }'),
  tokens('TOKEN : { <if: "if"> }'),
  tokens('TOKEN : { <SKIP: "skip"> }'),
  tokens('TOKEN : { <template: "t"> }'),
  tokens('TOKEN : { <A: "a" <EOF>> }'),
  tokens('TOKEN : { <A: ["ab"]> }'),
  tokens('TOKEN : { <A: [""]> }'),
  tokens('TOKEN : { <A: ["z"-"a"]> }'),
  tokens('TOKEN : { <A: []> }'),
  tokens('TOKEN : { <#A: "a"> { n++; } }'),
  tokens('TOKEN : { <#A: "a"> : DEFAULT }'),
  tokens('<A, A> TOKEN : { "a" }'),
  tokens('TOKEN : { <EOF> { n++; } }'),
  tokens('<*> SKIP : { <EOF> { n++; } }'),
  tokens('<*> TOKEN : { <EOF> { n++; } | <EOF> { n--; } }'),
  tokens('TOKEN_MGR_DECLS : {}\nTOKEN_MGR_DECLS : {}'),
  rule(''),
  rule('"a" |'),
  rule('T'),
  rule('T()*'),
  rule('LOOKAHEAD(2)'),
  rule('LOOKAHEAD(0x2) "a" | "b"'),
  rule('LOOKAHEAD() "a" | "b"'),
  rule('LOOKAHEAD(2,) "a" | "b"'),
  rule('LOOKAHEAD({ ok(); }) "a" | "b"'),
  rule('try { "a" }'),
  rule('<#A: "a">'),
  rule('n = ( T() )'),
  action('n = 1'),
  action('f(1;'),
  action('else n++;'),
  action('n + 1;'),
  action("c = 'ab';"),
  action('s = "\\d";'),
  action('int class;'),
];

const ACCEPTED = [
  options('COLOUR = true;'),
  options('MULTI = true;'),
  options('STATIC = 1;'),
  options('LOOKAHEAD = 0;'),
  options('static = false;\nSTATIC = true;'),
  options('JAVA_TEMPLATE_TYPE = "old";'),
  options('COMMON_TOKEN_ACTION = true;'),
  tokens('TOKEN : { <A: "a"> }\nSKIP : { <A> }'),
  tokens('<*> TOKEN : { <EOF> { n++; } }'),
  tokens('TOKEN : { <A: ("a"){2,} ("b"){2} "\\0\\177\\u005c\\u005c"> }'),
  tokens('TOKEN : { <#UNUSED: []> }'),
  tokens('TOKEN : { <\\u0041B: "a"> | <C: <AB> "c"> }'),
  tokens('TOKEN_MGR_DECLS :'),
  tokens('\f// C:\\\\users'),
  rule('"a" LOOKAHEAD(2) "b"'),
  rule('LOOKAHEAD(2) "a" "b"'),
  rule('( LOOKAHEAD(2) "a" "b" ) | "c"'),
  rule('[ ( LOOKAHEAD(2) "a" "b" ) ] "c"'),
  rule('try { LOOKAHEAD(2) "a" } finally {}'),
  rule('"a" LOOKAHEAD({ ok() }) "b"'),
  rule('"a" LOOKAHEAD(0) "b"'),
  rule('"a" LOOKAHEAD("b", { ok() }) "b"'),
  rule('LOOKAHEAD("a" { ok(); }) "a" | "b"'),
  rule('LOOKAHEAD(\nLOOKAHEAD(2) "a" "b" | "c") "a" | "b"'),
  rule('a.b[0] = T() this.t = "a" f().t = "b" ((A) a).t = "c" s = "d".image'),
  action('SKIP: { n++; } switch (n) { case TOKEN: { n--; } }'),
  action('int[] a = { 1, 2, }, b[]; n >>>= a.length > 1 ? (int) -1.5e-3 : 0x1F; x;'),
];

test('reports an error wherever JavaCC refuses a grammar', () => {
  const { verdicts, disagreements } = compareWithJavacc(REFUSED);
  expect(REFUSED.filter((_, index) => verdicts[index].isAccepted)).toEqual([]);
  expect(disagreements).toEqual([]);
});

test("gives JavaCC's warnings and no error for the odd things that it accepts", () => {
  const { verdicts, disagreements } = compareWithJavacc(ACCEPTED);
  expect(ACCEPTED.filter((_, index) => !verdicts[index].isAccepted)).toEqual([]);
  expect(disagreements).toEqual([]);
});
