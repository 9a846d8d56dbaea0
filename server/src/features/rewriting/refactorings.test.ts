import { describe, expect, it } from 'vitest';
import { refactoringsOf } from './testing/actions';

describe('extracting a rule', () => {
  it('takes a run of items with its comments', () => {
    expect(
      refactoringsOf('a.ebnf', 'my_call = "id", «"(", (* none *) ")"» ; (* kept *)\nother = "x" ;\n'),
    ).toEqual({
      'Extract the rule my_call_part':
        'my_call = "id", my_call_part ; (* kept *)\nmy_call_part = "(", (* none *) ")" ;\nother = "x" ;\n',
    });
  });

  it('writes a JavaCC production', () => {
    expect(refactoringsOf('a.jj', 'void A() : {} { "a" «( "b" | "c" )» }\n')).toEqual({
      'Extract the rule APart': 'void A() : {} { "a" APart() }\n\nvoid APart() :\n{}\n{\n  "b" | "c"\n}\n',
    });
  });

  it("adds no node to JJTree's tree", () => {
    expect(Object.values(refactoringsOf('a.jjt', 'void A() : {} { "a" «"b" "c"» }'))[0]).toContain(
      'void APart() #void :',
    );
  });

  it.each([
    '«"a" { n++; }» "b"',
    't = «"a" "b"»',
    '«LOOKAHEAD(2) "a" "b"» | "a"',
    '"a" «"b" | "c"» "d"',
    '«"x" | LOOKAHEAD(2) "a" "b"» | "a"',
  ])('is not offered for %s', (body) => {
    expect(refactoringsOf('a.jj', `void A() : {} { ${body} }`)).toEqual({});
  });
});

describe('inlining a rule', () => {
  it('brackets the body where it must', () => {
    expect(refactoringsOf('a.ebnf', 'list ::= «»pair+ pair\npair ::= "key" "value"\n')).toEqual({
      'Inline pair here': 'list ::= ( "key" "value" )+ pair\npair ::= "key" "value"\n',
    });
  });

  it('removes the rule once every call is gone', () => {
    expect(
      refactoringsOf('a.jj', 'void A() : {} { Sign() "n" Sign() }\nvoid «»Sign() : {} { "+" | "-" }\n'),
    ).toEqual({
      'Inline Sign everywhere and remove it': 'void A() : {} { ( "+" | "-" ) "n" ( "+" | "-" ) }\n',
    });
  });

  it.each([
    ['an action', 'a.jj', 'void A() : {} { «»B() }\nvoid B() : {} { "b" { count++; } }'],
    ['a result', 'a.jj', 'void A() : {} { «»B() }\nint B() : {} { "b" }'],
    ['a caller in Java', 'a.jj', 'void A() : {} { B() { B(); } }\nvoid «»B() : {} { "b" }'],
    ['characters that spell a token', 'a.ebnf', 'List ::= «»Name ( "," List )?\nName ::= [a-z] [a-z0-9]*'],
    [
      'a string that would lose to a pattern',
      'a.jj',
      'void «»B() : {} { "if" }\nTOKEN : { <ID: (["a"-"z"])+> }\nvoid A() : {} { B() <ID> }',
    ],
    ['a tree node', 'a.jjt', 'void A() : {} { «»B() }\nvoid B() : {} { "b" }'],
  ])('is not offered for a rule with %s', (_, fileName, text) => {
    expect(refactoringsOf(fileName, text)).toEqual({});
  });
});

describe('naming a string', () => {
  it('declares the token where the string first stood, and uses it everywhere', () => {
    expect(
      refactoringsOf('a.jj', '/** Sums. */\nvoid A() : {} { "+=" B() }\nvoid B() : {} { "«»+=" "n" }\n'),
    ).toEqual({
      'Name "+=" <PLUS_EQUALS>':
        'TOKEN : { <PLUS_EQUALS: "+="> }\n\n/** Sums. */\nvoid A() : {} { <PLUS_EQUALS> B() }\nvoid B() : {} { <PLUS_EQUALS> "n" }\n',
    });
  });

  it('uses the name that the token has', () => {
    expect(
      Object.values(refactoringsOf('a.jj', 'TOKEN : { <GO: "go"> }\nvoid A() : {} { "«»go" "on" }')),
    ).toEqual(['TOKEN : { <GO: "go"> }\nvoid A() : {} { <GO> "on" }']);
  });
});
