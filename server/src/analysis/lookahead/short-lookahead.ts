import type { Analysis } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets, unguardedFirstSets } from '../first';
import { followSets } from '../follow';
import { graphFact, type GraphNode } from '../graph';
import { decisionsFact } from '../rule-facts';
import { UNKNOWN } from '../tokens/terminal';
import { branchesOf, type Contest, Rivalry } from './branches';
import { type Pair, successors } from './pairs';
import { probeOnlyRules } from './probe-only';
import { MAX_LOOKAHEAD, settle, type Settlement } from './settlement';
import { type Branch, shared, type Walker } from './walker';
import { Walks } from './walks';

/** Proof that a count of tokens is too few: input that only the rival accepts passes the lookahead. */
export interface ShortLookahead {
  readonly decision: GraphNode;
  readonly taken: Branch;
  readonly amount: number;
  readonly rival: Branch;
  /** The start of that input. Its last terminal is where the parser fails. */
  readonly witness: readonly number[];
  /** All of the rival's input passes the lookahead. */
  readonly hidesRival: boolean;
  readonly settlement: Settlement;
}

const STEPS_PER_WALK = 4000;
/** Past this many, each gets fewer steps, so that typing stays quick. */
const MANY_DECISIONS = 300;
/** A witness may run this many tokens past the lookahead. */
const WITNESS_MARGIN = 2;

/** A contest that a count of tokens decides. `starts` holds the terminals on which it arises. */
interface CountedContest extends Contest {
  readonly amount: number;
  readonly starts: BitSet;
}

/** For each decision that a count steers, its contests. */
const countedContests = decisionsFact<CountedContest[]>((analysis) => {
  const first = firstSets(analysis);
  const unguarded = unguardedFirstSets(analysis);
  const rivalry = new Rivalry(analysis, followSets(analysis), true);
  const isCounted = (node: GraphNode): boolean => !node.isNullable && amountOf(analysis, node) > 0;
  const wants = ({ node }: Branch, later: BitSet): boolean =>
    isCounted(node) && first.startsWithAny(node, later);

  return (decision) => {
    if (!decision.children.some(isCounted)) return [];
    const branches = branchesOf(decision);
    const claimedEarlier = first.emptySet();
    let counted = 0;
    const contests = rivalry.contested(decision, branches, wants).flatMap((index) => {
      const taken = branches[index];
      // What an earlier alternative may take never gets here, so it proves nothing.
      for (; counted < index; counted++) first.addTo(claimedEarlier, branches[counted].node);
      const starts = unguarded.of(taken.node).deleteAll(claimedEarlier);
      const others = starts.isEmpty() ? [] : rivalry.rivalsAfter(branches, index, starts);
      return others.length
        ? [{ decision, taken, others, amount: amountOf(analysis, taken.node), starts }]
        : [];
    });
    return [contests];
  };
});

export const shortLookaheads = graphFact((analysis): ShortLookahead[] => {
  const steered = countedContests(analysis);
  const walks = new Walks(analysis, steered.length > MANY_DECISIONS ? STEPS_PER_WALK / 4 : STEPS_PER_WALK);
  const probeOnly = probeOnlyRules(analysis);
  const found: ShortLookahead[] = [];
  for (const contest of steered.flat()) {
    if (probeOnly.has(contest.decision.rule)) continue;
    const proof = walks.answer(contest, (newWalker) => proveShort(contest, newWalker));
    if (proof) found.push(proof);
  }
  return found;
});

function proveShort(contest: CountedContest, newWalker: () => Walker): ShortLookahead | undefined {
  const { decision, taken, others, amount } = contest;
  const found = findWitness(newWalker(), contest);
  if (!found) return undefined;
  const { witness, endsAt, rival } = found;
  const walker = newWalker();
  const hidesRival = !rival.isExit && passesAll(walker, pairOf(walker, taken, [rival]), amount);
  // LOOKAHEAD(1) is how authors tell JavaCC that they know of a conflict.
  if (amount === 1 && !hidesRival) return undefined;
  const depth = Math.max(MAX_LOOKAHEAD, amount + WITNESS_MARGIN);
  const settlement: Settlement = endsAt
    ? { outcome: 'contained', prefix: witness.slice(0, endsAt), rival }
    : settle(newWalker(), { taken, others, scansBranchOnly: true, depth });
  return { decision, taken, amount, rival, witness, hidesRival, settlement };
}

/** Past this many tokens, a count means "as far as it takes". */
const MAX_AMOUNT = 20;

/** The count that steers a branch, or 0 where something else does or JavaCC's own warning covers it. */
function amountOf({ grammar: { semantics } }: Analysis, { lookahead }: GraphNode): number {
  if (semantics.forcesLookaheadCheck || lookahead?.isSemantic || lookahead?.syntax) return 0;
  const amount = lookahead ? (lookahead.amount ?? 0) : semantics.lookahead > 1 ? semantics.lookahead : 0;
  return amount > MAX_AMOUNT ? 0 : amount;
}

function pairOf(walker: Walker, taken: Branch, others: readonly Branch[]): Pair {
  return { taken: walker.start([taken]), other: walker.start(others), prefix: [], isUnsure: false };
}

interface Witness {
  readonly rival: Branch;
  readonly witness: number[];
  /** After how many of its tokens the steered branch is complete, if it is. */
  readonly endsAt?: number;
}

/** Breadth first, for the shortest witness. */
function findWitness(
  walker: Walker,
  { taken: steered, others, amount, starts }: CountedContest,
): Witness | undefined {
  const queue: { pair: Pair; hasPassed: boolean; endsAt?: number }[] = [
    { pair: pairOf(walker, steered, others), hasPassed: false },
  ];
  for (const { pair, hasPassed, endsAt } of queue) {
    const { taken, other, prefix } = pair;
    if (hasPassed) {
      const fatal = shared(other.next, other.next).deleteAll(taken.next);
      for (const [terminal, move] of fatal.isEmpty() ? [] : walker.moves(other, fatal)) {
        if (!move.isUnsure)
          return {
            rival: move.positions[0].stack.branch,
            witness: [...prefix, terminal],
            endsAt,
          };
      }
    }
    if (prefix.length >= amount + WITNESS_MARGIN - 1) continue;
    const both = shared(hasPassed ? taken.next : taken.nextInside, other.next);
    for (const next of successors(walker, pair, prefix.length ? both : both.keepOnly(starts))) {
      if (next.isUnsure || next.taken.next.has(UNKNOWN.id)) continue;
      const { length } = next.prefix;
      queue.push({
        pair: next,
        hasPassed: hasPassed || next.taken.isComplete || length >= amount,
        endsAt: endsAt ?? (next.taken.isComplete ? length : undefined),
      });
    }
    if (walker.isSpent) break;
  }
  return undefined;
}

/** Whether the lookahead succeeds on every input that the other side accepts. */
function passesAll(walker: Walker, pair: Pair, amount: number): boolean {
  const { taken, other, prefix, isUnsure } = pair;
  if (isUnsure) return false;
  if (taken.isComplete || prefix.length >= amount) return true;
  const escapes = other.next.copy().deleteAll(taken.nextInside);
  if (!escapes.isEmpty() || other.next.has(UNKNOWN.id) || other.ended.length) return false;
  for (const next of successors(walker, pair, other.next)) if (!passesAll(walker, next, amount)) return false;
  return !walker.isSpent;
}
