import { type Analysis, fact } from './analysis';
import type { BitSet } from './bit-set';
import { closeOver, type FirstSets, firstSets } from './first';
import { type GraphNode, type GraphRule, ruleGraph } from './graph';

/** In a longer sequence of options, looking along it afresh from each would take quadratic time. */
const LONG_SEQUENCE = 64;

interface Tail {
  readonly first: BitSet;
  readonly isNullable: boolean;
}

/** The terminals that can come right after each node. The end of the input is there only where it is written. */
export class FollowSets {
  private readonly first: FirstSets;
  private readonly byRule: BitSet[];
  private readonly tails = new Map<GraphNode, Tail[]>();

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
    const addItems = (sequence: GraphNode, index: number): boolean => {
      // JavaCC numbers the items after a misplaced LOOKAHEAD one too low, so each seems to follow itself.
      const from = this.isAsJavaCC && hasMisplacedLookahead(sequence) ? index - 1 : index;
      if (sequence.children.length < LONG_SEQUENCE) return visitItems(sequence, from, add);
      const { first, isNullable } = this.tailsOf(sequence)[from];
      set.addAll(first);
      return isNullable;
    };
    const add = (next: GraphNode): void => void this.first.addTo(set, next);
    return climb(node, add, addItems);
  }

  /** For each place in a sequence, what the items from there on start with. */
  private tailsOf(sequence: GraphNode): readonly Tail[] {
    let tails = this.tails.get(sequence);
    if (!tails) {
      tails = [{ first: this.first.emptySet(), isNullable: true }];
      for (const item of sequence.children.toReversed()) {
        const rest: Tail = tails[tails.length - 1];
        const first = this.first.of(item);
        tails.push(
          item.isNullable ? { ...rest, first: first.addAll(rest.first) } : { first, isNullable: false },
        );
      }
      this.tails.set(sequence, tails.reverse());
    }
    return tails;
  }
}

/** It stops the walk by returning true. */
type Visit = (node: GraphNode) => unknown;

/** Visits the nodes of its own rule that can start right after a node, and says whether the rule can end there. */
export function forEachNext(node: GraphNode, visit: Visit): boolean {
  return climb(node, visit, (sequence, from) => visitItems(sequence, from, visit));
}

/** `passItems` goes over the rest of a sequence, and says whether that can be empty. */
function climb(
  node: GraphNode,
  repeat: Visit,
  passItems: (sequence: GraphNode, from: number) => boolean,
): boolean {
  for (let done = node; done.parent; done = done.parent) {
    if (done.parent.max > 1 && repeat(done) === true) return false;
    if (done.parent.kind === 'sequence' && !passItems(done.parent, done.index + 1)) return false;
  }
  return !node.isInProbe;
}

function visitItems({ children }: GraphNode, from: number, visit: Visit): boolean {
  for (let i = from; i < children.length; i++) {
    if (visit(children[i]) === true || !children[i].isNullable) return false;
  }
  return true;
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
