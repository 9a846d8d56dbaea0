import type { Analysis } from '../analysis';
import { firstSets } from '../first';
import { forEachNext } from '../follow';
import { graphFact, type GraphNode } from '../graph';
import type { Branch } from './walker';

/** How a branch comes to read a terminal first. */
export interface Route {
  /** Where the terminal follows the decision: the calls that are returned from, innermost first. */
  readonly returns: readonly GraphNode[];
  /** The calls that are entered, outermost first, and then the terminal itself. */
  readonly path: readonly GraphNode[];
  readonly isAfterDecision: boolean;
}

const known = graphFact(() => new Map<string, Route | undefined>());

export function routeOf(analysis: Analysis, branch: Branch, terminal: number): Route | undefined {
  const routes = known(analysis);
  const key = `${branch.node.id} ${branch.isExit} ${terminal}`;
  if (!routes.has(key)) routes.set(key, findRoute(analysis, branch, terminal));
  return routes.get(key);
}

function findRoute(analysis: Analysis, { node, isExit }: Branch, terminal: number): Route | undefined {
  const inside = isExit ? undefined : pathInto(analysis, node, terminal);
  if (inside) return { returns: [], path: inside, isAfterDecision: false };

  const queue = [{ done: node, returns: [] as GraphNode[] }];
  const seen = new Set([node]);
  for (const { done, returns } of queue) {
    let path: GraphNode[] | undefined;
    const canEnd = forEachNext(done, (next) => (path = pathInto(analysis, next, terminal)) !== undefined);
    if (path) return { returns, path, isAfterDecision: true };
    for (const call of canEnd ? done.rule.callers : []) {
      if (!seen.has(call)) queue.push({ done: call, returns: [...returns.slice(-MAX_STEPS), call] });
      seen.add(call);
    }
  }
  return undefined;
}

/** Of a longer route only this many steps are kept. */
const MAX_STEPS = 40;

function pathInto(analysis: Analysis, root: GraphNode, terminal: number): GraphNode[] | undefined {
  const first = firstSets(analysis);
  const wanted = first.emptySet();
  wanted.add(terminal);
  if (!first.startsWithAny(root, wanted)) return undefined;
  const queue = [{ node: root, path: [] as GraphNode[] }];
  const seen = new Set([root]);
  for (const { node, path } of queue) {
    const leaves: GraphNode[] = [];
    first.forEachLeading(node, (leaf) => first.startsWithAny(leaf, wanted) && leaves.push(leaf));
    for (const leaf of leaves) {
      if (leaf.terminal || !leaf.target) return [...path, leaf];
      if (!seen.has(leaf.target.body))
        queue.push({ node: leaf.target.body, path: [...path.slice(0, MAX_STEPS), leaf] });
      seen.add(leaf.target.body);
    }
  }
  return undefined;
}
