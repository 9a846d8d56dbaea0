import { components } from './components';
import { graphFact, type GraphNode, type GraphRule, ruleGraph } from './graph';
import { type ByRule, byRule } from './rule-facts';

/** The calls that lead from a rule back to it with no token read. The first is in that rule. */
export type Cycle = readonly GraphNode[];

export interface LeftRecursion {
  /** Every rule that is on a cycle, with its knot: the rules that it can start with and that can start with it. */
  readonly knots: ReadonlyMap<GraphRule, ReadonlySet<GraphRule>>;
  readonly rules: ReadonlySet<GraphRule>;
  /** Short cycles that between them pass through each of those rules. */
  readonly cycles: readonly Cycle[];
}

/** In one knot of rules, more cycles than this tell the author nothing new. */
const MAX_CYCLES_PER_KNOT = 20;

export const leftRecursion = graphFact<LeftRecursion & { leading: ByRule<GraphNode[]> }>(
  (analysis, earlier) => {
    const graph = ruleGraph(analysis);
    const leading = byRule(
      graph,
      earlier?.leading,
      (rule) => rule.bodyChangedAt,
      (rule) => leadingCalls(rule.body, []),
    );
    // With no cycle before, a new one must pass through a rule whose first calls are new.
    const isSettled = earlier?.rules.size === 0 && !leadsBack(leading.renewed, leading.values);
    const found = isSettled ? earlier : findCycles(graph.rules, leading.values);
    for (const rule of [...found.rules, ...(earlier?.rules ?? [])]) {
      if (found.rules.has(rule) === earlier?.rules.has(rule) || graph.rules[rule.id] !== rule) continue;
      rule.insideChangedAt = graph.revision;
      for (const call of rule.callers) call.rule.insideChangedAt = graph.revision;
    }
    return { ...found, leading };
  },
);

type Leading = readonly (readonly GraphNode[])[];

/** Whether one of the rules can start with one of them. */
function leadsBack(rules: readonly GraphRule[], leading: Leading): boolean {
  const [origins, reached] = [new Set(rules), new Set(rules)];
  for (const { id } of reached) {
    for (const { target } of leading[id]) {
      if (target && origins.has(target)) return true;
      if (target) reached.add(target);
    }
  }
  return false;
}

function findCycles(rules: readonly GraphRule[], leading: Leading): LeftRecursion {
  const knots = new Map<GraphRule, ReadonlySet<GraphRule>>();
  const cycles: Cycle[] = [];
  for (const ids of components(rules.length, (id) => leading[id].map((call) => call.target?.id ?? id))) {
    if (ids.length === 1 && !leading[ids[0]].some((call) => call.target === call.rule)) continue;
    const knot = new Set(ids.sort((a, b) => a - b).map((id) => rules[id]));
    const shown = new Set<GraphRule>();
    let searches = 0;
    for (const rule of knot) {
      knots.set(rule, knot);
      const direct = leading[rule.id].find((call) => call.target === rule);
      if (direct) cycles.push([direct]);
      if (knot.size === 1 || shown.has(rule) || ++searches > MAX_CYCLES_PER_KNOT) continue;
      const cycle = shortestIndirectCycle(rule, knot, leading);
      cycles.push(cycle);
      for (const call of cycle) shown.add(call.rule);
    }
  }
  return { knots, rules: new Set(knots.keys()), cycles };
}

function leadingCalls(node: GraphNode, found: GraphNode[]): GraphNode[] {
  if (node.target) found.push(node);
  for (const child of node.children) {
    leadingCalls(child, found);
    if (node.kind === 'sequence' && !child.isNullable) break;
  }
  return found;
}

function shortestIndirectCycle(start: GraphRule, knot: ReadonlySet<GraphRule>, leading: Leading): Cycle {
  const reachedBy = new Map<GraphRule, GraphNode>();
  const queue = [start];
  for (let i = 0; !reachedBy.has(start); i++) {
    for (const call of leading[queue[i].id]) {
      const { target } = call;
      if (!target || target === call.rule || !knot.has(target) || reachedBy.has(target)) continue;
      reachedBy.set(target, call);
      queue.push(target);
    }
  }
  const cycle: GraphNode[] = [];
  for (
    let call = reachedBy.get(start);
    call;
    call = call.rule === start ? undefined : reachedBy.get(call.rule)
  ) {
    cycle.push(call);
  }
  return cycle.reverse();
}
