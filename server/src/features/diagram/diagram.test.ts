import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { open } from '../../workspace/testing/open';
import { diagramFor } from './diagram';
import { exportDiagrams } from './export';
import { trackOf } from './lay-track';
import { subjectNamed } from './subjects';
import type { Track } from './track';

const PARSER = 'PARSER_BEGIN(P) class P {} PARSER_END(P)\n';

function written(track: Track): string {
  switch (track.kind) {
    case 'box':
      return track.label;
    case 'line':
      return track.items.map(written).join(' ');
    case 'fork':
      return (track.isOptional ? '[…]' : '(…)').replace('…', () => track.branches.map(written).join(' | '));
    case 'loop':
      return `{${written(track.body)}${track.wayBack ? ` ↺ ${written(track.wayBack)}` : ''}}`;
    case 'frame':
      return `«${track.label}: ${written(track.body)}»`;
  }
}

function shapeOf(fileName: string, text: string, name = 's') {
  const document = open(fileName, text);
  return written(trackOf(document.analysis, subjectNamed(document, name)!));
}

const drawn = (text: string, width = 600) => diagramFor(open('a.ebnf', text), { width })!;

const boxesIn = (svg: string) =>
  [...svg.matchAll(/<rect x="(.*?)" y="(.*?)" width="(.*?)" height="22"/g)].map(([, x, y, width]) => ({
    x: +x,
    y: +y,
    width: +width,
  }));

describe('the track', () => {
  test.each([
    ['a ("," a)*', '{a ↺ ,}'],
    ['(a ",")* a', '{a ↺ ,}'],
    ['b a b ("," a b)* b', 'b {a b ↺ ,} b'],
    ['a ("+" a | "-" a)*', '{a ↺ (+ | -)}'],
    ['a (("+" | "-") a)*', '{a ↺ (+ | -)}'],
    ['a a*', '{a}'],
    ['a ("," b)*', 'a [{, b}]'],
    ['a ("," a)+', 'a {, a}'],
    ['a ("," a | b)*', 'a [{(, a | b)}]'],
    ['a ("," ";" a)*', 'a [{, ; a}]'],
    ['(a | b)?', '[a | b]'],
    ['[a-z] - "q"', 'a–z «but not: q»'],
    ['[^#x0A#x20]', 'not \\n ␣'],
  ])('%s is %s', (body, shape) =>
    expect(shapeOf('a.ebnf', `s ::= ${body}\na ::= "x"+\nb ::= "y"`)).toBe(shape),
  );

  test('has no actions or lookahead', () => {
    const rule = 'void s() : {} { { go(); } x = a() ( LOOKAHEAD(2) "," { n++; } y = a() )* | {} }';
    expect(shapeOf('a.jj', `${PARSER}${rule} void a() : {} { "a" }`)).toBe('[{a ↺ ,}]');
  });

  test('says how often a counted repeat runs', () => {
    expect(shapeOf('a.abnf', 's = 2*4"a" 3"b" *2"c"\n')).toBe(
      '{a ↺ 2 to 4 times} {b ↺ 3 times} [{c ↺ up to 2 times}]',
    );
  });

  test('joins the repeated heads of BNF', () => {
    expect(shapeOf('a.bnf', '<s> ::= "a"\n<s> ::= "b"\n')).toBe('(a | b)');
  });

  test('marks what it leaves out of a very wide or deep rule', () => {
    const wide = Array.from({ length: 50_000 }, (_, n) => `"k${n}"`).join(' | ');
    expect(drawn(`s = ${wide} ;`).svg).toContain('… 48,000 more');
    expect(drawn(`s = ${'[ "a", '.repeat(150)} "b" ${']'.repeat(150)} ;`).svg).toContain('nested too deeply');
  });
});

describe('a diagram', () => {
  test('is of the rule at the cursor, else the one asked for, else the start', () => {
    const document = open('a.ebnf', 'a = b, c ;\n\nb = "x", c ;\nc = "y", a ;\n');
    const nameAt = (line: number, id?: string) =>
      diagramFor(document, { position: { line, character: 0 }, id, width: 600 })?.name;
    expect([nameAt(2, 'rule-c'), nameAt(1, 'rule-c'), nameAt(1)]).toEqual(['b', 'c', 'a']);
  });

  test('tells rules, tokens and strings apart, though a token has the name of a rule', () => {
    const document = open(
      'a.jj',
      `${PARSER}TOKEN : { <A: "a"> } void S() : {} { A() <A> "A" } void A() : {} { <A> }`,
    );
    const { svg } = diagramFor(document, { width: 600 })!;
    expect(svg.match(/<\w+ class="(rule|token|text)".*?>/g)).toEqual([
      '<a class="rule" href="#rule-A">',
      '<a class="token" href="#token-A">',
      '<g class="text">',
    ]);
    expect(diagramFor(document, { id: 'token-A', width: 600 })?.usedBy.map(({ name }) => name)).toEqual([
      'S',
      'A',
    ]);
  });

  test.each([
    ['a long sequence', ', '],
    ['a long choice', ' | '],
  ])('fills the width with %s, and keeps within it', (_, joint) => {
    const { width } = drawn(`s = ${Array.from({ length: 40 }, (_, n) => `"w${n}"`).join(joint)} ;`);
    expect(width).toBeGreaterThan(400);
    expect(width).toBeLessThanOrEqual(600);
  });

  test('measures text in columns', () => {
    const [latin, chinese, accented] = boxesIn(
      drawn('s = "abcd", "文法", "e\u0301e\u0301e\u0301e\u0301" ;').svg,
    );
    expect([chinese.width, accented.width]).toEqual([latin.width, latin.width]);
  });

  test('keeps every box inside the picture and clear of the others', () => {
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom('"a"', '"a longer string"', 's'),
        fc
          .tuple(
            fc.array(tie('expression'), { minLength: 1, maxLength: 4 }),
            fc.constantFrom(' ', ' | '),
            fc.constantFrom('', '?', '*', '+'),
          )
          .map(([parts, joint, mark]) => `(${parts.join(joint)})${mark}`),
      ),
    }));
    fc.assert(
      fc.property(expression, fc.integer({ min: 200, max: 700 }), (body, available) => {
        const { svg, width, height } = drawn(`s ::= ${body}`, available);
        const boxes = boxesIn(svg);
        expect(boxes.length).toBeGreaterThan(0);
        const strays = boxes.filter(
          (a) =>
            a.x < 0 ||
            a.y < 0 ||
            a.x + a.width > width ||
            a.y + 22 > height ||
            boxes.some(
              (b) => a !== b && Math.abs(a.y - b.y) < 22 && a.x < b.x + b.width && b.x < a.x + a.width,
            ),
        );
        expect(strays).toEqual([]);
      }),
      { numRuns: 300 },
    );
  });
});

describe('an export', () => {
  test('links only to what it holds, and loads nothing', () => {
    const page = exportDiagrams(
      open(
        'a.ebnf',
        '(* All of it. *)\ns = größe, two words, missing ;\ngröße = "g", s ;\ntwo words = "t", s ;',
      ),
      'html',
    );
    const values = (name: string) =>
      new Set([...page.matchAll(new RegExp(` ${name}="#?(.*?)"`, 'g'))].map(([, value]) => value));
    expect(values('id').size).toBe(3);
    expect(values('href')).toEqual(values('id'));
    expect(page).toContain('All of it.');
    expect(page).toMatch(/Used by <a href="#rule-s">s<\/a>/);
    expect(page).not.toMatch(/src=|url\(|@import/);
  });

  test.each(['svg', 'html'] as const)('keeps markup as text in %s', (format) => {
    const long = `<script>${'x'.repeat(60)}`;
    const text = `/* <script>a</script> */\n<script> ::= "<script>b" <a & b> "${long}" "\u0001]]>"\n<a & b> ::= <script> "x"\n`;
    const file = exportDiagrams(open('<script>.bnf', text), format);
    expect(file).toContain('&#60;script>b');
    expect(file).toContain(`<title>&#60;${long.slice(1)}</title>`);
    expect(file).not.toMatch(/<script|&(?!#\d+;)|\]\]>/);
    expect(file).not.toContain('\u0001');
  });
});
