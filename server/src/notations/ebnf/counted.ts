/** A text that remembers how often each pattern was found in it. */
export class Counted {
  private readonly counts = new Map<string, number>();

  constructor(readonly text: string) {}

  /** The pattern must be global. */
  count(pattern: RegExp): number {
    let found = this.counts.get(pattern.source);
    if (found === undefined) this.counts.set(pattern.source, (found = count(this.text, pattern)));
    return found;
  }
}

/** Texts that are counted as one. */
export class Tally {
  constructor(private readonly parts: readonly Counted[]) {}

  count(pattern: RegExp): number {
    return sum(this.parts, (part) => part.count(pattern));
  }

  has(pattern: RegExp): boolean {
    return this.parts.some((part) => part.count(pattern) > 0);
  }

  includes(words: string): boolean {
    return this.parts.some(({ text }) => text.includes(words));
  }
}

export function count(text: string, pattern: RegExp): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}

export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  return items.reduce((total, item) => total + measure(item), 0);
}
