import type { Analysis, Fact } from './analysis';
import { graphFact, type GraphNode, type GraphRule, isDecision, type RuleGraph, ruleGraph } from './graph';

/** A value for each rule, by its id, as of one revision of the graph. */
export interface RuleValues<T> {
  readonly rules: readonly GraphRule[];
  readonly revision: number;
  readonly values: readonly T[];
}

export interface ByRule<T> extends RuleValues<T> {
  /** The rules whose values are not the earlier ones. */
  readonly renewed: readonly GraphRule[];
}

/** Earlier values, by the ids that their rules have now. */
export function carriedOver<T>(
  { rules }: RuleGraph,
  earlier: RuleValues<T> | undefined,
): readonly (T | undefined)[] {
  if (!earlier || earlier.rules === rules) return earlier?.values ?? [];
  const known = new Map(earlier.rules.map((rule, id) => [rule, earlier.values[id]]));
  return rules.map((rule) => known.get(rule));
}

/** Works a value out again only for the rules that have changed since the earlier values. */
export function byRule<T>(
  graph: RuleGraph,
  earlier: RuleValues<T> | undefined,
  changedAt: (rule: GraphRule) => number,
  derive: (rule: GraphRule) => T,
): ByRule<T> {
  const { rules, revision } = graph;
  const known = carriedOver(graph, earlier);
  const since = earlier?.revision ?? 0;
  const renewed: GraphRule[] = [];
  const values = rules.map((rule, id) => {
    const value = known[id];
    if (value !== undefined && changedAt(rule) <= since) return value;
    renewed.push(rule);
    return derive(rule);
  });
  return { rules, revision, values, renewed };
}

/**
 * All that is found at the decisions, by a look that goes no further than a decision's own rule and the sets around it.
 * `prepare` must ask for every fact that the look reads, so that their changes are noted on the rules first.
 */
export function decisionsFact<T>(
  prepare: (analysis: Analysis) => (decision: GraphNode) => readonly T[],
): Fact<readonly T[]> {
  const found = graphFact<RuleValues<T[]> & { all: T[] }>((analysis, earlier) => {
    const look = prepare(analysis);
    const lists = byRule(
      ruleGraph(analysis),
      earlier,
      (rule) => Math.max(rule.insideChangedAt, rule.outsideChangedAt),
      (rule) => rule.nodes.filter(isDecision).flatMap(look),
    );
    const all: T[] = [];
    for (const list of lists.values) for (let i = 0; i < list.length; i++) all.push(list[i]);
    return { ...lists, all };
  });
  return (analysis) => found(analysis).all;
}
