export interface LinePosition {
  readonly line: number;
  readonly character: number;
}

const [LF, CR] = [10, 13];

/** Turns offsets into lines and characters, counted from 0. */
export class Lines {
  constructor(
    private readonly text: string,
    private readonly starts: Int32Array = startsIn(text),
  ) {}

  /** The lines of a text that has the same `prefix` and `suffix` characters as this one. */
  edited(text: string, prefix: number, suffix: number): Lines {
    const { starts } = this;
    const head = lastAtMost(starts, prefix - 1) + 1;
    const tail = lastAtMost(starts, this.text.length - suffix) + 1;
    const middle: number[] = [];
    for (let at = Math.max(prefix, 1); at <= text.length - suffix; at++) {
      const before = text.charCodeAt(at - 1);
      if (before === LF || (before === CR && text.charCodeAt(at) !== LF)) middle.push(at);
    }
    const all = new Int32Array(head + middle.length + starts.length - tail);
    all.set(starts.subarray(0, head));
    all.set(middle, head);
    all.set(starts.subarray(tail), head + middle.length);
    shift(all, head + middle.length, text.length - this.text.length);
    return new Lines(text, all);
  }

  positionAt(offset: number): LinePosition {
    const line = lastAtMost(this.starts, offset);
    return { line, character: Math.max(0, Math.min(offset, this.endOf(line)) - this.starts[line]) };
  }

  /** A position past the end of its line means that end. */
  offsetAt({ line, character }: LinePosition): number {
    if (line >= this.starts.length) return this.text.length;
    return line < 0 ? 0 : Math.min(this.starts[line] + Math.max(0, character), this.endOf(line));
  }

  private endOf(line: number): number {
    if (line === this.starts.length - 1) return this.text.length;
    const next = this.starts[line + 1];
    return next - (next - 2 >= this.starts[line] && this.text.startsWith('\r\n', next - 2) ? 2 : 1);
  }
}

function startsIn(text: string): Int32Array {
  const starts = [0];
  if (text.includes('\r') && /\r(?!\n)/.test(text))
    for (const { 0: end, index } of text.matchAll(/\r\n?|\n/g)) starts.push(index + end.length);
  else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return new Int32Array(starts);
}

function shift(offsets: Int32Array, from: number, distance: number): void {
  for (let i = from; i < offsets.length; i++) offsets[i] += distance;
}

/** The index of the last of some ascending numbers that is no more than `value`, or 0. */
export function lastAtMost(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
