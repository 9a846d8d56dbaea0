import type { Analysis } from './analysis';
import type { BitSet } from './bit-set';
import { type FirstSets, firstSets } from './first';
import { graphFact, type GraphNode, type GraphRule, ruleGraph } from './graph';
import { type Equation, type RuleSets, solve } from './rule-sets';

/** In a longer sequence of options, looking along it afresh from each would take quadratic time. */
const LONG_SEQUENCE = 64;

interface Tail {
  readonly first: BitSet;
  readonly isNullable: boolean;
}

/** The terminals that can come right after each node. The end of the input is there only where it is written. */
export class FollowSets {
  private readonly first: FirstSets;
  private readonly isAsJavaCC: boolean;
  private readonly solution: RuleSets;
  private readonly tails = new Map<GraphNode, Tail[]>();

  /** Given the `trueSets`, these are the ones that JavaCC computes for its warnings, slips included. */
  constructor(analysis: Analysis, earlier: FollowSets | undefined, trueSets?: FollowSets) {
    const graph = ruleGraph(analysis);
    this.first = firstSets(analysis);
    this.isAsJavaCC = trueSets !== undefined;
    const misleading = new Set<GraphRule>();
    for (const { parent } of trueSets ? graph.guards : [])
      if (parent && hasMisplacedLookahead(parent)) misleading.add(parent.rule);
    const misleads = (call: GraphNode): boolean => call.isInProbe || misleading.has(call.rule);
    const affected = new Set<GraphRule | undefined>();
    const since = earlier?.solution.revision ?? Infinity;
    for (const rule of graph.rules)
      if (rule.insideChangedAt > since) for (const call of rule.calls) affected.add(call.target);

    this.solution = solve(graph, earlier?.solution, {
      isStale: (rule) => rule.callersChangedAt > since || affected.has(rule),
      equationOf: (rule) =>
        trueSets && !rule.callers.some(misleads)
          ? trueSets.solution.equations[rule.id]
          : this.equationOf(rule),
      onChange: (rule) => void (rule.outsideChangedAt = graph.revision),
    });
  }

  private equationOf({ callers }: GraphRule): Equation {
    const own = this.first.emptySet();
    const from: number[] = [];
    for (const call of callers) {
      // JavaCC lets what follows a call inside a LOOKAHEAD follow the rule everywhere.
      if (call.isInProbe && !this.isAsJavaCC) continue;
      if (this.addWithinRule(own, call) && from[from.length - 1] !== call.rule.id) from.push(call.rule.id);
    }
    return { own, from };
  }

  ofRule(rule: GraphRule): BitSet {
    return this.solution.values[rule.id];
  }

  of(node: GraphNode): BitSet {
    const set = this.first.emptySet();
    return this.addWithinRule(set, node) ? set.addAll(this.ofRule(node.rule)) : set;
  }

  /** Says whether the rule can end after the node. */
  private addWithinRule(set: BitSet, node: GraphNode): boolean {
    for (let done = node; done.parent; done = done.parent) {
      const { parent } = done;
      if (parent.kind === 'repeat' && parent.max > 1) this.first.addTo(set, done);
      if (parent.kind !== 'sequence') continue;
      // JavaCC numbers the items after a misplaced LOOKAHEAD one too low, so each seems to follow itself.
      const from = this.isAsJavaCC && hasMisplacedLookahead(parent) ? done.index : done.index + 1;
      if (!this.addItems(set, parent, from)) return false;
    }
    return !node.isInProbe;
  }

  /** Says whether the items from there on can all be empty. */
  private addItems(set: BitSet, sequence: GraphNode, from: number): boolean {
    const { children } = sequence;
    if (children.length >= LONG_SEQUENCE) {
      const { first, isNullable } = this.tailsOf(sequence)[from];
      set.addAll(first);
      return isNullable;
    }
    for (let i = from; i < children.length; i++) {
      this.first.addTo(set, children[i]);
      if (!children[i].isNullable) return false;
    }
    return true;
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

/**
 * Visits the nodes of its own rule that can start right after a node, and says whether the rule can end there.
 * `visit` stops the walk by returning true.
 */
export function forEachNext(node: GraphNode, visit: (node: GraphNode) => unknown): boolean {
  for (let done = node; done.parent; done = done.parent) {
    const { max, kind, children } = done.parent;
    if (max > 1 && visit(done) === true) return false;
    for (let i = done.index + 1; kind === 'sequence' && i < children.length; i++)
      if (visit(children[i]) === true || !children[i].isNullable) return false;
  }
  return !node.isInProbe;
}

function hasMisplacedLookahead(sequence: GraphNode): boolean {
  const around = sequence.parent?.kind;
  return sequence.lookahead !== undefined && around !== 'choice' && around !== 'repeat';
}

export const followSets = graphFact<FollowSets>((analysis, earlier) => new FollowSets(analysis, earlier));

export const followSetsAsJavaCC = graphFact<FollowSets>(
  (analysis, earlier) => new FollowSets(analysis, earlier, followSets(analysis)),
);
