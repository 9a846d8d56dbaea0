import type { BitSet } from './bit-set';
import { components } from './components';
import type { GraphRule, RuleGraph } from './graph';
import { areSame } from './lists';
import { carriedOver, type RuleValues } from './rule-facts';

/** A rule's set holds its `own` terminals, and all those of the rules that it takes `from`. */
export interface Equation {
  readonly own: BitSet;
  readonly from: readonly number[];
}

export interface RuleSets extends RuleValues<BitSet> {
  readonly equations: readonly Equation[];
  /** The groups of rules that take from each other, each after those that it takes from. */
  readonly groups: readonly (readonly number[])[];
}

interface Problem {
  /** Whether its equation may differ from that of the revision `since`. */
  isStale(rule: GraphRule, since: number): boolean;
  equationOf(rule: GraphRule): Equation;
  /** Hears of each rule whose set is not the earlier one. */
  onChange(rule: GraphRule): void;
}

/** The least sets that fit the equations. Only those that a changed equation reaches are worked out again. */
export function solve(graph: RuleGraph, earlier: RuleSets | undefined, problem: Problem): RuleSets {
  const { rules, revision } = graph;
  const alike = earlier?.rules === rules ? earlier : undefined;
  const isDue = new Uint8Array(rules.length);
  let groups = alike?.groups;
  const equations = rules.map((rule, id) => {
    const known = alike?.equations[id];
    if (known && !problem.isStale(rule, alike.revision)) return known;
    const equation = problem.equationOf(rule);
    const hasSameEdges = known && areSame(known.from, equation.from);
    if (!hasSameEdges) groups = undefined;
    if (!hasSameEdges || !known.own.equals(equation.own)) isDue[id] = 1;
    return equation;
  });
  groups ??= components(rules.length, (id) => equations[id].from);

  const values = [...carriedOver(graph, earlier)] as BitSet[];
  values.length = rules.length;
  const isChanged = new Uint8Array(rules.length);
  const hasChanged = (id: number): boolean => isChanged[id] === 1;
  const needsWork = (id: number): boolean => isDue[id] === 1 || equations[id].from.some(hasChanged);
  for (const group of isDue.includes(1) ? groups : []) {
    if (!group.some(needsWork)) continue;
    const union = unionOf(group, equations, values);
    for (const id of group) {
      if (values[id]?.equals(union)) continue;
      values[id] = union;
      isChanged[id] = 1;
      problem.onChange(rules[id]);
    }
  }
  return { rules, revision, values, equations, groups };
}

/** The group's own earlier values are left out, or nothing could ever leave a cycle. */
function unionOf(
  group: readonly number[],
  equations: readonly Equation[],
  values: readonly BitSet[],
): BitSet {
  const members = group.length > 1 ? new Set(group) : undefined;
  const union = equations[group[0]].own.copy();
  for (const id of group) {
    const { own, from } = equations[id];
    if (members) union.addAll(own);
    for (const other of from) if (other !== id && !members?.has(other)) union.addAll(values[other]);
  }
  return union;
}
