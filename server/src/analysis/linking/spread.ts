import type { GraphNode, RuleGraph } from './nodes';

/**
 * Marks, by node id and in linear time, the nodes that can be matched out of `seeds` alone: a sequence
 * needs all of its parts, and any other node one. Nodes of the `barred` kind are never marked.
 */
export function spread(
  { nodes, empties }: RuleGraph,
  seeds: readonly GraphNode[],
  barred?: GraphNode['kind'],
): Uint8Array {
  const holds = new Uint8Array(nodes.length);
  const partsDone = new Int32Array(nodes.length);
  const pending = empties.concat(seeds);
  while (pending.length) climb(pending, holds, partsDone, barred);
  return holds;
}

function climb(
  pending: GraphNode[],
  holds: Uint8Array,
  partsDone: Int32Array,
  barred?: GraphNode['kind'],
): void {
  for (let node = pending.pop(); node && !holds[node.id] && node.kind !== barred; node = node.parent) {
    holds[node.id] = 1;
    const { parent } = node;
    if (parent?.kind === 'sequence' && ++partsDone[parent.id] < parent.children.length) return;
    if (!parent && !node.isInProbe) for (const call of node.rule.callers) pending.push(call);
  }
}
