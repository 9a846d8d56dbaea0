/** Sorted and apart: from each even entry up to, but without, the next. */
type Bounds = readonly number[];
export type Ranges = readonly (readonly [first: number, last: number])[];

/** Characters past ASCII. A grammar has few such sets but large ones, so each exists once. */
interface Wide {
  readonly id: number;
  readonly bounds: Bounds;
}

export interface CharSet {
  /** One bit a character. */
  readonly ascii: bigint;
  readonly wide: Wide;
}

/** Characters that lead to the same things. */
export interface Block<T> {
  set: CharSet;
  readonly to: T[];
}

const ASCII = 128;
const NO_WIDE: Wide = { id: 0, bounds: [] };
const BITS = Array.from({ length: ASCII + 1 }, (_, code) => 1n << BigInt(code));
/** Packs two ids into one key. */
export const PAIR = 2 ** 26;

export function isEmpty({ ascii, wide }: CharSet): boolean {
  return ascii === 0n && wide === NO_WIDE;
}

export function contains({ ascii, wide: { bounds } }: CharSet, code: number): boolean {
  if (code < ASCII) return (ascii & BITS[code]) !== 0n;
  let [low, high] = [0, bounds.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (bounds[middle] <= code) low = middle + 1;
    else high = middle;
  }
  return low % 2 === 1;
}

/** Makes and combines the sets of characters of one lexer. */
export class Alphabet {
  readonly all: CharSet;
  private readonly wides = new Map<string, Wide>([['', NO_WIDE]]);
  private readonly common = new Map<number, Wide>();
  private readonly rests = new Map<number, Wide>();

  constructor(readonly maxCodePoint: number) {
    this.all = this.of([[0, maxCodePoint]]);
  }

  of(ranges: Ranges): CharSet {
    let ascii = 0n;
    const wide: [number, number][] = [];
    for (const [first, last] of ranges) {
      if (first > last || first > this.maxCodePoint) continue;
      if (first < ASCII) ascii |= BITS[Math.min(last + 1, ASCII)] - BITS[first];
      if (last >= ASCII) wide.push([Math.max(first, ASCII), Math.min(last, this.maxCodePoint) + 1]);
    }
    return { ascii, wide: this.merge(wide) };
  }

  union(sets: readonly CharSet[]): CharSet {
    const ascii = sets.reduce((bits, set) => bits | set.ascii, 0n);
    const wides = new Set(sets.map((set) => set.wide));
    wides.delete(NO_WIDE);
    if (wides.size < 2) return { ascii, wide: [...wides][0] ?? NO_WIDE };
    const runs: [number, number][] = [];
    for (const { bounds } of wides)
      for (let i = 0; i < bounds.length; i += 2) runs.push([bounds[i], bounds[i + 1]]);
    return { ascii, wide: this.merge(runs) };
  }

  without(a: CharSet, b: CharSet): CharSet {
    return { ascii: a.ascii & ~b.ascii, wide: this.cut(a.wide, b.wide, false) };
  }

  /** Splits `blocks` so that each lies inside `set` or outside it, and adds `item` to those inside. */
  refine<T>(blocks: Block<T>[], set: CharSet, item: T): void {
    let rest = set;
    for (let i = 0, count = blocks.length; i < count; i++) {
      const block = blocks[i];
      const ascii = block.set.ascii & set.ascii;
      const wide = this.cut(block.set.wide, set.wide, true);
      if (ascii === 0n && wide === NO_WIDE) continue;
      const shared = { ascii, wide };
      if (ascii === block.set.ascii && wide === block.set.wide) block.to.push(item);
      else {
        block.set = this.without(block.set, shared);
        blocks.push({ set: shared, to: [...block.to, item] });
      }
      rest = this.without(rest, shared);
      if (isEmpty(rest)) return;
    }
    blocks.push({ set: rest, to: [item] });
  }

  /** The part of `a` that is inside `b`, or outside it. */
  private cut(a: Wide, b: Wide, isInside: boolean): Wide {
    if (a === b) return isInside ? a : NO_WIDE;
    const [x, y] = [a.bounds, b.bounds];
    const areApart = !x.length || !y.length || x[0] >= y[y.length - 1] || y[0] >= x[x.length - 1];
    if (areApart) return isInside ? NO_WIDE : a;
    const known = isInside ? this.common : this.rests;
    const key = a.id * PAIR + b.id;
    const wide = known.get(key) ?? this.intern(cutBounds(x, y, isInside));
    known.set(key, wide);
    return wide;
  }

  private merge(runs: [start: number, end: number][]): Wide {
    if (!runs.length) return NO_WIDE;
    const bounds: number[] = [];
    for (const run of runs.sort((a, b) => a[0] - b[0])) {
      const last = bounds.length - 1;
      if (last > 0 && run[0] <= bounds[last]) bounds[last] = Math.max(bounds[last], run[1]);
      else bounds.push(run[0], run[1]);
    }
    return this.intern(bounds);
  }

  private intern(bounds: Bounds): Wide {
    const key = bounds.join();
    const wide = this.wides.get(key) ?? { id: this.wides.size, bounds };
    this.wides.set(key, wide);
    return wide;
  }
}

function cutBounds(a: Bounds, b: Bounds, isInside: boolean): Bounds {
  const bounds: number[] = [];
  for (let i = 0, j = 0; i < a.length;) {
    const at = j < b.length ? Math.min(a[i], b[j]) : a[i];
    if (a[i] === at) i++;
    if (j < b.length && b[j] === at) j++;
    const isKept = i % 2 === 1 && (j % 2 === 1) === isInside;
    if (isKept !== (bounds.length % 2 === 1)) bounds.push(at);
  }
  return bounds;
}
