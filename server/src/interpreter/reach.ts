import { type Analysis, fact } from '../analysis/analysis';
import type { GraphNode, GraphRule } from '../analysis/graph';

const known = fact(() => new Map<string, readonly GraphNode[]>());

/**
 * The nodes that a run from a rule may meet, in source order. What spells a token is not among them, nor,
 * without `withProbes`, what is only looked ahead for or excepted.
 */
export function reachedNodes(
  analysis: Analysis,
  start: GraphRule,
  withProbes: boolean = true,
): readonly GraphNode[] {
  const key = `${start.id} ${withProbes}`;
  let nodes = known(analysis).get(key);
  if (!nodes) {
    const reached = new Set([start.body]);
    for (const { children, probe, target, terminal } of reached) {
      for (const child of children) reached.add(child);
      if (probe && withProbes) reached.add(probe);
      if (target && !terminal) reached.add(target.body);
    }
    known(analysis).set(key, (nodes = [...reached].sort((a, b) => a.id - b.id)));
  }
  return nodes;
}
