// Grammars as lists of tokens, which `scattered` joins with any white space and comments.
import fc from 'fast-check';

type Words = fc.Arbitrary<string[]>;

const word = (...choices: string[]): Words => fc.constantFrom(...choices).map((one) => [one]);
const row = (...parts: (Words | string)[]): Words =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? word(part) : part))).map((all) => all.flat());
const maybe = (part: Words): Words => fc.oneof(fc.constant([]), part);
const list = (item: Words, separator: string[], maxLength = 4): Words =>
  fc
    .array(item, { minLength: 1, maxLength })
    .map((items) => items.flatMap((each, i) => (i ? [...separator, ...each] : each)));
const nested = (
  leaf: Words,
  around: (inner: Words) => Words[],
  separator: string[] = [],
  bar = '|',
  depth = 2,
): Words => {
  const inner = depth > 0 ? around(nested(leaf, around, separator, bar, depth - 1)) : [];
  return list(
    list(fc.oneof({ arbitrary: leaf, weight: 3 * inner.length + 1 }, ...inner), separator, 3),
    [bar],
    3,
  );
};

export function scattered(tokens: Words, comments: string[], breaks = ['\n ', '\n\n\n ', '\n    ', ' \n\t']) {
  const white = fc.oneof({ arbitrary: fc.constantFrom(' ', '   '), weight: 4 }, fc.constantFrom(...breaks));
  const commented = fc
    .tuple(white, fc.array(fc.tuple(fc.constantFrom(...comments), white), { minLength: 1, maxLength: 2 }))
    .map((parts) => parts.flat(2).join(''));
  const gaps = fc.oneof(
    fc.infiniteStream(fc.oneof({ arbitrary: fc.constant(' '), weight: 12 }, white)),
    fc.infiniteStream(fc.oneof({ arbitrary: white, weight: 5 }, commented)),
    fc.infiniteStream(fc.oneof({ arbitrary: fc.constant(' '), weight: 15 }, white, commented)),
  );
  return fc.tuple(tokens, gaps).map(([words, stream]) => {
    const next = () => stream.next().value;
    // A token marked with ^ starts its line, and one marked with ~ touches the one before.
    return (
      words
        .map((each) =>
          /^\^./.test(each)
            ? `${next()}\n${each.slice(1)}`
            : /^~./.test(each)
              ? each.slice(1)
              : next() + each,
        )
        .join('') + next()
    );
  });
}

const code = word(
  '{}',
  '{ }',
  '{n++;}',
  '{ total = combine(total, "a  }  string"); }',
  '{\n\t\tif (a) {\n\t\t\tb(); // note\n\n\n\t\t}\n// old();\n\t}',
  '{ first();\n   second(); }',
  '{ call(a,\n   b); /* x\n y */ }',
  '{ // why\n s = """\n   kept  \n  """; }',
);
const string = word('"a"', '"|"', '"漢字"', '"a long string of text"');
const reference = row('<', word('A', 'IDENTIFIER'), '>');
const regex = nested(
  fc.oneof(
    string,
    reference,
    row(maybe(word('~')), '[', list(fc.oneof(word('"x"'), row('"a"', '-', '"z"')), [',']), ']'),
  ),
  (inner) => [row('(', inner, ')', maybe(fc.oneof(word('*', '+', '?'), row('{', '2', ',', '3', '}'))))],
);
const call = row(word('a', 'Expression'), word('()', '(1,  2)', '(x,\n  y\n)'));
const expansion = nested(
  fc.oneof(
    string,
    reference,
    call,
    code,
    row('x', '=', fc.oneof(call, reference)),
    row(call, '#', 'Node', '(2)'),
  ),
  (inner) => [
    row('(', inner, ')', maybe(word('*', '+', '?'))),
    row(
      '[',
      maybe(row('LOOKAHEAD', '(', fc.oneof(word('2', '{ ok() }'), row('2', ',', '"a"', inner)), ')')),
      inner,
      ']',
    ),
    row('try', '{', inner, '}', 'catch', '(E e)', code, maybe(row('finally', code))),
  ],
);
const definition = row(
  fc.oneof(string, row('<', maybe(row(word('A', 'LONG_NAME'), ':')), regex, '>')),
  maybe(code),
  maybe(row(':', 'DEFAULT')),
);

export const javaccGrammar = row(
  maybe(row('options', '{', list(row('STATIC', '=', 'false', ';'), []), '}')),
  ...['PARSER_BEGIN', '(', 'P', ')', 'class P {\n   int  n;\n}', 'PARSER_END', '(', 'P', ')'],
  list(
    fc.oneof(
      row(
        maybe(row('<', list(word('DEFAULT', 'IN'), [',']), '>')),
        word('TOKEN', 'SKIP'),
        ':',
        '{',
        list(definition, ['|']),
        '}',
      ),
      row(
        'void',
        call.map(([name]) => [name, '(int a)']),
        maybe(row('throws', 'E')),
        maybe(row('#', 'N')),
        ':',
        code,
        '{',
        expansion,
        '}',
      ),
      row('JAVACODE', 'void', 'skip', '()', code),
    ),
    [],
    3,
  ),
);

const NAMES = ['a', 'term', 'expression', 'an_unusually_long_name_for_a_rule'];
const rules = (name: (plain: string) => string, defines: string, body: Words, end: string[]): Words =>
  row(...NAMES.map((each) => row(`^${name(each)}`, defines, body, ...end)));
const operand = fc.oneof(word(...NAMES), string);
const brackets = (inner: Words) => [row('(', inner, ')'), row('[', inner, ']'), row('{', inner, '}')];

export const isoGrammar = rules(
  String,
  '=',
  nested(fc.oneof(operand, row('a', '-', '"x"'), row('3 *', 'a')), brackets, [',']),
  [';'],
);
export const wirthGrammar = rules(String, '=', nested(fc.oneof(operand, row('"a"', '…', '"z"')), brackets), [
  '.',
]);
export const w3cGrammar = rules(
  String,
  '::=',
  nested(row(fc.oneof(operand, word('[a-z ]', '#x20')), maybe(word('~*', '~+'))), (inner) => [
    row('(', inner, ')', maybe(word('~?'))),
  ]),
  [],
);
export const bnfGrammar = rules(
  (name) => `<${name}>`,
  '::=',
  nested(fc.oneof(word(...NAMES.map((name) => `<${name}>`)), string), () => []),
  [],
);
export const abnfGrammar = rules(
  (name) => name.replaceAll('_', '-'),
  '=',
  row(
    '1*DIGIT',
    nested(
      fc.oneof(string, word('a', '*term', '%x41-5A')),
      (inner) => [row('*(', inner, ')'), row('[', inner, ']')],
      [],
      '/',
    ),
  ),
  [],
);
