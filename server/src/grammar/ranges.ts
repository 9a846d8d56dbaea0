import type { Characters } from './expression';

export type Ranges = Characters['ranges'];

/** In order, with those that touch joined. */
export function tidy(ranges: Ranges): Ranges {
  const joined: [number, number][] = [];
  for (const [first, last] of ranges.toSorted(([a], [b]) => a - b)) {
    const previous = joined.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else joined.push([first, last]);
  }
  return joined;
}

export function complement(ranges: Ranges, maxCodePoint: number): Ranges {
  const bounds = [-1, ...tidy(ranges).flat(), maxCodePoint + 1];
  const gaps: [number, number][] = [];
  for (let i = 0; i < bounds.length; i += 2)
    gaps.push([bounds[i] + 1, Math.min(bounds[i + 1] - 1, maxCodePoint)]);
  return gaps.filter(([first, last]) => first <= last);
}

/** The code points that a class matches. */
export function rangesOf({ ranges, isNegated }: Characters, maxCodePoint: number): Ranges {
  return isNegated ? complement(ranges, maxCodePoint) : tidy(ranges);
}

export function hex(code: number, digits: number): string {
  return code.toString(16).toUpperCase().padStart(digits, '0');
}
