import { describe, expect, test } from 'vitest';
import { formatted, lines } from '../../../features/format/testing/formatted';

const expectFormatted = (before: string[], after: string[], format?) =>
  expect(formatted('a.ebnf', lines(...before), format)).toBe(lines(...after));
const expectKept = (...text: string[]) => expectFormatted(text, text);

describe('notations', () => {
  test.each([
    [
      'ISO',
      'long name=[a],{"b"|3*c}-"d",?any  thing?;',
      'long name = [ a ], { "b" | 3*c } - "d", ?any  thing? ;',
    ],
    ['W3C', 'A::=("b"|[a-z ]+)*#x20?', 'A ::= ( "b" | [a-z ]+ )* #x20?'],
    ['Wirth', 'A="a"{B}|"0" … "9".', 'A = "a" { B } | "0" … "9" .'],
    ['BNF', '<if  part>::=if   <b>;|<c>', '<if  part> ::= if <b>; | <c>'],
    ['ABNF', 'a=1*4DIGIT/*(b  %x41-5A)', 'a = 1*4DIGIT / *( b %x41-5A )'],
  ])('%s', (_, before, after) => {
    const rest = before.startsWith('long') ? ['a = "x", "y" ;'] : [];
    expectFormatted([before, ...rest], [after, ...rest]);
  });

  test('a semicolon with more after it on its line is not made to look like a comment', () => {
    expect(formatted('a.ebnf', lines('a ::= "x" b; see the note', 'b ::= "y"', 'c ::= "z"'))).toContain(
      'b; see',
    );
  });

  test('GBNF gets no break that would end a rule', () => {
    expectFormatted(
      ['root ::= first second third | first |', '  second', 'first ::= [a-z]+'],
      ['root ::= first second third |', '         first |', '         second', 'first ::= [a-z]+'],
      { width: 20 },
    );
  });
});

describe('wrapping', () => {
  test('alternatives take a line each, under the first', () => {
    expectFormatted(['a = b, c | d, e | f ;'], ['a = b, c', '  | d, e', '  | f ;'], { width: 16 });
  });

  test('terminals fill their lines', () => {
    expectFormatted(['a = "1" | "2" | "3" | "4" ;'], ['a = "1" | "2"', '  | "3" | "4" ;'], { width: 16 });
  });

  test('a group moves down whole, and then wraps under its bracket', () => {
    expectFormatted(
      ['a ::= first ( second | third )*'],
      ['a ::= first', '      ( second', '      | third )*'],
      { width: 20 },
    );
  });

  test('after a long name the body moves down', () => {
    expectFormatted(
      ['a_very_long_name ::= first second third'],
      ['a_very_long_name ::=', '    first second third'],
      { width: 30 },
    );
  });
});

describe("the author's choices", () => {
  test('rows of alternatives', () => expectKept('a = b | c', '  | d | e', '', '  | f ;'));
  test('the symbol and the terminator on lines of their own', () => expectKept('a', '  = b', '  | c', '  ;'));
  test('a body below, with a leading bar', () => expectKept('a ::=', '  | b', '  | c'));
  test('empty alternatives in one row', () => expectKept('a ::= b', '    | | | c', '    | d'));
  test('an empty first alternative that ends its line', () => expectKept('a ::= |', '        b'));
  test('no column comes of one name that happens to end where its neighbours do', () =>
    expectFormatted(
      [' list ::= x', 'table ::= y', 'tuple ::= z'],
      ['list ::= x', 'table ::= y', 'tuple ::= z'],
    ));
  test('a leading bar beside the symbol', () => expectKept('a ::= | b', '      | c'));
  test('brackets on lines of their own', () => expectKept('a = {', '      b', '    | c', '    }, d ;'));
  test('commas that start lines', () => expectKept('a = b', '  , c', '  ;'));
  test('a remark under a rule', () =>
    expectKept('a ::= b', '      /* about a */', '/* about b */', 'b ::= "x"'));
  test('labels before the bars', () => expectKept('expression = a', '   (* x *) | b', '  (* yy *) | c ;'));
  test('rule numbers', () => expectKept('[9]  a  ::= bb', '[10] bb ::= "x"'));
});

describe('lined-up defining symbols', () => {
  test('stay so across comments, blank lines and a name that is too long', () => {
    expectKept('a     ::= b', '', '/* note */', 'far_too_long ::= a', 'b     ::= "x"', '        | "y"');
  });

  test('stay so with the symbol below a long name', () =>
    expectKept('a     ::= b', 'far_too_long', '      ::= a'));

  test('move left with their rules', () =>
    expectFormatted(['    a   ::= bb', '    bb  ::= "x"'], ['a   ::= bb', 'bb  ::= "x"']));

  test('by tabs of eight get spaces', () => {
    expectFormatted(['a\t::= second', 'second\t::= "x"'], ['a       ::= second', 'second  ::= "x"']);
  });

  test('stay so after names set flush right', () => {
    expectFormatted(
      ['  a ::= bb', ' bb ::= ccc', 'ccc ::= "x"'],
      ['a   ::= bb', 'bb  ::= ccc', 'ccc ::= "x"'],
    );
  });

  test('are not made up from an indented rule that ends in the same column by chance', () => {
    expectFormatted(['literal ::= nil', '    nil ::= "x"'], ['literal ::= nil', 'nil ::= "x"']);
  });

  test('stay so after a rule with a syntax error, in one pass', () => {
    const once = formatted(
      'a.ebnf',
      lines('  a     ::= b', '  b     ::= ( c', '  c     ::= d', '  d     ::= "x"'),
    );
    expect(once).toContain('c     ::= d');
    expect(formatted('a.ebnf', once)).toBe(once);
  });

  test('count wide characters', () => expectKept('式   ::= term', 'term ::= "x"'));

  test('padding that lines up with nothing goes', () =>
    expectFormatted(['a     ::= b', 'b ::= "x"'], ['a ::= b', 'b ::= "x"']));
});
