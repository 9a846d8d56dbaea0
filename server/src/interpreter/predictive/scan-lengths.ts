import { fact } from '../../analysis/analysis';
import { type GraphNode, ruleGraph } from '../../analysis/graph';
import { solveSizes } from '../sizes';
import { decisions } from './decisions';

/**
 * By node id, how many items of a sequence a scan looks at. JavaCC leaves out those that it takes to lie past
 * every amount that reaches the sequence. That shows, because it reckons `( "a" | {} )` as one token.
 */
export const scanLengths = fact((analysis): Int32Array => {
  const graph = ruleGraph(analysis);
  const sizes = solveSizes(graph, reckonedSize);
  const amounts = new Float64Array(graph.nodes.length);
  const lengths = new Int32Array(graph.nodes.length);
  const pending = new Set<GraphNode>();
  const reach = (node: GraphNode, amount: number): void => {
    if (amount <= amounts[node.id]) return;
    amounts[node.id] = amount;
    pending.add(node);
  };
  for (const decision of graph.decisions)
    for (const { scan } of decisions(analysis).testsOf(decision)) if (scan) reach(scan.node, scan.amount);

  for (const node of pending) {
    pending.delete(node);
    let left = amounts[node.id];
    if (node.target) reach(node.target.body, left);
    for (const child of node.children) {
      reach(child, left);
      lengths[node.id] = child.index + 1;
      if (node.kind !== 'sequence') continue;
      if (sizes[child.id] >= left) break;
      left -= sizes[child.id];
    }
  }
  return lengths;
});

function reckonedSize(node: GraphNode, sizes: Float64Array): number {
  const { children, target } = node;
  if (target) return sizes[target.body.id];
  switch (node.kind) {
    case 'terminal':
      return 1;
    case 'unknown':
      return Infinity;
    case 'choice':
      return children.reduce((least, { id }) => (least > 1 ? Math.min(least, sizes[id]) : least), Infinity);
    default:
      return node.min === 0 ? 0 : children.reduce((sum, { id }) => sum + sizes[id], 0);
  }
}
