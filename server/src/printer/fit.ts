import { columnAfter } from './columns';
import { Wraps } from './layout';
import { type Indentation, Margins, tabWidthOf } from './margins';
import type { Piece, Pieces } from './pieces';

export interface PrintOptions extends Indentation {
  /** 0 never wraps. */
  readonly width: number;
}

/** Where a piece goes: after so many line ends and this white space, which brings it to `column`. */
export interface Placement {
  readonly lineEnds: number;
  white: string;
  readonly column: number;
}

/**
 * Decides every gap in one pass, each in constant time. A measure stops at the first break that is certain,
 * so a text that fits still fits once the breaks made here are the author's: that is why one pass settles.
 */
export function fit({ pieces, groups }: Pieces, options: PrintOptions): Placement[] {
  const limit = options.width || Infinity;
  const tabWidth = tabWidthOf(options);
  const margins = new Margins(options);
  const { total, nextWrap, itemEnd } = measure(pieces);
  const placements: Placement[] = [];
  let [column, nextGroup, lineIndentation, afterHanging] = [0, 0, '', ''];

  pieces.forEach((piece, i) => {
    let lineEnds = i === 0 ? 0 : piece.lineEnds;
    if (lineEnds === 0 && i > 0 && piece.wraps !== Wraps.never && piece.group.isBroken) {
      const overflows = column + total[itemEnd[i]] - total[i] > limit;
      if (piece.wraps === Wraps.withGroup || overflows) lineEnds = 1;
    }

    let white = afterHanging && piece.spaces > 0 ? afterHanging : ' '.repeat(i === 0 ? 0 : piece.spaces);
    afterHanging = '';
    if (lineEnds > 0) {
      white = lineIndentation = margins.open(piece.margin);
      if (piece.overhang > 0) [white, afterHanging] = margins.around(piece.overhang, white);
      column = 0;
    }
    column = columnAfter(white, column, tabWidth);
    if (piece.column > column) [white, column] = [white + ' '.repeat(piece.column - column), piece.column];
    if (piece.margin.indentation === undefined)
      margins.open(piece.margin, margins.upTo(column, lineIndentation));
    placements.push({ lineEnds, white, column });

    for (; groups[nextGroup]?.start <= i; nextGroup++) {
      const group = groups[nextGroup];
      if (group.isBroken || !group.parent?.isBroken || group.end <= i) continue;
      group.isBroken = column + total[nextWrap[group.end]] - total[i] - piece.spaces > limit;
    }
    column = columnAfter(piece.text, column, tabWidth);
  });
  return placements;
}

interface Measures {
  /** The width of all before a piece, on one line. */
  readonly total: Float64Array;
  /** The first piece from this one on that may start a line. */
  readonly nextWrap: Int32Array;
  /** The next piece that must start a line, or may and is not deeper in groups than this one's gap. */
  readonly itemEnd: Int32Array;
}

function measure(pieces: readonly Piece[]): Measures {
  const count = pieces.length;
  const total = new Float64Array(count + 1);
  pieces.forEach((piece, i) => (total[i + 1] = total[i] + (piece.width && piece.spaces + piece.width)));

  const nextWrap = new Int32Array(count + 1).fill(count);
  const itemEnd = new Int32Array(count);
  const wraps: number[] = [];
  let certain = count;
  for (let i = count - 1; i >= 0; i--) {
    const piece = pieces[i];
    if (piece.isMultiline) certain = nextWrap[i + 1] = i + 1;
    const isCertain = piece.lineEnds > 0 || (piece.wraps === Wraps.withGroup && piece.group.isBroken);
    nextWrap[i] = isCertain || piece.wraps !== Wraps.never ? i : nextWrap[i + 1];
    if (isCertain) certain = i;
    else if (piece.wraps !== Wraps.never) {
      while (wraps.length > 0 && pieces[wraps[wraps.length - 1]].group.depth > piece.group.depth) wraps.pop();
      itemEnd[i] = Math.min(certain, wraps.at(-1) ?? count);
      wraps.push(i);
    }
  }
  return { total, nextWrap, itemEnd };
}
