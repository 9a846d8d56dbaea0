import { type CharSet, contains } from './alphabet';

/** The characters that examples are made of, best first. */
const PLAIN = [
  ...'abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ_.-+*/=<>!?#$%&@^~|:;,()[]{}\'"`\\ \n\t\r',
].map((character) => character.charCodeAt(0));
const SPACE_RANK = PLAIN.indexOf(0x20);
const FIRST_LATIN_LETTER = 0xc0;
const CONTROL_RANK = 0x200000;

export interface Pick {
  readonly code: number;
  /** Lower is easier to read. */
  readonly rank: number;
}

/** The character of a set that reads best in an example. */
export function plainest(set: CharSet): Pick {
  const rank = set.ascii ? PLAIN.findIndex((code) => contains(set, code)) : -1;
  if (rank >= 0) return { code: PLAIN[rank], rank };
  const { bounds } = set.wide;
  const end = bounds.findIndex((bound, index) => index % 2 === 1 && bound > FIRST_LATIN_LETTER);
  if (end > 0) {
    const code = Math.max(bounds[end - 1], FIRST_LATIN_LETTER);
    return { code, rank: code };
  }
  const code = set.ascii ? set.ascii.toString(2).length - 1 : bounds[0];
  return { code, rank: CONTROL_RANK + code };
}

/** The ASCII characters of a set that leave a mark. */
export function visibleIn(set: CharSet): number[] {
  return PLAIN.slice(0, SPACE_RANK).filter((code) => contains(set, code));
}
