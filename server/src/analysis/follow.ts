import { type Analysis, fact } from './analysis';
import type { BitSet } from './bit-set';
import { closeOver, type FirstSets, firstSets } from './first';
import { type GraphNode, type GraphRule, ruleGraph } from './graph';

/** The terminals that can come right after each node. The end of the input is there only where it is written. */
export class FollowSets {
  private readonly first: FirstSets;
  private readonly byRule: BitSet[];

  /** With `isAsJavaCC`, the sets are the ones that JavaCC computes for its warnings, slips included. */
  constructor(
    analysis: Analysis,
    private readonly isAsJavaCC: boolean,
  ) {
    const { rules } = ruleGraph(analysis);
    this.first = firstSets(analysis);
    const own = rules.map(() => this.first.emptySet());
    const enclosing = rules.map(({ id, callers }) => {
      const ids: number[] = [];
      for (const call of callers) {
        // JavaCC lets what follows a call inside a LOOKAHEAD follow the rule everywhere.
        if (call.isInProbe && !isAsJavaCC) continue;
        if (this.addWithinRule(own[id], call)) ids.push(call.rule.id);
      }
      return ids;
    });
    this.byRule = closeOver(own, enclosing);
  }

  ofRule(rule: GraphRule): BitSet {
    return this.byRule[rule.id];
  }

  of(node: GraphNode): BitSet {
    const set = this.first.emptySet();
    return this.addWithinRule(set, node) ? set.addAll(this.byRule[node.rule.id]) : set;
  }

  private addWithinRule(set: BitSet, node: GraphNode): boolean {
    return forEachNext(node, (next) => this.first.addTo(set, next), this.isAsJavaCC);
  }
}

/** Visits the nodes of its own rule that can start right after a node, and says whether the rule can end there. */
export function forEachNext(node: GraphNode, visit: (next: GraphNode) => void, isAsJavaCC = false): boolean {
  for (let done = node; done.parent; done = done.parent) {
    const { parent } = done;
    if (parent.max > 1) visit(done);
    if (parent.kind !== 'sequence') continue;
    // JavaCC numbers the items after a misplaced LOOKAHEAD one too low, so each seems to follow itself.
    const from = isAsJavaCC && hasMisplacedLookahead(parent) ? done.index : done.index + 1;
    for (let i = from; i < parent.children.length; i++) {
      visit(parent.children[i]);
      if (!parent.children[i].isNullable) return false;
    }
  }
  return !node.isInProbe;
}

function hasMisplacedLookahead(sequence: GraphNode): boolean {
  const around = sequence.parent?.kind;
  return sequence.lookahead !== undefined && around !== 'choice' && around !== 'repeat';
}

export const followSets = fact((analysis) => new FollowSets(analysis, false));

export const followSetsAsJavaCC = fact((analysis) => {
  const misleads = (node: GraphNode): boolean =>
    node.probe !== undefined || (node.parent !== undefined && hasMisplacedLookahead(node.parent));
  return ruleGraph(analysis).guards.some(misleads) ? new FollowSets(analysis, true) : followSets(analysis);
});
