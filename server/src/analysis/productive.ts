import { components } from './components';
import { graphFact, type GraphNode, type GraphRule, ruleGraph } from './graph';
import { spread } from './linking/spread';

/** The groups of rules that never end through their own fault, and not because they need another such group. */
export const endlessKnots = graphFact((analysis): GraphRule[][] => {
  const graph = ruleGraph(analysis);
  // What is unknown is taken to derive a finite sentence.
  const productive = spread(graph, graph.leaves);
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
