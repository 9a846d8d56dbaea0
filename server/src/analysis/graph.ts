import type { Expression, Lookahead } from '../grammar/expression';
import type { Rule } from '../grammar/grammar';
import { fact } from './analysis';
import { ruleDefinitions } from './definitions';
import type { Terminal, Terminals } from './tokens/terminal';
import { terminals } from './tokens/terminals';

/**
 * A group is a sequence of one, and an action a sequence of none. A `guard` is a lookahead or a predicate.
 * A `call` of a token rule has a terminal too: its body only spells that token.
 */
export type NodeKind =
  'sequence' | 'choice' | 'repeat' | 'call' | 'terminal' | 'guard' | 'exception' | 'unknown';

const NO_PARTS: readonly Expression[] = [];
const NO_NODES: readonly GraphNode[] = [];

/** An expression with its names resolved and its surroundings known. */
export class GraphNode {
  kind: NodeKind = 'unknown';
  children = NO_NODES;
  /** What a guard scans for, or an exception excludes. It has no parent: nothing follows it. */
  probe: GraphNode | undefined = undefined;
  target: GraphRule | undefined = undefined;
  terminal: Terminal | undefined = undefined;
  /** It can match no token at all. An unknown and an exception are taken not to. */
  isNullable = false;

  constructor(
    /** Its place in `RuleGraph.nodes`. */
    readonly id: number,
    readonly expression: Expression,
    readonly rule: GraphRule,
    readonly parent: GraphNode | undefined,
    /** Its place among its parent's children. */
    readonly index: number,
    readonly isInProbe: boolean,
  ) {}

  /** How often a repeat's body runs at least, and at most. Once for any other node. */
  get min(): number {
    return this.expression.kind === 'repeat' ? this.expression.min : 1;
  }

  get max(): number {
    return this.expression.kind === 'repeat' ? this.expression.max : 1;
  }

  /** The LOOKAHEAD that this alternative or loop body starts with. */
  get lookahead(): Lookahead | undefined {
    const first = this.expression.kind === 'sequence' ? this.expression.items[0] : this.expression;
    return first?.kind === 'lookahead' ? first : undefined;
  }
}

export class GraphRule {
  /** Unknown when a definition is broken. */
  body!: GraphNode;
  readonly callers: GraphNode[] = [];
  readonly calls: GraphNode[] = [];

  constructor(
    /** Its place in `RuleGraph.rules`. */
    readonly id: number,
    readonly name: string,
    /** One, or several where repeated heads add alternatives. */
    readonly definitions: readonly Rule[],
  ) {}
}

export interface RuleGraph {
  readonly rules: readonly GraphRule[];
  readonly byName: ReadonlyMap<string, GraphRule>;
  /** Rule by rule, parents before children. */
  readonly nodes: readonly GraphNode[];
  /** The choices, and the repeats that may stop or go on, outside probes. */
  readonly decisions: readonly GraphNode[];
  readonly repeats: readonly GraphNode[];
  readonly guards: readonly GraphNode[];
  /** The nodes that need nothing to be matched: sequences of nothing, and repeats that may be left out. */
  readonly empties: readonly GraphNode[];
}

export const ruleGraph = fact((analysis): RuleGraph => {
  const byName = new Map<string, GraphRule>();
  for (const [name, definitions] of ruleDefinitions(analysis)) {
    const counted =
      definitions.length === 1
        ? definitions
        : definitions.filter((rule, index) => index === 0 || rule.addsAlternatives);
    byName.set(name, new GraphRule(byName.size, name, counted));
  }
  const linker = new Linker(byName, terminals(analysis));
  for (const rule of byName.values())
    rule.body = linker.link(bodyOf(rule.definitions), rule, undefined, 0, false);
  const { nodes, decisions, repeats, guards, empties } = linker;
  const graph = { rules: [...byName.values()], byName, nodes, decisions, repeats, guards, empties };
  const nullable = spread(graph, guards, (node) => node.kind !== 'exception');
  for (let id = nullable.indexOf(1); id >= 0; id = nullable.indexOf(1, id + 1)) nodes[id].isNullable = true;
  return graph;
});

function bodyOf(definitions: readonly Rule[]): Expression {
  const [{ body, at }] = definitions;
  if (definitions.some((rule) => rule.isBroken)) return { kind: 'unknown', reason: 'error', text: '', at };
  if (definitions.length === 1) return body;
  const alternatives = definitions.flatMap((rule) =>
    rule.body.kind === 'choice' ? rule.body.alternatives : [rule.body],
  );
  return { kind: 'choice', alternatives, isOrdered: body.kind === 'choice' && body.isOrdered, at: body.at };
}

class Linker {
  readonly nodes: GraphNode[] = [];
  readonly decisions: GraphNode[] = [];
  readonly repeats: GraphNode[] = [];
  readonly guards: GraphNode[] = [];
  readonly empties: GraphNode[] = [];

  constructor(
    private readonly rules: ReadonlyMap<string, GraphRule>,
    private readonly terminals: Terminals,
  ) {}

  link(
    expression: Expression,
    rule: GraphRule,
    parent: GraphNode | undefined,
    index: number,
    isInProbe: boolean,
  ): GraphNode {
    const node = new GraphNode(this.nodes.length, expression, rule, parent, index, isInProbe);
    this.nodes.push(node);
    switch (expression.kind) {
      case 'sequence':
        return this.adopt(node, 'sequence', expression.items);
      case 'group':
        return this.adopt(node, 'sequence', [expression.body]);
      case 'action':
        return this.adopt(node, 'sequence', NO_PARTS);
      case 'choice':
        if (!isInProbe) this.decisions.push(node);
        return this.adopt(node, 'choice', expression.alternatives);
      case 'repeat':
        this.repeats.push(node);
        if (!isInProbe && expression.min < expression.max) this.decisions.push(node);
        return this.adopt(node, 'repeat', [expression.body]);
      case 'exception':
        node.probe = this.link(expression.except, rule, undefined, 0, true);
        return this.adopt(node, 'exception', [expression.body]);
      case 'lookahead':
      case 'predicate': {
        const probe = expression.kind === 'lookahead' ? expression.syntax : expression.body;
        node.kind = 'guard';
        this.guards.push(node);
        node.probe = probe && this.link(probe, rule, undefined, 0, true);
        return node;
      }
      default:
        return this.resolve(node);
    }
  }

  private adopt(node: GraphNode, kind: NodeKind, parts: readonly Expression[]): GraphNode {
    node.kind = kind;
    if (kind === 'sequence' ? !parts.length : node.min === 0) this.empties.push(node);
    if (!parts.length) return node;
    const children = new Array<GraphNode>(parts.length);
    for (let i = 0; i < parts.length; i++)
      children[i] = this.link(parts[i], node.rule, node, i, node.isInProbe);
    node.children = children;
    return node;
  }

  private resolve(node: GraphNode): GraphNode {
    const { expression } = node;
    if (expression.kind === 'literal' && expression.text === '' && !this.terminals.of(expression)) {
      return this.adopt(node, 'sequence', NO_PARTS);
    }
    node.terminal = this.terminals.of(expression);
    if (expression.kind === 'reference' && expression.to === 'rule')
      node.target = this.rules.get(expression.name);
    if (node.target) {
      node.kind = 'call';
      node.target.callers.push(node);
      node.rule.calls.push(node);
    } else if (node.terminal) node.kind = 'terminal';
    return node;
  }
}

/**
 * Marks, by node id and in linear time, the nodes that can be matched out of `seeds` alone: a sequence
 * needs all of its parts, and any other node one. Nodes that fail `passes` are never marked.
 */
export function spread(
  { nodes, empties }: RuleGraph,
  seeds: readonly GraphNode[],
  passes: (node: GraphNode) => boolean = () => true,
): Uint8Array {
  const holds = new Uint8Array(nodes.length);
  const partsDone = new Int32Array(nodes.length);
  const pending: GraphNode[] = [];
  const mark = (node: GraphNode): void => {
    if (holds[node.id] || !passes(node)) return;
    holds[node.id] = 1;
    pending.push(node);
  };
  empties.forEach(mark);
  seeds.forEach(mark);
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { parent } = node;
    if (!parent) {
      if (!node.isInProbe) node.rule.callers.forEach(mark);
    } else if (parent.kind !== 'sequence' || ++partsDone[parent.id] === parent.children.length) mark(parent);
  }
  return holds;
}
