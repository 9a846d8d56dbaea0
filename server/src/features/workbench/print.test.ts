import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Document } from '../../workspace/document';
import { grammar } from '../../workspace/testing/open';
import { readSheet } from '../style-sheet/read-sheet';
import { type Printed, printSample } from './print';

const LISTS = grammar(
  'a.jj',
  `SKIP : { " " | "\\n" | <"--" (~["\\n"])* "\\n"> | "/*" : NOTE } <NOTE> SKIP : { "*/" : DEFAULT | <~[]> }
  SPECIAL_TOKEN : { <"#" (~["\\n"])*> } TOKEN : { <NAME: (["a"-"z"])+> }
  void List() : {} { "(" Items() ")" } void Items() : {} { ( <NAME> | "," | "." | "..." | List() )* }`,
);
const BLOCKS = { rules: { List: { after: { '(': 'indent newline' }, before: { ')': 'outdent newline' } } } };

function read(document: Document, sheets: Record<string, object | string>) {
  const fileOf = (path: string) => {
    const sheet = sheets[path];
    return sheet
      ? { id: path, path, text: typeof sheet === 'string' ? sheet : JSON.stringify(sheet) }
      : `No ${path}.`;
  };
  return readSheet(document.analysis, fileOf('main') as never, fileOf);
}

function print(sample: string, main: object | string, document = LISTS, base = {}) {
  return (printSample(document, sample, read(document, { main, base }).sheet!) as Printed).text;
}

describe('gaps', () => {
  test('are spaces by default', () => {
    expect(print('(a,\n\nb)', {})).toBe('( a , b )\n');
  });

  test('take the wider of an after and a before, and between only where neither speaks', () => {
    const Items = {
      between: 'newline',
      before: { ',': 'none', NAME: 'space' },
      after: { ',': 'blank', c: 'indent' },
    };
    expect(print('(a,b c.)', { rules: { Items } })).toBe('( a,\n\nb c\n  . )\n');
  });

  test('break together in a group that does not fit', () => {
    const sheet = {
      width: 12,
      default: { between: 'line' },
      rules: { List: { group: true, after: { '(': 'indent' }, before: { ')': 'outdent' } } },
    };
    expect(print('(abc (d e) f)', sheet)).toBe('(\n  abc\n  ( d e )\n  f\n)\n');
  });

  test('never fuse two tokens, or three', () => {
    expect(print('( a b , . . . )', { default: { between: 'none' } })).toBe('(a b,.. .)\n');
  });

  test('are left out where the lexer would not skip them', () => {
    expect(
      print('ab', { default: { between: 'newline' } }, grammar('a.jj', 'void S() : {} { "a" "b" }')),
    ).toBe('ab\n');
  });

  test('never add to a token that takes white space', () => {
    const text = 'MORE : { "<" } TOKEN : { <S: ([" ", "\\n"])+> } void A() : {} { "a" <S> "b" }';
    expect(print('a b', { default: { between: 'newline' } }, grammar('a.jj', text))).toBe('a b\n');
  });

  test('indent the line after a token that ends one', () => {
    const lines = grammar('a.jj', 'SKIP : { " " } void S() : {} { "do" "\\n" ( "x" "\\n" )* "end" "\\n" }');
    const sheet = { default: { after: { do: 'indent' }, before: { end: 'outdent' } } };
    expect(print('do \nx\n    x\n end\n', sheet, lines)).toBe('do\n  x\n  x\nend\n');
  });
});

test('comments are kept, special and skipped alike, and inside the bracket that they precede', () => {
  expect(print('# top\n(a # why\n-- one\n     -- two\nb /* in\n  it */\n# last\n)   # end\n\n', BLOCKS)).toBe(
    '# top\n(\n  a # why\n  -- one\n  -- two\n  b /* in\n  it */\n  # last\n) # end\n',
  );
});

test('a deep sample is printed', () => {
  const sample = '('.repeat(20_000) + ')'.repeat(20_000);
  expect(print(sample, { default: { between: 'none', group: true } })).toBe(`${sample}\n`);
});

test('a rejected sample gives its error', () => {
  expect(printSample(LISTS, '(a', read(LISTS, { main: {} }).sheet!)).toMatchObject({
    status: 'rejected',
    error: { start: 2 },
  });
});

test('a sheet overrides the one that it extends key by key', () => {
  const main = { extends: 'base', rules: { List: { before: { ')': 'outdent none' } } } };
  expect(print('(a)', main, LISTS, { ...BLOCKS, indent: 4 })).toBe('(\n    a)\n');
});

test.each([
  [{ main: { rules: { Lsit: {} } } }, 'error at "Lsit": The grammar has no rule Lsit. Did you mean List?'],
  [
    { main: { default: { between: 'indent newlin' } } },
    'error at "indent newlin": "newlin" is not a command. Did you mean newline?',
  ],
  [
    { main: { extends: 'b' }, b: { extends: 'main' } },
    'error at "main": These style sheets extend each other in a loop: main → b → main.',
  ],
  [{ main: { extends: 'gone' } }, 'error at "gone": No gone.'],
  [{ main: { width: 'wide' } }, 'error at "wide": "width" must be integer.'],
  [
    { main: { default: { after: { ';': 'none' } } } },
    'warning at ";": ";" is no rule, token or text of the grammar, so it has no effect.',
  ],
])('a fault in a sheet has its place: %j', (sheets, expected) => {
  const { sheet, problems } = read(LISTS, sheets);
  expect(
    problems.map(
      ({ severity, file, start, end, message }) =>
        `${severity} at ${file.text.slice(start, end)}: ${message}`,
    ),
  ).toEqual([expected]);
  expect(sheet === undefined).toBe(expected.startsWith('error'));
});

test('the JSON example prints, and prints its own output unchanged', () => {
  const example = (name: string) =>
    readFileSync(new URL(`../../../../test-fixtures/examples/json/${name}`, import.meta.url), 'utf8');
  const printed = (sample: string) =>
    print(sample, example('json.style.json'), grammar('json.jj', example('json.jj')));
  const once = printed(example('sample.jsonc'));
  expect(once).toContain('  "plants": [\n    { "kind": "thyme", "count": 6 }, // likes it dry\n');
  expect(printed(once)).toBe(once);
});
