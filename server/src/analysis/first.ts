import type { Analysis } from './analysis';
import { BitSet } from './bit-set';
import { graphFact, type GraphNode, type GraphRule, ruleGraph } from './graph';
import { type Equation, type RuleSets, solve } from './rule-sets';
import { UNKNOWN } from './tokens/terminal';
import { terminals } from './tokens/terminals';

/** The terminals that each node can start with. */
export class FirstSets {
  private readonly capacity: number;
  private readonly solution: RuleSets;
  private readonly byRule: readonly BitSet[];

  /** With `stopsAtConditions`, nothing behind a semantic lookahead comes first. */
  constructor(
    analysis: Analysis,
    private readonly stopsAtConditions: boolean,
    earlier: FirstSets | undefined,
  ) {
    const graph = ruleGraph(analysis);
    this.capacity = terminals(analysis).all.length;
    this.solution = solve(graph, earlier?.solution, {
      isStale: (rule, since) => rule.bodyChangedAt > since,
      equationOf: (rule) => this.equationOf(rule),
      onChange({ callers }) {
        for (const call of callers) call.rule.insideChangedAt = graph.revision;
      },
    });
    this.byRule = this.solution.values;
  }

  private equationOf({ body }: GraphRule): Equation {
    const own = this.emptySet();
    const from: number[] = [];
    this.forEachLeading(body, (leaf) => {
      if (leaf.target && !leaf.terminal) from.push(leaf.target.id);
      else own.add((leaf.terminal ?? UNKNOWN).id);
    });
    return { own, from };
  }

  private canSkip(node: GraphNode): boolean {
    return this.stopsAtConditions ? node.isFreelyNullable : node.isNullable;
  }

  emptySet(): BitSet {
    return new BitSet(this.capacity);
  }

  of(node: GraphNode): BitSet {
    return this.addTo(this.emptySet(), node);
  }

  ofRule({ id }: GraphRule): BitSet {
    return this.byRule[id];
  }

  addTo(set: BitSet, node: GraphNode): BitSet {
    if (node.terminal) set.add(node.terminal.id);
    else if (node.target) set.addAll(this.byRule[node.target.id]);
    else if (node.kind === 'unknown') set.add(UNKNOWN.id);
    else {
      for (const child of node.children) {
        this.addTo(set, child);
        if (node.kind === 'sequence' && !this.canSkip(child)) break;
      }
    }
    return set;
  }

  startsWithAny(node: GraphNode, set: BitSet): boolean {
    if (node.terminal) return set.has(node.terminal.id);
    if (node.target) return set.intersects(this.byRule[node.target.id]);
    if (node.kind === 'unknown') return set.has(UNKNOWN.id);
    for (const child of node.children) {
      if (this.startsWithAny(child, set)) return true;
      if (node.kind === 'sequence' && !this.canSkip(child)) break;
    }
    return false;
  }

  /** Visits the terminals, calls and unknowns inside a node that can come first in it. */
  forEachLeading(node: GraphNode, visit: (leaf: GraphNode) => void): void {
    if (node.terminal || node.target || node.kind === 'unknown') return visit(node);
    for (const child of node.children) {
      this.forEachLeading(child, visit);
      if (node.kind === 'sequence' && !this.canSkip(child)) break;
    }
  }
}

export const firstSets = graphFact<FirstSets>((analysis, earlier) => new FirstSets(analysis, false, earlier));

/** The terminals that come first on paths that pass no semantic lookahead. */
export const unguardedFirstSets = graphFact<FirstSets>(
  (analysis, earlier) => new FirstSets(analysis, true, earlier),
);
