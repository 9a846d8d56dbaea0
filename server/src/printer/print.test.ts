import { describe, expect, test } from 'vitest';
import { columnAfter } from './columns';
import {
  align,
  block,
  flow,
  group,
  hanging,
  indent,
  joined,
  line,
  newline,
  override,
  space,
  styled,
  text,
} from './layout';
import { print } from './print';

/** Tokens are the words of the text, and `<…>` is a comment. */
function tokens(source) {
  return [...source.matchAll(/((?:\s|<[^>]*>)*)([^\s<]+)/g)].map(({ 1: trivia, 2: word, index }) => ({
    kind: 'word',
    text: word,
    trivia,
    start: index + trivia.length,
    end: index + trivia.length + word.length,
    comments: [...trivia.matchAll(/<[^>]*>/g)].map((found) => ({
      text: found[0],
      start: index + found.index,
      end: index + found.index + found[0].length,
    })),
  }));
}

const node = (kind, children) => ({ kind, start: 0, end: 0, children });
const spaced = { rules: {}, default: ({ children }) => joined(children, space) };
const printed = (layout, options = {}, style = spaced) =>
  print(layout, style, { width: 12, indent: 2, useTabs: false, ...options });
const list = (source) => {
  const [open, ...items] = tokens(source);
  return block(open, joined(items.slice(0, -1), line), items.at(-1), line);
};

describe('fitting', () => {
  test('a group that fits exactly stays on its line', () => {
    expect(printed(list('( aaaa bbb )'))).toBe('( aaaa bbb )');
  });

  test('a group one column too wide breaks all of its lines', () => {
    expect(printed(list('( aaaa bbbb )'))).toBe('(\n  aaaa\n  bbbb\n)');
  });

  test('what must follow on the line counts', () => {
    expect(printed([list('( aaaa bbb )'), text('*')])).toBe('(\n  aaaa\n  bbb\n)*');
  });

  test('an inner group stays whole when the outer one breaks', () => {
    expect(printed(group(text('first'), indent(line, list('( a b )'))))).toBe('first\n  ( a b )');
  });

  test('a forced break breaks every group around it', () => {
    expect(printed(group(text('a'), line, group(text('b'), newline, text('c'))))).toBe('a\nb\nc');
  });

  test('a flow fills lines and keeps breaks, and one blank line', () => {
    const words = joined(tokens('aa bb cc dd ee\nff\n\n\n\ngg'), flow);
    expect(printed([text('>'), space, align(words)])).toBe('> aa bb cc\n  dd ee\n  ff\n\n  gg');
  });

  test('width 0 never wraps', () => {
    expect(printed(list(`( ${'word '.repeat(500)})`), { width: 0 })).not.toContain('\n');
  });

  test('wide characters take two columns, and combining marks none', () => {
    expect(printed(list('( 漢字漢字漢 )'))).toBe('(\n  漢字漢字漢\n)');
    expect(columnAfter('e\u0301😀', 0, 4)).toBe(3);
  });

  test('steps are tabs, and alignment is spaces after them', () => {
    const [a, bar, b] = tokens('a | b');
    const choice = [a, newline, hanging(bar), space, b];
    const layout = [text('{'), indent(newline, choice, newline, text('xyz '), align(choice))];
    expect(printed(layout, { useTabs: true, width: 0 })).toBe('{\n\ta\n|\tb\n\txyz a\n\t  | b');
  });

  test('a tree 50,000 deep needs no stack', () => {
    let tree = node('list', tokens('x'));
    for (let i = 0; i < 50_000; i++) tree = node('list', [...tokens('x'), tree]);
    const style = override(spaced, { list: ({ children }) => group(align(joined(children, space))) });
    expect(printed(tree, {}, style)).toBe(`${'x '.repeat(50_000)}x`);
  });
});

describe('styles', () => {
  const tree = node('outer', [node('inner', tokens('a b')), ...tokens('c')]);
  const tight = override(spaced, { inner: ({ children }) => children });

  test('an override changes one kind and leaves the rest to the base', () => {
    expect([printed(tree), printed(tree, {}, tight)]).toEqual(['a b c', 'ab c']);
  });

  test('a style can hold for a part', () => {
    expect(printed([styled(tight, tree), space, tree])).toBe('ab c a b c');
  });
});

describe('comments', () => {
  const wide = { width: 80 };
  const lines = (source) => printed(joined(tokens(source), flow), wide);

  test('stay within, at the end of, or on a line of their own', () => {
    expect(printed(joined(tokens('a   <1>  b  <2>\n  c\n  <3>\n  d'), space), wide)).toBe(
      'a <1> b <2>\nc\n<3>\nd',
    );
  });

  test('before a closer they are indented as content', () => {
    expect(printed(list('( a\n<1>\n\n)'), wide)).toBe('(\n  a\n  <1>\n)');
  });

  test('before an opener they do not break its group', () => {
    expect(printed([text('x'), line, list('\n<1>\n<2>\n( a )')], wide)).toBe('x\n<1>\n<2>\n( a )');
  });

  test('at the end of a line they make nothing wrap', () => {
    expect(printed(joined(tokens('a b <far too long to fit>\nc'), flow))).toBe(
      'a b <far too long to fit>\nc',
    );
  });

  test('in one column they stay in one column', () => {
    expect(lines('a       <1>\nb   cd  <2>\n        <3>\ne   <4>\nf')).toBe(
      'a    <1>\nb cd <2>\n     <3>\ne <4>\nf',
    );
  });

  test('of several lines they keep their shape', () => {
    expect(lines('a\n    <1\n     2>\n    b')).toBe('a\n    <1\n     2>\nb');
  });
});
