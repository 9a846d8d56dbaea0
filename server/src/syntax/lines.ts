export interface LinePosition {
  readonly line: number;
  readonly character: number;
}

/** Turns offsets into lines and characters, counted from 0. It is rebuilt on each keystroke, so it leaves the scanning to native code. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    if (text.includes('\r') && /\r(?!\n)/.test(text))
      for (const { 0: end, index } of text.matchAll(/\r\n?|\n/g)) this.starts.push(index + end.length);
    else for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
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

/** The index of the last of some ascending numbers that is no more than `value`, or 0. */
export function lastAtMost(ascending: readonly number[], value: number): number {
  let low = 0;
  for (let high = ascending.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
