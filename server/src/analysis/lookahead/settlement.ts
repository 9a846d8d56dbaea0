import { type Pair, successors } from './pairs';
import { type Branch, shared, type Walker } from './walker';

/** No lookahead longer than this is looked for. */
export const MAX_LOOKAHEAD = 6;

/** How far the two sides of a decision run alike. */
export interface Settlement {
  /**
   * `settled`: one token more than the prefix tells them apart. `contained`: the prefix is all of the first side,
   * so no count of tokens does. `beyond`: they are still alike where the search stops. `unknown`: it ran out of steps.
   */
  readonly outcome: 'settled' | 'contained' | 'beyond' | 'unknown';
  /** The longest run of terminals found that both can start with. */
  readonly prefix: readonly number[];
  /** The one of the other branches that it starts. */
  readonly rival: Branch;
}

export interface Question {
  readonly taken: Branch;
  readonly others: readonly Branch[];
  /** JavaCC's lookahead scans the branch alone, and succeeds at its end. LL(k) sees what follows it too. */
  readonly scansBranchOnly: boolean;
  readonly depth: number;
}

export function settle(walker: Walker, { taken, others, scansBranchOnly, depth }: Question): Settlement {
  let deepest: Pair = {
    taken: walker.start([taken]),
    other: walker.start(others),
    prefix: [],
    isUnsure: false,
  };
  const visit = (pair: Pair): Settlement['outcome'] => {
    const isContained =
      pair.taken.isComplete && (scansBranchOnly ? pair.prefix.length > 0 : pair.other.isComplete);
    if (isContained || pair.prefix.length > deepest.prefix.length) deepest = pair;
    if (isContained) return 'contained';
    if (pair.prefix.length >= depth) return 'beyond';
    const both = shared(scansBranchOnly ? pair.taken.nextInside : pair.taken.next, pair.other.next);
    for (const next of successors(walker, pair, both)) {
      const outcome = visit(next);
      if (outcome !== 'settled') return outcome;
    }
    return walker.isSpent ? 'unknown' : 'settled';
  };
  const outcome = visit(deepest);
  return { outcome, prefix: deepest.prefix, rival: deepest.other.branch };
}
