import type { BitSet } from '../bit-set';
import type { Frontier, Move, Walker } from './walker';

/** Two sides of a decision after the same tokens. */
export interface Pair {
  readonly taken: Frontier;
  readonly other: Frontier;
  readonly prefix: readonly number[];
  /** Some way here passes a condition that the walk cannot judge. */
  readonly isUnsure: boolean;
}

/** The distinct pairs that reading one of the terminals leads to, each with one terminal that gets there. */
export function* successors(walker: Walker, pair: Pair, terminals: BitSet): Generator<Pair> {
  if (terminals.isEmpty()) return;
  const otherMoves = walker.moves(pair.other, terminals);
  const seen = new Map<Frontier, Set<Frontier>>();
  let last: readonly [Move, Move] | undefined;
  // A prefix such as `( ( ( (` makes a poor example, so terminals that it does not hold yet go first.
  const isRepeat = (terminal: number): number => Number(pair.prefix.includes(terminal));
  const moves = [...walker.moves(pair.taken, terminals)].sort(([a], [b]) => isRepeat(a) - isRepeat(b));
  for (const [terminal, move] of moves) {
    const otherMove = otherMoves.get(terminal);
    if (walker.isSpent) return;
    if (!otherMove || (last && isSame(last[0], move) && isSame(last[1], otherMove))) continue;
    last = [move, otherMove];
    const [taken, other] = [walker.frontierAfter(move), walker.frontierAfter(otherMove)];
    const partners = seen.get(taken) ?? new Set();
    if (partners.has(other)) continue;
    seen.set(taken, partners.add(other));
    yield {
      taken,
      other,
      prefix: [...pair.prefix, terminal],
      isUnsure: pair.isUnsure || move.isUnsure || otherMove.isUnsure,
    };
  }
}

function isSame(a: Move, b: Move): boolean {
  return (
    a.positions.length === b.positions.length &&
    a.positions.every((position, i) => position === b.positions[i])
  );
}
