import type { Analysis } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets, unguardedFirstSets } from '../first';
import { followSets, followSetsAsJavaCC } from '../follow';
import { graphFact, type GraphNode } from '../graph';
import { decisionsFact } from '../rule-facts';
import { terminals } from '../tokens/terminals';
import { branchesOf, type Contest, isSpoilt, Rivalry, spoiler } from './branches';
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
/** An option may ask for a deeper look than the usual one, up to this. */
const MAX_CHECK_DEPTH = 20;

/** `claim` holds the terminals on which JavaCC sees the clash. */
const predictiveContests = decisionsFact((analysis) => {
  const { forcesLookaheadCheck } = analysis.grammar.semantics;
  const first = forcesLookaheadCheck ? firstSets(analysis) : unguardedFirstSets(analysis);
  const rivalry = new Rivalry(analysis, followSetsAsJavaCC(analysis), false);
  const wants = ({ node }: Branch, later: BitSet): boolean =>
    (forcesLookaheadCheck || !node.lookahead) && first.startsWithAny(node, later);

  return (decision) => {
    const branches = branchesOf(decision);
    return rivalry
      .contested(decision, branches, wants)
      .slice(0, MAX_PER_DECISION)
      .map((index) => {
        const taken = branches[index];
        const claim = shared(first.of(taken.node), rivalry.claimOf(taken));
        const others = rivalry.rivalsAfter(branches, index, claim);
        return { decision, taken, others, claim: shared(claim, rivalry.claimOf(others[0])) };
      });
  };
});

function settled(walks: Walks, contest: Contest, scansBranchOnly: boolean, depth: number): Conflict {
  const { decision, taken, others } = contest;
  const settlement = walks.answer(contest, (newWalker) =>
    settle(newWalker(), { taken, others, scansBranchOnly, depth }),
  );
  return { ...settlement, decision, taken };
}

/** Exactly the conflicts that JavaCC warns of. */
export const predictiveConflicts = graphFact((analysis): Conflict[] => {
  const { lookahead, forcesLookaheadCheck, checksSanity, choiceCheckDepth, loopCheckDepth } =
    analysis.grammar.semantics;
  if (!checksSanity || (lookahead !== 1 && !forcesLookaheadCheck)) return [];
  const walks = new Walks(analysis, STEPS_PER_WALK);
  return predictiveContests(analysis)
    .map((contest) => {
      const asked = contest.decision.kind === 'choice' ? choiceCheckDepth : loopCheckDepth;
      const conflict = settled(
        walks,
        contest,
        true,
        Math.min(Math.max(asked, MAX_LOOKAHEAD), MAX_CHECK_DEPTH),
      );
      if (conflict.prefix.length) return conflict;
      const prefix = contest.claim.members().slice(0, 1);
      return { ...conflict, prefix, isPhantom: conflict.outcome === 'settled' };
    })
    .filter((conflict) => !isSideEffect(analysis, conflict));
});

const followContests = decisionsFact<Contest>((analysis) => {
  const [first, follow] = [unguardedFirstSets(analysis), followSets(analysis)];
  const spoils = spoiler(analysis);
  return (decision) => {
    const last = decision.children[decision.children.length - 1];
    if (decision.kind !== 'choice' || !last.isNullable || spoils(decision)) return [];
    const following = follow.of(decision);
    const others = [{ node: last, isExit: false }];
    return branchesOf(decision)
      .filter(({ node }) => !node.isNullable && !node.lookahead && first.startsWithAny(node, following))
      .slice(0, MAX_PER_DECISION)
      .map((taken) => ({ decision, taken, others }));
  };
});

/** An alternative that starts with a token that can also follow the choice, whose last alternative can be empty. */
export const followConflicts = graphFact((analysis): Conflict[] => {
  if (analysis.grammar.semantics.lookahead !== 1) return [];
  const walks = new Walks(analysis, STEPS_PER_WALK);
  const reported = new Set(predictiveConflicts(analysis).map(({ taken }) => taken.node));
  return followContests(analysis)
    .filter(({ taken: { node } }) => !reported.has(node) && !probeOnlyRules(analysis).has(node.rule))
    .map((contest) => settled(walks, contest, true, MAX_LOOKAHEAD))
    .filter((conflict) => conflict.prefix.length > 0 && !isSideEffect(analysis, conflict));
});

/** The clash arises in a caller that is left-recursive or loops on nothing, which is shown there. */
function isSideEffect(analysis: Analysis, { rival, prefix }: Conflict): boolean {
  const route = rival.isExit || rival.node.isNullable ? routeOf(analysis, rival, prefix[0]) : undefined;
  return route?.returns.some((call) => isSpoilt(analysis, call)) ?? false;
}

/** Where two alternatives can both be empty, the contest is between just those. */
const generalContests = decisionsFact((analysis) => {
  const rivalry = new Rivalry(analysis, followSets(analysis), true);
  return (decision) => {
    const branches = branchesOf(decision);
    const empty = decision.kind === 'choice' ? branches.filter(({ node }) => node.isNullable) : [];
    const wants = (branch: Branch, later: BitSet): boolean =>
      (branch.node.isNullable && branch !== empty.at(-1) && empty.length > 1) ||
      (branch.node.isNullable
        ? rivalry.claimOf(branch).intersects(later)
        : firstSets(analysis).startsWithAny(branch.node, later));
    return rivalry
      .contested(decision, branches, wants)
      .slice(0, MAX_PER_DECISION)
      .map((index) => {
        const taken = branches[index];
        const alsoEmpty = taken.node.isNullable ? empty[empty.indexOf(taken) + 1] : undefined;
        const others = alsoEmpty ? [alsoEmpty] : rivalry.rivalsAfter(branches, index, rivalry.claimOf(taken));
        return { decision, taken, others, areEmpty: alsoEmpty !== undefined };
      });
  };
});

/** The decisions that keep a general grammar from being strong LL(k), for the k of its semantics. */
export function generalConflicts(analysis: Analysis): Conflict[] {
  const k = analysis.grammar.semantics.lookahead;
  const walks = new Walks(analysis, STEPS_PER_WALK);
  return generalContests(analysis).flatMap((contest): Conflict[] => {
    const { decision, taken, others, areEmpty } = contest;
    if (terminals(analysis).roleOf(decision.rule.name) !== 'syntax') return [];
    if (areEmpty) return [{ decision, taken, rival: others[0], outcome: 'contained', prefix: [] }];
    const conflict = settled(walks, contest, false, Math.max(k, MAX_LOOKAHEAD));
    return conflict.outcome === 'contained' || conflict.prefix.length >= k ? [conflict] : [];
  });
}
