import { fact } from './analysis';
import { components } from './components';
import { type GraphNode, type GraphRule, ruleGraph, spread } from './graph';

/** By node id, 1 where the node derives a finite sentence. What is unknown is taken to. */
const productiveNodes = fact((analysis) => {
  const graph = ruleGraph(analysis);
  return spread(
    graph,
    graph.nodes.filter(({ kind }) => kind === 'terminal' || kind === 'unknown' || kind === 'guard'),
  );
});

/** The groups of rules that never end through their own fault, and not because they need another such group. */
export const endlessKnots = fact((analysis): GraphRule[][] => {
  const graph = ruleGraph(analysis);
  const productive = productiveNodes(analysis);
  if (graph.rules.every((rule) => productive[rule.body.id])) return [];

  const blockers = (node: GraphNode): number[] => {
    if (productive[node.id]) return [];
    return node.target ? [node.target.id] : node.children.flatMap(blockers);
  };
  return components(graph.rules.length, (id) => blockers(graph.rules[id].body)).flatMap((ids) => {
    const knot = new Set(ids);
    const needsKnot = (node: GraphNode): boolean => {
      if (productive[node.id]) return false;
      if (node.target) return knot.has(node.target.id);
      return node.kind === 'choice' ? node.children.every(needsKnot) : node.children.some(needsKnot);
    };
    const rules = ids.sort((a, b) => a - b).map((id) => graph.rules[id]);
    return rules.every((rule) => needsKnot(rule.body)) ? [rules] : [];
  });
});
