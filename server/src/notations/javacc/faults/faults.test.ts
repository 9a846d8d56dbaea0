import { describe, expect, test } from 'vitest';
import { HEAD } from '../../../workspace/testing/open';
import { read } from '../testing/read';

const RULE = '\nvoid S() : {} { "x" }';
const options = (settings: string) => `options { ${settings} }\n${HEAD}${RULE}`;
const rule = (expansion: string) => `${HEAD}void S() : {} { ${expansion} }`;

test.each([
  [options('STATICK = false;'), 'invalid-option', 'STATICK', 'Did you mean STATIC?'],
  [options('MULTI = true;'), 'invalid-option', 'MULTI', 'an option of JJTree'],
  [options('STATIC = "no";'), 'invalid-option', '"no"', 'takes true or false'],
  [options('OUTPUT_LANGUAGE = "rust";'), 'invalid-option', '"rust"', '"java" or "c++"'],
  [options('STATIC = true; static = false;'), 'invalid-option', 'static', 'set already'],
  [options('COMMON_TOKEN_ACTION = true;'), 'invalid-option', 'COMMON_TOKEN_ACTION', 'does not declare'],
  [`PARSER_BEGIN(P) class P {} PARSER_END(Q)${RULE}`, 'invalid-declaration', 'Q', 'which is P'],
  [`PARSER_BEGIN(P) class Q { class P {} } PARSER_END(P)${RULE}`, 'invalid-declaration', 'P', 'only Q'],
  [`PARSER_BEGIN(P) class P {}${RULE}`, 'syntax-error', 'PARSER_BEGIN', 'no PARSER_END'],
  [RULE, 'syntax-error', 'void', 'Expected the parser class'],
  [`${HEAD}options {}${RULE}`, 'syntax-error', 'options', 'comes first'],
  [`${HEAD}TOKEN_MGR_DECLS : {} TOKEN_MGR_DECLS : {}`, 'invalid-declaration', 'TOKEN_MGR_DECLS', 'only one'],
  [`${HEAD}<A, A> SKIP : { " " }`, 'invalid-declaration', 'A', 'twice'],
  [`${HEAD}TOKEN : { <A: ["z"-"a"]> }`, 'invalid-token', '"z"-"a"', 'Write "a"-"z"'],
  [`${HEAD}TOKEN : { <A: ["ab"]> }`, 'invalid-token', '"ab"', 'exactly one character'],
  [`${HEAD}TOKEN : { <A: ["😀"]> }`, 'invalid-token', '"😀"', 'beyond U+FFFF'],
  [`${HEAD}TOKEN : { <A: []> }`, 'invalid-token', '[]', 'matches nothing'],
  [`${HEAD}TOKEN : { <#A: "a"> : B }`, 'invalid-token', ': B', 'private'],
  [`${HEAD}TOKEN : { <EOF> {} }`, 'invalid-token', '<EOF>', '<*> TOKEN'],
  [`${HEAD}<*> TOKEN : { <EOF> {} | <EOF> {} }`, 'invalid-token', '<EOF>', 'only once'],
  [`${HEAD}// C:\\users${RULE}`, 'syntax-error', '\\u', 'even in a comment'],
  [rule('"a" LOOKAHEAD(2) "b"'), 'misplaced-lookahead', 'LOOKAHEAD(2)', 'no choice'],
  [rule('( LOOKAHEAD(2) "a" ) | "b"'), 'misplaced-lookahead', 'LOOKAHEAD(2)', 'no choice'],
  [
    rule('LOOKAHEAD([ LOOKAHEAD(2) "a" ]) "a" | "b"'),
    'misplaced-lookahead',
    'LOOKAHEAD(2)',
    'Inside another',
  ],
  [rule('LOOKAHEAD("a" { f(); }) "a" | "b"'), 'invalid-declaration', '{ f(); }', 'never runs'],
  [rule('try { "a" }'), 'invalid-declaration', 'try', 'catch'],
  [rule('<#A: "a">'), 'invalid-token', '<#A: "a">', 'cannot be defined in a production'],
  [rule('"a" #A "b" #B'), 'syntax-error', '#A', '.jjt'],
])('%s', (text, code, underlined, words) => {
  expect(read(text).faults).toMatchObject([{ code, underlined, message: expect.stringContaining(words) }]);
});

test("JavaCC 8's options are no fault, nor JJTree's in a .jjt file", () => {
  expect(read(options('CODE_GENERATOR = "Java"; MULTI = true;'), { fileName: 'a.jjt' }).faults).toEqual([]);
});

test('an empty list is only a warning in a private token that nothing uses', () => {
  expect(read(`${HEAD}TOKEN : { <#A: []> }`).faults).toMatchObject([{ severity: 'warning' }]);
  expect(read(`${HEAD}TOKEN : { <#A: []> | <B: <A>> }`).faults[0]).not.toHaveProperty('severity');
});

test('C++ is not checked as Java, even while the options are broken', () => {
  const rest = `PARSER_BEGIN(P) PARSER_END(P)\nconst Node* S(std::string &s) : { Token *t; } { "a" { t->next; } }`;
  expect(read(rest, { javaccOptions: { OUTPUT_LANGUAGE: 'c++' } }).faults).toEqual([]);
  expect(read(`options { OUTPUT_LANGUAGE = "c++;\n}\n${rest}`).faults).toHaveLength(1);
  expect(read(rest).faults.length).toBeGreaterThan(1);
});

describe('a template', () => {
  test.each([
    ['FreeMarker', `${HEAD}void A() : {} { "a"\n<#list more as m> | \${m}() </#list> }${RULE}`],
    [
      'placeholders',
      `PARSER_BEGIN(\${name}) class \${name} {} PARSER_END(\${name})\nvoid A() : {} { "a" }${RULE}`,
    ],
    ['cpp', `${HEAD}#include "tokens.jj"\nvoid A() : {} { "a" }${RULE}`],
  ])('with %s gets a notice and keeps its rules', (engine, text) => {
    const { grammar, names } = read(text);
    expect(grammar.notice).toMatchObject({ code: 'template', message: expect.stringContaining(engine) });
    expect(names).toEqual(['A', 'S']);
  });

  test.each([
    'TOKEN : { <#list',
    'void A() : {} { ${x} }',
    '#if',
    'void A() : {} { "${a}" "</#if>" /* ${b} */ ( }',
  ])('is not what %s makes of a grammar', (line) =>
    expect(read(`${HEAD}${line}${RULE}`).grammar.notice).toBeUndefined(),
  );
});
