import { expect, it } from 'vitest';
import { TreeBuilder } from './builder';
import { parse, type Reader } from './syntax-tree';
import { expectIncremental } from './testing/properties';
import { END, NO_COMMENTS, spanOf } from './tree';

/** Each line is a declaration, which takes in the indented lines below it. */
function lineReader(key = 'lines'): Reader & { reads: number } {
  return {
    key,
    reads: 0,
    read(text, offset) {
      this.reads++;
      const [line] = /^(?:.*\n(?= ))*.*\n?/.exec(text.slice(offset))!;
      const kind = line ? 'line' : END;
      const builder = new TreeBuilder();
      builder.add({ kind, text: line, start: 0, end: line.length, trivia: '', comments: NO_COMMENTS });
      return builder.finish(kind, line.length + 1);
    },
  };
}

const LONG = Array.from({ length: 1000 }, (_, i) => `line ${i}\n`).join('');

it('reads again only the declaration that changed, and spans move with the text', () => {
  const before = parse(LONG, lineReader());
  const reader = lineReader();
  const after = parse(LONG.replace('line 500', 'line five hundred'), reader, before);
  expect(after.declarations.filter((each) => !before.declarations.includes(each))).toHaveLength(1);
  expect(reader.reads).toBeLessThan(3);
  const span = spanOf(before.declarations[900], { start: 0, end: 8 });
  const { start, end } = after.rangeOf(span)!;
  expect(after.text.slice(start, end)).toBe('line 900');
  expect(after.rangeOf(spanOf(before.declarations[500], span))).toBeUndefined();
});

it('reuses nothing under another key', () => {
  const reader = lineReader('other');
  parse(LONG, reader, parse(LONG, lineReader()));
  expect(reader.reads).toBe(1001);
});

it('equals a fresh parse after any edits', () => {
  expectIncremental(() => lineReader(), ['a\nb\n c\nb\nb\n', ''], ['\n', ' ', 'b\n', '\n ']);
});
