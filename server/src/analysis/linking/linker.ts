import { type Expression, partsOf } from '../../grammar/expression';
import type { Rule } from '../../grammar/grammar';
import { isSameExpression } from '../../grammar/same';
import type { Terminals } from '../tokens/terminal';
import { GraphNode, type GraphRule } from './nodes';

const NO_PARTS: readonly Expression[] = [];

function bodyOf(definitions: readonly Rule[]): Expression {
  const [{ body, at }] = definitions;
  if (definitions.some((rule) => rule.isBroken)) return { kind: 'unknown', reason: 'error', text: '', at };
  if (definitions.length === 1) return body;
  const alternatives = definitions.flatMap((rule) =>
    rule.body.kind === 'choice' ? rule.body.alternatives : [rule.body],
  );
  return { kind: 'choice', alternatives, isOrdered: body.kind === 'choice' && body.isOrdered, at: body.at };
}

/** Makes one rule's nodes, under the names and terminals of one version. */
export class Linker {
  constructor(
    private readonly rules: ReadonlyMap<string, GraphRule>,
    private readonly terminals: Terminals,
  ) {}

  /** It adds the rule's calls to their targets' callers, and leaves its earlier calls there. */
  linkRule(rule: GraphRule): void {
    rule.nodes = [];
    rule.calls = [];
    rule.body = this.link(bodyOf(rule.definitions), rule, undefined, 0, false);
  }

  /** Keeps the nodes of a rule that was edited only in its comments, code, spacing or undefined names, if that is so. */
  rebind(rule: GraphRule): boolean {
    const body = bodyOf(rule.definitions);
    if (!rule.nodes.length || !isSameExpression(rule.body.expression, body, true)) return false;
    const bind = (node: GraphNode, expression: Expression): void => {
      const parts = partsOf(expression);
      node.expression = expression;
      node.children.forEach((child, index) => bind(child, parts[index]));
      if (node.probe) bind(node.probe, parts[parts.length - 1]);
    };
    bind(rule.body, body);
    return this.reresolve(rule);
  }

  /** Keeps the nodes of a rule whose leaves stand for the same rules and terminal numbers as before, if they do. */
  reresolve({ nodes }: GraphRule): boolean {
    for (const node of nodes) {
      if (node.children.length) continue;
      const terminal = this.terminals.of(node.expression);
      if (terminal?.id !== node.terminal?.id || this.targetOf(node.expression) !== node.target) return false;
      node.terminal = terminal;
    }
    return true;
  }

  private link(
    expression: Expression,
    rule: GraphRule,
    parent: GraphNode | undefined,
    index: number,
    isInProbe: boolean,
  ): GraphNode {
    const node = new GraphNode(expression, rule, parent, index, isInProbe);
    rule.nodes.push(node);
    switch (expression.kind) {
      case 'sequence':
        return this.adopt(node, 'sequence', expression.items);
      case 'group':
        return this.adopt(node, 'sequence', [expression.body]);
      case 'action':
        return this.adopt(node, 'sequence', NO_PARTS);
      case 'choice':
        return this.adopt(node, 'choice', expression.alternatives);
      case 'repeat':
        return this.adopt(node, 'repeat', [expression.body]);
      case 'exception':
        node.probe = this.link(expression.except, rule, undefined, 0, true);
        return this.adopt(node, 'exception', [expression.body]);
      case 'lookahead':
      case 'predicate': {
        const probe = expression.kind === 'lookahead' ? expression.syntax : expression.body;
        node.kind = 'guard';
        node.probe = probe && this.link(probe, rule, undefined, 0, true);
        return node;
      }
      default:
        return this.resolve(node, expression);
    }
  }

  private adopt(node: GraphNode, kind: GraphNode['kind'], parts: readonly Expression[]): GraphNode {
    node.kind = kind;
    if (!parts.length) return node;
    const children = new Array<GraphNode>(parts.length);
    for (let i = 0; i < parts.length; i++)
      children[i] = this.link(parts[i], node.rule, node, i, node.isInProbe);
    node.children = children;
    return node;
  }

  private resolve(node: GraphNode, leaf: Expression): GraphNode {
    node.terminal = this.terminals.of(leaf);
    node.target = this.targetOf(leaf);
    if (node.target) {
      node.kind = 'call';
      node.target.callers.push(node);
      node.rule.calls.push(node);
    } else if (node.terminal) node.kind = 'terminal';
    else if (leaf.kind === 'literal' && leaf.text === '') node.kind = 'sequence';
    return node;
  }

  private targetOf(leaf: Expression): GraphRule | undefined {
    return leaf.kind === 'reference' && leaf.to === 'rule' ? this.rules.get(leaf.name) : undefined;
  }
}
