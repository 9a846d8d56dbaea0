import type { Analysis } from '../analysis';
import type { BitSet } from '../bit-set';
import { type FirstSets, firstSets } from '../first';
import type { FollowSets } from '../follow';
import type { GraphNode } from '../graph';
import { leftRecursion } from '../left-recursion';
import { UNKNOWN } from '../tokens/terminal';
import type { Branch } from './walker';

/** A branch, and the later ones of its decision that the next token does not tell from it. */
export interface Contest {
  readonly decision: GraphNode;
  readonly taken: Branch;
  readonly others: readonly Branch[];
}

/** A choice's alternatives, or a repeat's body and its exit, in the order that a parser tries them. */
export function branchesOf(decision: GraphNode): Branch[] {
  const entered = decision.children.map((node) => ({ node, isExit: false }));
  return decision.kind === 'repeat' ? [...entered, { node: decision, isExit: true }] : entered;
}

/** Left recursion and empty loops are shown as such, and not again through the conflicts that they cause. */
export function isSpoilt(analysis: Analysis, decision: GraphNode): boolean {
  if (leftRecursion(analysis).rules.has(decision.rule)) return true;
  const isEmptyLoop = (node: GraphNode): boolean =>
    node.kind === 'repeat' &&
    node.children[0].isNullable &&
    (node.max === Infinity || analysis.grammar.semantics.decisions === 'predictive');
  for (let node: GraphNode | undefined = decision; node; node = node.parent)
    if (isEmptyLoop(node)) return true;
  return false;
}

/** `isSpoilt` for a `decisionsFact`, which must ask for its facts before it looks at any rule. */
export function spoiler(analysis: Analysis): (decision: GraphNode) => boolean {
  leftRecursion(analysis);
  return (decision) => isSpoilt(analysis, decision);
}

/** Answers which of a decision's branches compete for the same next token. */
export class Rivalry {
  private readonly first: FirstSets;
  private readonly spoils: (decision: GraphNode) => boolean;

  constructor(
    analysis: Analysis,
    private readonly follow: FollowSets,
    /** Whether an alternative that can be empty competes for what follows the choice. */
    private readonly seesPastEmpty: boolean,
  ) {
    this.first = firstSets(analysis);
    this.spoils = spoiler(analysis);
  }

  /** The terminals on which a branch is the right way to go. */
  claimOf(branch: Branch): BitSet {
    const claim = this.addClaim(this.first.emptySet(), branch);
    claim.delete(UNKNOWN.id);
    return claim;
  }

  /** The indexes, in order, of the branches for which `wants` holds of all that the later ones claim. None if it is spoilt. */
  contested(
    decision: GraphNode,
    branches: readonly Branch[],
    wants: (branch: Branch, later: BitSet) => boolean,
  ): number[] {
    const later = this.first.emptySet();
    const found: number[] = [];
    for (let index = branches.length - 2; index >= 0; index--) {
      this.addClaim(later, branches[index + 1]).delete(UNKNOWN.id);
      if (wants(branches[index], later)) found.push(index);
    }
    return found.length && this.spoils(decision) ? [] : found.reverse();
  }

  rivalsAfter(branches: readonly Branch[], index: number, claim: BitSet): Branch[] {
    const { first } = this;
    return branches
      .slice(index + 1)
      .filter((branch) =>
        this.looksPast(branch)
          ? this.claimOf(branch).intersects(claim)
          : first.startsWithAny(branch.node, claim),
      );
  }

  private looksPast({ node, isExit }: Branch): boolean {
    return isExit || (this.seesPastEmpty && node.isNullable);
  }

  private addClaim(set: BitSet, branch: Branch): BitSet {
    if (!branch.isExit) this.first.addTo(set, branch.node);
    return this.looksPast(branch) ? set.addAll(this.follow.of(branch.node)) : set;
  }
}
