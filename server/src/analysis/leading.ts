import type { GraphNode } from './graph';

/** Marks, by id, the nodes in which a seed can come before any token, by way of nodes that pass. */
export function markLeading(
  nodes: readonly GraphNode[],
  isSeed: (node: GraphNode) => boolean,
  passes: (node: GraphNode) => boolean = () => true,
): Uint8Array {
  const marks = new Uint8Array(nodes.length);
  const isLate = new Uint8Array(nodes.length);
  for (const { id, parent, index } of nodes) {
    const before = parent?.kind === 'sequence' ? parent.children[index - 1] : undefined;
    if (before && (isLate[before.id] || !before.isNullable)) isLate[id] = 1;
  }
  const pending = nodes.filter(isSeed);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (marks[node.id] || !passes(node)) continue;
    marks[node.id] = 1;
    if (node === node.rule.body) for (const call of node.rule.callers) pending.push(call);
    else if (node.parent && !isLate[node.id]) pending.push(node.parent);
  }
  return marks;
}
