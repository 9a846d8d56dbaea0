import { describe, expect, it } from 'vitest';
import { codesOf, diagnosticsOf } from '../../checks/testing/expect-diagnostics';
import { HEAD, open } from '../../workspace/testing/open';
import { bestFixOf, fixesOf } from '../rewriting/testing/actions';
import { quickFixes } from './quick-fixes';

const rule = (body: string) => `void A() : {} { ${body} }\n`;

describe('an undefined name', () => {
  it('is changed to the near one, created, or silenced', () => {
    expect(Object.entries(fixesOf('a.ebnf', 'list = itme ;\nitem = "word" ;\n', 'undefined-rule'))).toEqual([
      ['Change to item', 'list = item ;\nitem = "word" ;\n'],
      ['Create the rule itme', 'list = itme ;\nitme = "..." ;\nitem = "word" ;\n'],
      [
        'Silence undefined-rule here',
        '(* parsewright-ignore undefined-rule *)\nlist = itme ;\nitem = "word" ;\n',
      ],
    ]);
  });

  it("is created with the file's line ends", () => {
    expect(bestFixOf('a.bnf', '<a> ::= "x" <gone>\r\n<b> ::= "y"\r\n', 'undefined-rule')).toBe(
      '<a> ::= "x" <gone>\r\n<gone> ::= "..."\r\n<b> ::= "y"\r\n',
    );
  });

  it('becomes a keyword, ahead of the patterns that would hide it', () => {
    const tokens = 'TOKEN : { <ID: (["a"-"z"])+> }\n';
    expect(bestFixOf('a.jj', tokens + rule('<WHILE> <ID>'), 'undefined-token')).toBe(
      `TOKEN : { <WHILE: "while"> }\n\n${tokens}${rule('<WHILE> <ID>')}`,
    );
  });

  it('is mended in a change of state', () => {
    const text = 'TOKEN : { <OPEN: "<"> : TAG }\n<TAG> TOKEN : { <SHUT: ">"> : DEFUALT }\n';
    expect(bestFixOf('a.jj', text, 'undefined-state')).toContain(': DEFAULT }');
  });
});

describe('left recursion', () => {
  it.each([
    [
      'a.jj',
      rule('A() "+" "n" { add(); } | A() "-" "n" | "n"'),
      rule('"n" ( "+" "n" { add(); } | "-" "n" )*'),
    ],
    ['a.ebnf', 'list = list, "item" | ;', 'list = { "item" } ;'],
    ['a.ebnf', 'Sum ::= Sum "+" "n" | "n" | "m"+', 'Sum ::= ( "n" | "m"+ ) ( "+" "n" )*'],
    ['a.abnf', 'sum = sum "+" "n" / "n"', 'sum = "n" *( "+" "n" )'],
    [
      'a.bnf',
      '<sum> ::= <sum> + n\n<sum> ::= n\n',
      '<sum> ::= n <sumTail>\n<sumTail> ::= + n <sumTail> | ε\n',
    ],
    ['a.ebnf', 'e = call | "id" ;\ncall = e, "(", ")" ;', 'e = "id", { "(", ")" } ;\ncall = e, "(", ")" ;'],
    ['a.ebnf', 'l = [ "@" ], l, "it" | "end" ;', 'l = ( "@", l, "it" | "end" ), { "it" } ;'],
    ['a.ebnf', 's = s, "+" (* more *) | "n" ;', '(* more *)\ns = "n", { "+" } ;'],
  ])('becomes a loop in %s: %s', (fileName, before, after) => {
    expect(bestFixOf(fileName, before, 'left-recursion')).toBe(after);
  });

  it.each([
    ['an action before the call', rule('{ enter(); } A() "+" | "n"')],
    ['an assigned call', 'void A() : {} { left = A() "+" | "n" }'],
    ['a result', 'int A() : {} { A() "+" { return 1; } | "n" { return 0; } }'],
  ])('is left alone where there is %s', (_, text) => {
    expect(bestFixOf('a.jj', text, 'left-recursion')).toBeUndefined();
  });
});

describe('a conflict', () => {
  it('is settled by the least count, or by factoring', () => {
    expect(fixesOf('a.jj', rule('"id" "=" | "x" | "id" "(" { call(); }'), 'choice-conflict')).toMatchObject({
      'Insert LOOKAHEAD(2)': rule('LOOKAHEAD(2) "id" "=" | "x" | "id" "(" { call(); }'),
      'Factor out the common prefix': rule('"id" ( "=" | "(" { call(); } ) | "x"'),
    });
  });

  it('gets its LOOKAHEAD before an assignment, which is not factored', () => {
    const fixes = fixesOf('a.jj', rule('t = "id" "=" | "id" "("'), 'choice-conflict');
    expect(Object.keys(fixes)).toEqual(['Insert LOOKAHEAD(2)', 'Silence choice-conflict here']);
    expect(fixes['Insert LOOKAHEAD(2)']).toBe(rule('LOOKAHEAD(2) t = "id" "=" | "id" "("'));
  });

  it('is settled by a scan, without code, where no count will do', () => {
    const text = rule('( t = "mod" { n++; } )* "class" "body" | ( "mod" )* "enum"');
    expect(bestFixOf('a.jj', text, 'choice-conflict')).toContain(
      '{ LOOKAHEAD(( "mod" )* "class" "body") ( t =',
    );
    const plain = rule('( "mod" )* "class" "body" | ( "mod" )* "enum"');
    expect(Object.keys(fixesOf('a.jj', plain, 'choice-conflict'))).toContain(
      'Insert LOOKAHEAD(( "mod" )* "class")',
    );
  });

  it('puts the longer alternative first where one starts the other', () => {
    expect(fixesOf('a.jj', rule('"a" | "a" "b"'), 'choice-conflict')).toMatchObject({
      'Factor out the common prefix': rule('"a" [ "b" ]'),
      'Try the longer alternative first': rule('LOOKAHEAD("a" "b") "a" "b" | "a"'),
    });
  });

  it('raises a count that is too short', () => {
    expect(
      bestFixOf('a.jj', rule('LOOKAHEAD(2) "a" "b" "c" | "a" "b" "d"'), 'insufficient-lookahead'),
    ).toContain('{ LOOKAHEAD(3) "a"');
  });

  it('is silenced for its own alternative', () => {
    const text = 'void A() : {} {\n  "x"\n| "a" "b"\n| "a" "c"\n| "y" "b"\n| "y" "c"\n}';
    const silenced = fixesOf('a.jj', text, 'choice-conflict')['Silence choice-conflict here'];
    expect(silenced).toContain('"x"\n// parsewright-ignore choice-conflict\n| "a" "b"');
    expect(codesOf('a.jj', silenced)).toEqual(['choice-conflict']);
  });
});

describe('a shadowed token', () => {
  const ID = '<ID: (["a"-"z"])+>';

  it.each([
    ['on one line', `TOKEN : { ${ID} | <IF: "if"> }`, `TOKEN : { <IF: "if"> | ${ID} }`],
    [
      'with its comment',
      `TOKEN : {\n  ${ID}\n| <IF: "if"> // keyword\n}`,
      `TOKEN : {\n  <IF: "if"> // keyword\n| ${ID}\n}`,
    ],
    [
      'out of a section of its own',
      `TOKEN : { ${ID} }\nTOKEN : { <IF: "if"> }\n`,
      `TOKEN : { <IF: "if"> | ${ID} }\n`,
    ],
    [
      'into a new section',
      `TOKEN : { ${ID} }\nSKIP : { "rem" | " " }`,
      `SKIP : {\n  "rem"\n}\n\nTOKEN : { ${ID} }\nSKIP : { " " }`,
    ],
    [
      'from a rule',
      `TOKEN : { ${ID} }\n${rule('"if"')}`,
      `TOKEN : {\n  "if"\n}\n\nTOKEN : { ${ID} }\n${rule('"if"')}`,
    ],
  ])('moves before its winner %s', (_, before, after) => {
    expect(bestFixOf('a.jj', before, 'shadowed-token')).toBe(after);
  });
});

it.each([
  ['unused-rule', 'a.ebnf', 'a = b ;\nb = "x" ;\nspare = "y" ;\n', 'a = b ;\nb = "x" ;\n'],
  [
    'unused-token',
    'a.jj',
    `TOKEN : { <A: "a"> | <B: "b"> }\n${rule('<B>')}`,
    `TOKEN : { <B: "b"> }\n${rule('<B>')}`,
  ],
  ['duplicate-rule', 'a.jj', rule('"yes"') + rule('"no"'), rule('"yes" | "no"')],
  ['empty-loop', 'a.ebnf', 'a = { [ "item" ] } ;', 'a = { "item" } ;'],
  ['empty-loop', 'a.jj', rule('"go" [ ( "on" )* ]'), rule('"go" ( "on" )*')],
  ['empty-alternative', 'a.jj', rule('[ "+" ] | "-" | "~"'), rule('"-" | "~" | [ "+" ]')],
  ['empty-token', 'a.jj', 'TOKEN : { <N: (["0"-"9"])*> }', 'TOKEN : { <N: (["0"-"9"])+> }'],
  ['syntax-error', 'a.jj', 'TOKEN : { <N: (\\d)+> }', 'TOKEN : { <N: (["0"-"9"])+> }'],
])('mends %s in %s', (code, fileName, before, after) => {
  expect(bestFixOf(fileName, before, code)).toBe(after);
});

describe('a LOOKAHEAD', () => {
  it('steers the whole of a loop whose body is a choice', () => {
    expect(bestFixOf('a.jj', rule('( "," "a" | ";" "a" )* ";" "end"'), 'choice-conflict')).toBe(
      rule('( LOOKAHEAD(2) ( "," "a" | ";" "a" ) )* ";" "end"'),
    );
  });

  it('scans past an option that is all of what follows it', () => {
    expect(bestFixOf('a.jj', rule('[ "id" ] [ "*" ] "id" ";"'), 'choice-conflict')).toBe(
      rule('[ LOOKAHEAD("id" ( "*" )? "id") "id" ] [ "*" ] "id" ";"'),
    );
  });

  it('is not offered where only FORCE_LA_CHECK warns of one that decides', () => {
    const text = `options { FORCE_LA_CHECK = true; }\n${HEAD}${rule('( LOOKAHEAD(2) "a" "b" )* "a" "c"')}`;
    const document = open('a.jj', text);
    const [conflict] = diagnosticsOf(document);
    expect(quickFixes(document, conflict, [conflict]).map(({ title }) => title)).toEqual([
      'Silence choice-conflict here',
    ]);
  });

  it('becomes a scan on the longer alternative, which keeps a line of its own', () => {
    const text = 'void A() : {} {\n  "a"\n| LOOKAHEAD(1) "a" "b"\n| "c"\n}';
    expect(fixesOf('a.jj', text, 'choice-conflict')['Try the longer alternative first']).toBe(
      'void A() : {} {\n  LOOKAHEAD("a" "b") "a" "b"\n| "a"\n| "c"\n}',
    );
  });
});

it('makes a token private that only spells others, and does not move it first', () => {
  const tokens = (mark: string) => `TOKEN : { <N: (<D>)+> | <${mark}D: ["0"-"9"]> }\n${rule('<N>')}`;
  const fixes = fixesOf('a.jj', tokens(''), 'shadowed-token');
  expect(Object.keys(fixes)).toEqual(['Make D private', 'Silence shadowed-token here']);
  expect(fixes['Make D private']).toBe(tokens('#'));
});

it('does not turn a rule into its own name', () => {
  expect(
    Object.keys(fixesOf('a.ebnf', 'value = "x", Nothing ;\nNothing = Nothnig ;', 'undefined-rule')),
  ).not.toContain('Change to Nothing');
});

it.each([
  [
    'the comment of each alternative',
    'left-recursion',
    'a.ebnf',
    'sum ::= sum "+" "n" /* add */\n  | sum "-" "n" /* take */\n  | "n"\n',
    'sum ::= "n"\n        { "+" "n" /* add */\n        | "-" "n" /* take */\n        }\n',
  ],
  [
    'local variables',
    'left-recursion',
    'a.jj',
    'void A() : { Token t; } { A() t = "+" | "n" }',
    'void A() : { Token t; } { "n" ( t = "+" )* }',
  ],
  [
    'the order of a PEG',
    'left-recursion',
    'a.ebnf',
    'Sum <- Sum "+" "n" / Sum "-" "n" / "n"\n',
    'Sum <- "n" ( "+" "n" / "-" "n" )*\n',
  ],
  ['a PEG whose base comes first', 'left-recursion', 'a.ebnf', 'Sum <- "n" / Sum "+" "n"\n', undefined],
  ['a return', 'left-recursion', 'a.jj', rule('A() "+" | "n" { return; }'), undefined],
  [
    'one blank line',
    'unused-rule',
    'a.ebnf',
    'a = b ;\r\n\r\nspare = "y" ;\r\n\r\nb = "x" ;\r\n',
    'a = b ;\r\n\r\nb = "x" ;\r\n',
  ],
  [
    'rules apart',
    'undefined-rule',
    'a.ebnf',
    'a = b, gone ;\n\nb = "x" ;\n',
    'a = b, gone ;\n\ngone = "..." ;\n\nb = "x" ;\n',
  ],
  [
    'a line for each alternative',
    'duplicate-rule',
    'a.ebnf',
    'a = "x"\n  | "y" ;\na = "z" ;\n',
    'a = "x"\n  | "y"\n  | "z" ;\n',
  ],
  ['one way to be empty', 'empty-alternative', 'a.jj', rule('( "a" )* | {}'), rule('( "a" )*')],
  ['the sentences', 'empty-loop', 'a.jj', rule('( "a" | [ "b" ] )+ "c"'), rule('( "a" | "b" )* "c"')],
])('respects %s in a fix for %s', (_, code, fileName, before, after) => {
  expect(bestFixOf(fileName, before, code)).toBe(after);
});

it('removes a shadowed mark that no rule uses, and does not move it above the token that rules need', () => {
  const text = `TOKEN : { <LABEL: (["a"-"z"])* ":"> | <COLON: ":"> }\n${rule('<LABEL>')}`;
  expect(Object.keys(fixesOf('a.jj', text, 'shadowed-token'))).toEqual([
    'Remove COLON',
    'Silence shadowed-token here',
  ]);
});

it('makes private a part that takes some text of the token that it spells', () => {
  const text = `TOKEN : { <DIGIT: ["0"-"9"]> | <NUMBER: (<DIGIT>)+> }\n${rule('<NUMBER>')}`;
  expect(bestFixOf('a.jj', text, 'token-overlap')).toContain('<#DIGIT:');
});

it.each([
  ['"name" "=" "value" | "name" "(" ")"', '"name" "=" =>|| "value" | "name" "(" ")"'],
  ['"name" | "name" "(" ")"', '"name" [ "(" ")" ]'],
  ['[ "sign" ] | "name"', '"name" | [ "sign" ]'],
])('lets a CongoCC parser reach the second of %s', (before, after) => {
  expect(bestFixOf('a.ccc', `A : ${before} ;\n`, 'unreachable-alternative')).toBe(`A : ${after} ;\n`);
});
