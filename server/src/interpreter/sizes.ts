import { components } from '../analysis/components';
import type { GraphNode, RuleGraph } from '../analysis/graph';

/** A rule's size settles in a few rounds. This ends the rounds of a measure that swings. */
const MAX_ROUNDS = 64;

/** Solves, by node id, a measure of each node that follows from those of its children or of the rule it calls. */
export function solveSizes(
  { rules, nodes }: RuleGraph,
  measure: (node: GraphNode, sizes: Float64Array) => number,
): Float64Array {
  const sizes = new Float64Array(nodes.length).fill(Infinity);
  const update = (node: GraphNode): void => {
    node.children.forEach(update);
    if (node.probe) update(node.probe);
    sizes[node.id] = measure(node, sizes);
  };
  const rounds = new Uint8Array(rules.length);
  const callees = (id: number): number[] => rules[id].calls.map(({ target }) => target?.id ?? id);
  const pending = new Set(components(rules.length, callees).flat());
  for (const id of pending) {
    pending.delete(id);
    const { body, callers } = rules[id];
    const before = sizes[body.id];
    update(body);
    if (sizes[body.id] === before || ++rounds[id] > MAX_ROUNDS) continue;
    for (const call of callers) pending.add(call.rule.id);
  }
  return sizes;
}
