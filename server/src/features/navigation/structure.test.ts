import { expect, test } from 'vitest';
import type { DocumentSymbol, SelectionRange } from 'vscode-languageserver-types';
import { open } from '../../workspace/testing/open';
import { callableAt, incomingCalls, outgoingCalls } from './call-hierarchy';
import { foldingRanges } from './folding';
import { outline } from './outline';
import { selectionRange } from './selection';
import { marked, textIn } from './testing/marked';

const sketch = (symbols: DocumentSymbol[]): unknown[] =>
  symbols.map(({ name, detail, children }) =>
    children ? { [name]: sketch(children) } : detail ? `${name} ${detail}` : name,
  );

test('the outline has options, sections, states, tokens and productions, broken ones too', () => {
  const text = `options { STATIC = false; }
    SKIP : { " " }
    <A, B> TOKEN : { <N: (["0"-"9"])+> }
    <A> MORE : { <~[]> }
    void Broken() : {} { ( "x" }
    int Sum(int depth) : {} { "a" }
    void Named() : {} { <X: "x"> }`;
  expect(sketch(outline(open('a.jj', text)))).toEqual([
    { options: ['STATIC false'] },
    { SKIP: ['" "'] },
    { '<A, B> TOKEN': ['A lexical state', 'B lexical state', 'N (["0"-"9"])+'] },
    { '<A> MORE': ['<~[]>'] },
    'Broken',
    'Sum (int depth): int',
    { Named: ['X "x"'] },
  ]);
});

test('calls are grouped by rule, in both directions', () => {
  const { document, offset } = marked(
    'a.jj',
    'void A() : {} { B() B() }\nvoid ‸B() : {} { C() { A(); } "x" }\nJAVACODE void C() { B(); }',
  );
  const [{ data }] = callableAt(document, offset);
  const incoming = incomingCalls(document, data).map(
    ({ from, fromRanges }) => `${from.name} ${fromRanges.length}`,
  );
  expect(incoming).toEqual(['A 2', 'C 1']);
  expect(outgoingCalls(document, data).map(({ to }) => to.name)).toEqual(['C', 'A']);
});

test('the callers of a token are rules and other tokens', () => {
  const { document, offset } = marked('a.jj', 'TOKEN : { <‸D: "1"> | <N: <D> <D>> }\nvoid A() : {} { "1" }');
  const [{ data }] = callableAt(document, offset);
  expect(incomingCalls(document, data).map(({ from }) => from.name)).toEqual(['N', 'A']);
});

test.each(['\n', '\r\n'])('declarations, brackets, Java and comments fold, with line ends %j', (lineEnd) => {
  const lines = ['// a', '// b', 'void A() :', '{}', '{', '  (', '    "a"', '  )*', '  {', '    if (x) {'];
  const text = [...lines, '      f();', '    }', '  }', '}'].join(lineEnd);
  const folds = foldingRanges(open('a.jj', text)).map(({ startLine, endLine, kind }) =>
    [startLine, endLine, kind].join(' ').trim(),
  );
  expect(folds).toEqual(['0 1 comment', '2 12', '4 12', '5 6', '8 11', '9 10']);
});

test('a selection grows from a name to the file', () => {
  const { document, offset } = marked('a.ebnf', 's = "a" | ( "b", t‸t ) ;\ntt = "t" ;');
  const texts = [];
  for (let each: SelectionRange | undefined = selectionRange(document, offset); each; each = each.parent) {
    texts.push(textIn(document, each.range));
  }
  expect(texts).toEqual([
    'tt',
    '"b", tt',
    '( "b", tt )',
    '"a" | ( "b", tt )',
    's = "a" | ( "b", tt ) ;',
    document.text,
  ]);
});
