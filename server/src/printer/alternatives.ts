import type { SyntaxElement, Token } from '../syntax/tree';
import { countLineEnds } from './columns';
import { type Gap, gap, group, hanging, type Layout, space, Wraps } from './layout';
import { firstToken, lineEndsBefore, spaceBefore } from './source';

/** An alternative, and the bar before it. */
export interface Branch {
  readonly bar?: Token;
  readonly items: readonly SyntaxElement[];
  readonly layout: Layout;
  /** It is one word, so that a long list of its like fills lines instead of taking one each. */
  readonly isWord: boolean;
}

/** A bar and the space after it. */
export const BAR_WIDTH = 2;

const AFTER_LEADING_BAR = gap({ spaces: 1, liftsComment: true });
const KEPT = gap({ spaces: 1, keeps: 2 });
const WRAPPING_ALL = gap({ spaces: 1, wraps: Wraps.withGroup });
const WRAPPING_AT_NEED = gap({ spaces: 1, wraps: Wraps.ifNextOverflows });

interface Manner {
  /** A bar stays on the side of the break where it was, and new breaks follow it. */
  readonly keepsBars?: boolean;
  /** Once the group around them breaks, only words share a row. */
  readonly isList?: boolean;
}

/** Alternatives in the author's rows, each row led by a bar in the margin. A row that is too long is split. */
export function alternatives(branches: readonly Branch[], { keepsBars, isList }: Manner = {}): Layout {
  if (branches.length === 1 && !branches[0].bar) return branches[0].layout;
  const barsStay = keepsBars || branches.some(hasRemarkAfterBar) || startsWithLoneBar(branches);
  const layouts: Layout[] = [];
  for (let start = 0, end = 1; start < branches.length; start = end++) {
    while (end < branches.length && breakBefore(branches[end]) === 0) end++;
    const row = branches.slice(start, end);
    const wrapping = row.every((branch) => branch.isWord) ? WRAPPING_AT_NEED : WRAPPING_ALL;
    // A gap that comes before all of a group's text would wrap with the group around it.
    const gapAfter = (index: number): Gap => (index === 0 && !row[0].items.length ? space : wrapping);
    const rest = row.slice(1).map((branch, i) => [separator(branch, gapAfter(i), barsStay), branch.layout]);
    const content = [row[0].layout, rest];
    layouts.push(rowStart(row[0], start === 0, barsStay), isList ? content : group(content));
  }
  return layouts;
}

function breakBefore({ bar, items }: Branch): number {
  return Math.min(
    2,
    Math.max(bar ? lineEndsBefore(bar) : 0, items.length > 0 ? lineEndsBefore(items[0]) : 0),
  );
}

/** An empty first alternative ends its line with a bar. Moved down, that bar would seem only to lead the next. */
function startsWithLoneBar([first, second]: readonly Branch[]): boolean {
  if (first.bar || first.items.length > 0 || !second?.bar) return false;
  return lineEndsBefore(second.bar) === 0 && breakBefore(second) > 0;
}

/** In `a | // remark`, the remark is about `a`, and would seem to be about the next if the bar moved down. */
function hasRemarkAfterBar({ bar, items }: Branch, index: number): boolean {
  const next = items.length > 0 ? firstToken(items[0]) : undefined;
  if (index === 0 || !bar || !next || next.comments.length === 0 || lineEndsBefore(bar) > 0) return false;
  return countLineEnds(spaceBefore(next, 0)) === 0 && lineEndsBefore(next) > 0;
}

function rowStart(branch: Branch, isFirst: boolean, barsStay: boolean): Layout {
  const { bar, items } = branch;
  if (!bar) return [];
  if (barsStay) return [isFirst ? [] : KEPT, hanging(bar), items.length > 0 ? KEPT : []];
  // A break before the bar stays where it is, among the comments; one after it moves.
  const moved = lineEndsBefore(bar) > 0 ? KEPT : gap({ forces: breakBefore(branch) });
  return [isFirst ? [] : moved, hanging(bar), items.length > 0 ? AFTER_LEADING_BAR : []];
}

function separator({ bar, items }: Branch, wrapping: Gap, barsStay: boolean): Layout {
  if (!bar) return wrapping;
  if (items.length === 0) return [barsStay ? space : wrapping, hanging(bar)];
  return barsStay ? [space, bar, wrapping] : [wrapping, hanging(bar), space];
}
