import { lastAtMost, Lines } from './lines';
import { type Declaration, END, type Range, sourceOf, type Span } from './tree';

/** Reads a notation one declaration at a time. */
export interface Reader {
  /** Names all that steers the reader besides the text. Declarations are reused only under an equal key. */
  readonly key: string;
  /**
   * Never throws, and consumes at least one character unless it returns the END declaration.
   * The result depends only on the `reach` characters from `offset` on, and on whether `offset` is 0.
   * With an `origin`, the text is only the piece of the file that starts there.
   */
  read(text: string, offset: number, origin?: number): Declaration;
}

const MAX_SCANS = 300;

/** A whole file, every character of it. */
export class SyntaxTree {
  /** Where each declaration starts. */
  readonly offsets: readonly number[];
  private lookups = 0;
  private indexes?: Map<Declaration, number>;

  constructor(
    readonly text: string,
    readonly declarations: readonly Declaration[],
    readonly readerKey: string,
    private lineIndex?: Lines,
  ) {
    let next = 0;
    this.offsets = declarations.map(({ width }) => (next += width) - width);
  }

  get lines(): Lines {
    return (this.lineIndex ??= new Lines(this.text));
  }

  /** The declaration that holds the offset, its leading trivia included. */
  indexAt(offset: number): number {
    return lastAtMost(this.offsets, offset);
  }

  /** A span's offsets in the file, or nothing when its declaration is not in this tree. */
  rangeOf({ declaration, start, end }: Span): Range | undefined {
    const index = this.indexOf(declaration);
    if (index < 0) return undefined;
    return { start: this.offsets[index] + start, end: this.offsets[index] + end };
  }

  /** A keystroke asks a few dozen times, for which a scan is quicker than building a table. */
  private indexOf(declaration: Declaration): number {
    if (++this.lookups < MAX_SCANS) return this.declarations.indexOf(declaration);
    this.indexes ??= new Map(this.declarations.map((each, index) => [each, index]));
    return this.indexes.get(declaration) ?? -1;
  }

  print(): string {
    return this.declarations.map(sourceOf).join('');
  }
}

/** Parses a text. Given the tree of an earlier version, it reads only the declarations that saw the change. */
export function parse(text: string, reader: Reader, earlier?: SyntaxTree): SyntaxTree {
  if (earlier?.readerKey !== reader.key) return new SyntaxTree(text, readAll(text, reader), reader.key);
  if (earlier.text === text) return earlier;

  const prefix = commonPrefix(earlier.text, text);
  const suffix = commonSuffix(earlier.text, text, Math.min(earlier.text.length, text.length) - prefix);
  const growth = text.length - earlier.text.length;
  const isSmallChange = (text.length - prefix - suffix) * 4 < text.length;
  const read = (offset: number): Declaration =>
    isSmallChange ? readApart(text, offset, reader) : reader.read(text, offset);
  const declarations: Declaration[] = [];
  let old = 0;
  for (let offset = 0; declarations.at(-1)?.node.kind !== END;) {
    const isAfterChange = offset >= text.length - suffix;
    const oldOffset = isAfterChange ? offset - growth : offset;
    if (earlier.offsets[old] !== oldOffset) old = earlier.indexAt(oldOffset);
    const candidate = earlier.declarations[old];
    const isReusable =
      earlier.offsets[old] === oldOffset &&
      (isAfterChange ? (offset === 0) === (oldOffset === 0) : offset + candidate.reach <= prefix);
    const declaration = isReusable ? candidate : read(offset);
    declarations.push(declaration);
    offset += declaration.width;
    old++;
  }
  const lines = isSmallChange ? earlier.lines.edited(text, prefix, suffix) : undefined;
  return new SyntaxTree(text, declarations, reader.key, lines);
}

/** A slice keeps its whole string alive, so each edited declaration would hold a version of the file. This reads it from a copy. */
function readApart(text: string, offset: number, reader: Reader): Declaration {
  const declaration = reader.read(text, offset);
  if (declaration.reach * 4 > text.length) return declaration;
  const from = Math.max(0, offset - 1);
  return reader.read(structuredClone(text.slice(from, offset + declaration.reach)), offset - from, from);
}

function readAll(text: string, reader: Reader): Declaration[] {
  const declarations: Declaration[] = [];
  for (let offset = 0; declarations.at(-1)?.node.kind !== END;) {
    const declaration = reader.read(text, offset);
    declarations.push(declaration);
    offset += declaration.width;
  }
  return declarations;
}

// Comparing slices is native code, and many times quicker than a loop over characters.
const STRIDE = 1024;

function commonPrefix(a: string, b: string): number {
  const most = Math.min(a.length, b.length);
  let n = 0;
  while (n + STRIDE <= most && a.slice(n, n + STRIDE) === b.slice(n, n + STRIDE)) n += STRIDE;
  while (n < most && a[n] === b[n]) n++;
  return n;
}

function commonSuffix(a: string, b: string, most: number): number {
  const before = (text: string, n: number): string => text.slice(text.length - n - STRIDE, text.length - n);
  let n = 0;
  while (n + STRIDE <= most && before(a, n) === before(b, n)) n += STRIDE;
  while (n < most && a[a.length - n - 1] === b[b.length - n - 1]) n++;
  return n;
}
