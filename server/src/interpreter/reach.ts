import { type Analysis, fact } from '../analysis/analysis';
import type { GraphNode, GraphRule } from '../analysis/graph';

const known = fact(() => new Map<GraphRule, readonly GraphNode[]>());

/** The nodes that a run from a rule may meet, in source order. What spells a token is not among them. */
export function reachedNodes(analysis: Analysis, start: GraphRule): readonly GraphNode[] {
  let nodes = known(analysis).get(start);
  if (!nodes) {
    const reached = new Set([start.body]);
    for (const { children, probe, target, terminal } of reached) {
      for (const child of children) reached.add(child);
      if (probe) reached.add(probe);
      if (target && !terminal) reached.add(target.body);
    }
    known(analysis).set(start, (nodes = [...reached].sort((a, b) => a.id - b.id)));
  }
  return nodes;
}
