import { describe, expect, test } from 'vitest';
import { formatted, lines } from '../../../features/format/testing/formatted';

const HEAD = lines('PARSER_BEGIN(P)', 'class P {}', 'PARSER_END(P)', '');

const declarations = (text, format?) => formatted('a.jjt', `${HEAD}${text}\n`, format).slice(HEAD.length);
/** The lines of a production's body. */
const body = (text, format?) => declarations(`void A():{}{${text}}`, format).split('\n').slice(3, -2);

describe('declarations', () => {
  test('stand a blank line apart, and the parser class is left as it is', () => {
    const text =
      'options{A=1;B="x";}PARSER_BEGIN ( P )\n  class  P {\n\tint a ;  \n  }\nPARSER_END(P)TOKEN_MGR_DECLS:{int n;}\n';
    expect(formatted('a.jj', text)).toBe(
      lines(
        'options {',
        '  A = 1;',
        '  B = "x";',
        '}',
        '',
        'PARSER_BEGIN(P)',
        '  class  P {',
        '\tint a ;  ',
        '  }',
        'PARSER_END(P)',
        '',
        'TOKEN_MGR_DECLS : { int n; }',
      ),
    );
  });

  test('a head is joined, and wraps before throws', () => {
    expect(declarations('private int\nA (int a)throws X,Y#Node:{}{"a"}')).toContain(
      'private int A(int a) throws X, Y #Node :\n',
    );
    expect(declarations('void A(int a)throws Trouble:{}{"a"}', { width: 24 })).toContain(
      'void A(int a)\n    throws Trouble :\n',
    );
  });

  test('a list of states starts at the margin', () => {
    expect(declarations('// note\n< A,B >TOKEN[IGNORE_CASE]:{"a"{n++;}:B}')).toBe(
      lines('// note', '<A, B> TOKEN [IGNORE_CASE] : { "a" { n++; } : B }'),
    );
  });
});

describe('tokens', () => {
  test('named ones take a line each once the list breaks, while strings share theirs', () => {
    expect(declarations('SKIP:{\n" "|"\\t"|\n<A:"a">|<B:"b">}')).toBe(
      lines('SKIP : {', '  " " | "\\t"', '| <A: "a">', '| <B: "b">', '}'),
    );
  });

  test('a long pattern wraps under its start', () => {
    expect(
      declarations('TOKEN:{<OP:"aaa"|"bbb"|"ccc"|"ddd">|<C:~["a"-"z","A"-"Z","0"-"9"]>}', { width: 26 }),
    ).toBe(
      lines(
        'TOKEN : {',
        '  <OP: "aaa" | "bbb"',
        '     | "ccc" | "ddd">',
        '| <C: ~["a"-"z", "A"-"Z",',
        '        "0"-"9"]>',
        '}',
      ),
    );
  });

  test('two opening angles never touch, as JavaCC would read a shift', () => {
    expect(declarations('SKIP:{< <A>("b"){2,3}>}')).toBe(lines('SKIP : { < <A> ("b"){2,3} > }'));
  });
});

describe('expansions', () => {
  test('nested groups that do not fit are indented', () => {
    expect(body('"x"(First()[Second()|Third()Fourth()])*', { width: 24 })).toEqual([
      '  "x"',
      '  (',
      '    First()',
      '    [',
      '      Second()',
      '    | Third() Fourth()',
      '    ]',
      '  )*',
    ]);
  });

  test('lookahead, node descriptors and fields', () => {
    expect(body('LOOKAHEAD( 2,B()"c",{ok()} )s=<A>.image B( 1 )#B(>1)')).toEqual([
      '  LOOKAHEAD(2, B() "c", { ok() }) s = <A>.image B( 1 ) #B(>1)',
    ]);
  });

  test('try, catch and finally', () => {
    expect(body('try{B()}\ncatch(E e){skip();}finally{}')).toEqual([
      '  try {',
      '    B()',
      '  } catch (E e) {',
      '    skip();',
      '  } finally {}',
    ]);
  });

  test('a bar on a line of its own joins its alternative, and lifts a comment', () => {
    expect(body('\nB()\n|\nC()\n|\n// why\nD()\n')).toEqual(['  B()', '| C()', '| // why', '  D()']);
  });

  test('a bar stays before the comment that is about the alternative before it', () => {
    expect(body('B() | // bee\nC() |\nD()')).toEqual(['  B() | // bee', '  C() |', '  D()']);
  });

  test('the bar stands two columns before its alternative at any indentation', () => {
    expect(body('B()\n|C()', { indent: 4 })).toEqual(['    B()', '  | C()']);
    expect(body('B()\n|C()', { useTabs: true })).toEqual(['\tB()', '|\tC()']);
  });
});

describe('Java', () => {
  test('is shifted as a block, with its blank lines', () => {
    expect(body('"a" {\n\t\tif (a)  {\n\t\t\tb( );\n\n\n\t\t}\n\t}')).toEqual([
      '  "a" {',
      '    if (a)  {',
      '        b( );',
      '',
      '',
      '    }',
      '  }',
    ]);
  });

  test('tabs of eight among spaces keep the nesting', () => {
    expect(body('{\n      if (a)\n\tb();\n      c();\n}')).toEqual([
      '  {',
      '    if (a)',
      '      b();',
      '    c();',
      '  }',
    ]);
  });

  test('a stray line does not push the others aside, and a comment keeps its shape', () => {
    expect(body('{\n      a();\nb();\n/* x\n     y */\n      c();\n}')).toEqual([
      '  {',
      '    a();',
      '    b();',
      '    /* x',
      '         y */',
      '    c();',
      '  }',
    ]);
  });

  test('code beside the brace moves down, above its equals or its continuation', () => {
    expect(body('{ a();\n        b(); }')).toEqual(['  {', '    a();', '    b();', '  }']);
    expect(body('{ a(1,\n        2); }')).toEqual(['  {', '    a(1,', '      2);', '  }']);
  });

  test('a text block is not touched', () => {
    expect(body('{\n        s = """\n  a  \n\n\n\t""";\n        b();\n}')).toEqual([
      '  {',
      '    s = """',
      '  a  ',
      '',
      '',
      '\t""";',
      '    b();',
      '  }',
    ]);
  });

  test('C++ with a raw string or a spliced line is not moved', () => {
    for (const block of ['{\n       s = R"(a\n   b)";\n }', '{\n       #define A \\\n   b\n }']) {
      expect(
        formatted('a.jj', `options { OUTPUT_LANGUAGE = "c++"; }\n${HEAD}void A():{}{"a"${block}}`),
      ).toContain(block);
    }
  });
});
