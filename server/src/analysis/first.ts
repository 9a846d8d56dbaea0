import { type Analysis, fact } from './analysis';
import { BitSet } from './bit-set';
import { components } from './components';
import { type GraphNode, type GraphRule, ruleGraph, spread } from './graph';
import { UNKNOWN } from './tokens/terminal';
import { terminals } from './tokens/terminals';

export function isSemanticGuard({ expression }: GraphNode): boolean {
  return expression.kind === 'lookahead' && expression.isSemantic;
}

/** The terminals that each node can start with. */
export class FirstSets {
  private readonly capacity: number;
  private readonly byRule: BitSet[];

  /** `canSkip` says which nodes can match nothing and let the next one start. */
  constructor(
    analysis: Analysis,
    private readonly canSkip: (node: GraphNode) => boolean,
  ) {
    const { rules } = ruleGraph(analysis);
    this.capacity = terminals(analysis).all.length;
    const own = rules.map(() => this.emptySet());
    const callees = rules.map((rule) => {
      const ids: number[] = [];
      this.forEachLeading(rule.body, (leaf) => {
        if (leaf.target && !leaf.terminal) ids.push(leaf.target.id);
        else own[rule.id].add((leaf.terminal ?? UNKNOWN).id);
      });
      return ids;
    });
    this.byRule = closeOver(own, callees);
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

/** Grows each set by those of all that it points to. Members of a cycle end up sharing one set. */
export function closeOver(sets: BitSet[], edges: readonly (readonly number[])[]): BitSet[] {
  for (const component of components(sets.length, (id) => edges[id])) {
    const union = sets[component[0]];
    for (const member of component) {
      union.addAll(sets[member]);
      for (const other of edges[member]) union.addAll(sets[other]);
    }
    for (const member of component) sets[member] = union;
  }
  return sets;
}

export const firstSets = fact((analysis) => new FirstSets(analysis, (node) => node.isNullable));

/** The terminals that come first on paths that pass no semantic lookahead. */
export const unguardedFirstSets = fact((analysis) => {
  const graph = ruleGraph(analysis);
  if (!graph.guards.some(isSemanticGuard)) return firstSets(analysis);
  const skippable = spread(
    graph,
    graph.guards.filter((guard) => !isSemanticGuard(guard)),
  );
  return new FirstSets(analysis, (node) => skippable[node.id] === 1);
});
