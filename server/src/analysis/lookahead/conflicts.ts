import { type Analysis, fact } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets, unguardedFirstSets } from '../first';
import { followSets, followSetsAsJavaCC } from '../follow';
import { type GraphNode, ruleGraph } from '../graph';
import { terminals } from '../tokens/terminals';
import { branchesOf, isSpoilt, Rivalry } from './branches';
import { probeOnlyRules } from './probe-only';
import { routeOf } from './routes';
import { MAX_LOOKAHEAD, settle, type Settlement } from './settlement';
import { type Branch, shared } from './walker';
import { Walks } from './walks';

/** A branch that the next token does not tell from a later one. */
export interface Conflict extends Settlement {
  readonly decision: GraphNode;
  readonly taken: Branch;
  /** JavaCC reports it through a slip in its own sums: no input meets it. */
  readonly isPhantom?: boolean;
}

const STEPS_PER_WALK = 40_000;
/** Keeps a choice of thousands of like alternatives from taking quadratic time. */
const MAX_PER_DECISION = 200;

/** Exactly the conflicts that JavaCC warns of. */
export const predictiveConflicts = fact((analysis): Conflict[] => {
  const { lookahead, forcesLookaheadCheck, checksSanity } = analysis.grammar.semantics;
  if (!checksSanity || (lookahead !== 1 && !forcesLookaheadCheck)) return [];
  const first = forcesLookaheadCheck ? firstSets(analysis) : unguardedFirstSets(analysis);
  const rivalry = new Rivalry(analysis, followSetsAsJavaCC(analysis), false);
  const walks = new Walks(analysis, STEPS_PER_WALK);
  const wants = ({ node }: Branch, later: BitSet): boolean =>
    (forcesLookaheadCheck || !node.lookahead) && first.startsWithAny(node, later);

  return ruleGraph(analysis)
    .decisions.flatMap((decision) => {
      const branches = branchesOf(decision);
      const contested = rivalry.contested(branches, wants);
      if (!contested.length || isSpoilt(analysis, decision)) return [];
      return contested.slice(0, MAX_PER_DECISION).map((index) => {
        const taken = branches[index];
        const claim = shared(first.of(taken.node), rivalry.claimOf(taken));
        const others = rivalry.rivalsAfter(branches, index, claim);
        const settlement = settle(walks, { taken, others, scansBranchOnly: true, depth: MAX_LOOKAHEAD });
        if (settlement.prefix.length) return { ...settlement, decision, taken };
        const prefix = shared(claim, rivalry.claimOf(others[0])).members().slice(0, 1);
        return { ...settlement, prefix, decision, taken, isPhantom: settlement.outcome === 'settled' };
      });
    })
    .filter((conflict) => !isSideEffect(analysis, conflict));
});

/** An alternative that starts with a token that can also follow the choice, whose last alternative can be empty. */
export const followConflicts = fact((analysis): Conflict[] => {
  if (analysis.grammar.semantics.lookahead !== 1) return [];
  const first = unguardedFirstSets(analysis);
  const walks = new Walks(analysis, STEPS_PER_WALK);
  const reported = new Set(predictiveConflicts(analysis).map(({ taken }) => taken.node));
  return ruleGraph(analysis).decisions.flatMap((decision) => {
    const last = decision.children[decision.children.length - 1];
    if (decision.kind !== 'choice' || !last.isNullable || isSpoilt(analysis, decision)) return [];
    if (probeOnlyRules(analysis).has(decision.rule)) return [];
    const following = followSets(analysis).of(decision);
    const others = [{ node: last, isExit: false }];
    return branchesOf(decision)
      .filter(
        ({ node }) =>
          !node.isNullable && !node.lookahead && !reported.has(node) && first.startsWithAny(node, following),
      )
      .slice(0, MAX_PER_DECISION)
      .map((taken) => ({
        ...settle(walks, { taken, others, scansBranchOnly: true, depth: MAX_LOOKAHEAD }),
        decision,
        taken,
      }))
      .filter((conflict) => conflict.prefix.length > 0 && !isSideEffect(analysis, conflict));
  });
});

/** The clash arises in a caller that is left-recursive or loops on nothing, which is shown there. */
function isSideEffect(analysis: Analysis, { rival, prefix }: Conflict): boolean {
  const route = rival.isExit || rival.node.isNullable ? routeOf(analysis, rival, prefix[0]) : undefined;
  return route?.returns.some((call) => isSpoilt(analysis, call)) ?? false;
}

/** The decisions that keep a general grammar from being strong LL(k). */
export function conflictsAtDepth(analysis: Analysis, k: number): Conflict[] {
  const rivalry = new Rivalry(analysis, followSets(analysis), true);
  const walks = new Walks(analysis, STEPS_PER_WALK);
  const depth = Math.max(k, MAX_LOOKAHEAD);
  return ruleGraph(analysis).decisions.flatMap((decision) => {
    if (terminals(analysis).roleOf(decision.rule.name) !== 'syntax' || isSpoilt(analysis, decision))
      return [];
    const branches = branchesOf(decision);
    const empty = decision.kind === 'choice' ? branches.filter(({ node }) => node.isNullable) : [];
    const wants = (branch: Branch, later: BitSet): boolean =>
      (branch.node.isNullable && branch !== empty.at(-1) && empty.length > 1) ||
      (branch.node.isNullable
        ? rivalry.claimOf(branch).intersects(later)
        : firstSets(analysis).startsWithAny(branch.node, later));
    return rivalry
      .contested(branches, wants)
      .slice(0, MAX_PER_DECISION)
      .flatMap((index): Conflict[] => {
        const taken = branches[index];
        const alsoEmpty = taken.node.isNullable ? empty[empty.indexOf(taken) + 1] : undefined;
        if (alsoEmpty) return [{ decision, taken, rival: alsoEmpty, outcome: 'contained', prefix: [] }];
        const others = rivalry.rivalsAfter(branches, index, rivalry.claimOf(taken));
        const settlement = settle(walks, { taken, others, scansBranchOnly: false, depth });
        const isConflict = settlement.outcome === 'contained' || settlement.prefix.length >= k;
        return isConflict ? [{ ...settlement, decision, taken }] : [];
      });
  });
}
