/** Gives numbers from 0 up to 1. */
export type Random = () => number;

/** A counter, mixed as MurmurHash3 finishes a hash. The same seed gives the same numbers on every machine. */
export function seededRandom(seed: number): Random {
  let counter = mix(seed) ^ Math.floor(seed / 2 ** 32);
  return () => mix((counter = (counter + 0x9e3779b9) | 0)) / 2 ** 32;
}

function mix(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return (twice ^ (twice >>> 16)) >>> 0;
}

export function pick<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random() * items.length)];
}
