import type { Ranges } from './alphabet';

/** Where Unicode's first plane has letters with two cases. */
const CASED: Ranges = [
  [0x41, 0x5a],
  [0x61, 0x7a],
  [0xb5, 0x586],
  [0x10a0, 0x10ff],
  [0x13a0, 0x13fd],
  [0x1c80, 0x1fff],
  [0x2126, 0x2184],
  [0x24b6, 0x24e9],
  [0x2c00, 0x2d2d],
  [0xa640, 0xa7ff],
  [0xab53, 0xabbf],
  [0xff21, 0xff5a],
];

/** The ranges, and each of their letters in its other case. */
export function inBothCases(ranges: Ranges): Ranges {
  const all = [...ranges];
  for (const [first, last] of ranges) {
    for (const cased of CASED) {
      if (cased[0] > last) break;
      for (let code = Math.max(first, cased[0]); code <= Math.min(last, cased[1]); code++) {
        const other = otherCase(code);
        if (other < first || other > last) all.push([other, other]);
      }
    }
  }
  return all;
}

/** The character itself where it has no other case. */
export function otherCase(code: number): number {
  if (code < 0x80) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a ? code ^ 0x20 : code;
  const letter = String.fromCharCode(code);
  const lower = letter.toLowerCase();
  const other = lower === letter ? letter.toUpperCase() : lower;
  // A class of foreign letters is not meant to gain "k" by way of the Kelvin sign.
  return other.length === 1 && other > '\x7f' ? other.charCodeAt(0) : code;
}
