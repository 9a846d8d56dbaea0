import type { Rule } from '../../grammar/grammar';
import { areSame } from '../lists';
import type { Terminals } from '../tokens/terminal';
import { Linker } from './linker';
import { type GraphNode, GraphRule, isDecision, isSemanticGuard, type RuleGraph } from './nodes';
import { spread } from './spread';

type Definitions = ReadonlyMap<string, readonly Rule[]>;

export interface Linked {
  readonly graph: RuleGraph;
  readonly terminals: Terminals;
}

/**
 * Links a grammar. Given the graph of an earlier version, it changes that graph's rules in place and links again
 * only those that differ. If none does, the result is that very graph.
 */
export function revise(definitions: Definitions, terminals: Terminals, earlier?: Linked): RuleGraph {
  const before = earlier?.graph;
  const names = [...definitions.keys()];
  const hasSameNames =
    before?.rules.length === names.length && before.rules.every((rule, id) => rule.name === names[id]);
  const { rules, byName } = hasSameNames ? before : rulesNamed(names, before);
  const linker = new Linker(byName, terminals);
  const mayMeanOther = !hasSameNames || earlier?.terminals !== terminals;
  const stale = rules.filter((rule) => {
    const counted = countedOf(definitions.get(rule.name) as readonly Rule[]);
    if (areSame(rule.definitions, counted)) return mayMeanOther && !linker.reresolve(rule);
    rule.definitions = counted;
    return !linker.rebind(rule);
  });
  if (hasSameNames && !stale.length) return before;

  const revision = (before?.revision ?? 0) + 1;
  const removed = hasSameNames ? [] : (before?.rules.filter(({ name }) => !byName.has(name)) ?? []);
  const calledBefore = before ? targetsOf([...stale, ...removed]) : [];
  for (const rule of stale) {
    linker.linkRule(rule);
    rule.bodyChangedAt = rule.insideChangedAt = revision;
  }
  const graph = { revision, rules, byName, ...indexNodes(rules) };
  for (const rule of before ? new Set([...calledBefore, ...targetsOf(stale)]) : []) {
    rule.callers = rule.callers.filter((call) => graph.nodes[call.id] === call).sort((a, b) => a.id - b.id);
    rule.callersChangedAt = rule.outsideChangedAt = revision;
  }
  markNullable(graph);
  return graph;
}

function rulesNamed(names: readonly string[], before?: RuleGraph): Pick<RuleGraph, 'rules' | 'byName'> {
  const byName = new Map<string, GraphRule>();
  const rules = names.map((name, id) => {
    const rule = before?.byName.get(name) ?? new GraphRule(name);
    rule.id = id;
    byName.set(name, rule);
    return rule;
  });
  return { rules, byName };
}

function countedOf(definitions: readonly Rule[]): readonly Rule[] {
  if (definitions.length === 1) return definitions;
  return definitions.filter((rule, index) => index === 0 || rule.addsAlternatives);
}

function targetsOf(rules: readonly GraphRule[]): GraphRule[] {
  return rules.flatMap(({ calls }) => calls.map(({ target }) => target as GraphRule));
}

type NodeLists = Record<'nodes' | 'decisions' | 'repeats' | 'guards' | 'leaves' | 'empties', GraphNode[]>;

function indexNodes(rules: readonly GraphRule[]): NodeLists {
  const lists: NodeLists = { nodes: [], decisions: [], repeats: [], guards: [], leaves: [], empties: [] };
  for (const rule of rules) indexRule(rule.nodes, lists);
  return lists;
}

function indexRule(nodes: readonly GraphNode[], lists: NodeLists): void {
  for (let i = 0; i < nodes.length; i++) {
    const node = nodes[i];
    const { kind } = node;
    node.id = lists.nodes.push(node) - 1;
    if (kind === 'terminal' || kind === 'unknown' || kind === 'guard') {
      lists.leaves.push(node);
      if (kind === 'guard') lists.guards.push(node);
    } else if (kind === 'sequence') {
      if (!node.children.length) lists.empties.push(node);
    } else if (kind !== 'call') {
      if (isDecision(node)) lists.decisions.push(node);
      if (kind === 'repeat') lists.repeats.push(node);
      if (node.min === 0) lists.empties.push(node);
    }
  }
}

function markNullable(graph: RuleGraph): void {
  const { nodes, guards, revision } = graph;
  const nullable = spread(graph, guards, 'exception');
  const plainGuards = guards.filter((guard) => !isSemanticGuard(guard));
  const free = plainGuards.length === guards.length ? nullable : spread(graph, plainGuards, 'exception');
  for (let id = 0; id < nodes.length; id++) {
    const node = nodes[id];
    const isNullable = nullable[id] === 1;
    const isFree = free[id] === 1;
    if (node.isNullable === isNullable && node.isFreelyNullable === isFree) continue;
    node.isNullable = isNullable;
    node.isFreelyNullable = isFree;
    node.rule.bodyChangedAt = node.rule.insideChangedAt = revision;
  }
}
