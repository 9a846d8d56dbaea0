import type { Expression, Lookahead, Repeat } from '../../grammar/expression';
import type { Rule } from '../../grammar/grammar';
import type { Terminal } from '../tokens/terminal';

/**
 * A group is a sequence of one, and an action a sequence of none. A `guard` is a lookahead or a predicate.
 * A `call` of a token rule has a terminal too: its body only spells that token.
 */
export type NodeKind =
  'sequence' | 'choice' | 'repeat' | 'call' | 'terminal' | 'guard' | 'exception' | 'unknown';

const NO_NODES: readonly GraphNode[] = [];

/** An expression with its names resolved and its surroundings known. */
export class GraphNode {
  /** Its place in `RuleGraph.nodes`. */
  id = 0;
  kind: NodeKind = 'unknown';
  children = NO_NODES;
  /** What a guard scans for, or an exception excludes. It has no parent: nothing follows it. */
  probe: GraphNode | undefined = undefined;
  target: GraphRule | undefined = undefined;
  terminal: Terminal | undefined = undefined;
  /** It can match no token at all. An unknown and an exception are taken not to. */
  isNullable = false;
  /** It can do so without passing a semantic lookahead. */
  isFreelyNullable = false;

  constructor(
    public expression: Expression,
    readonly rule: GraphRule,
    readonly parent: GraphNode | undefined,
    /** Its place among its parent's children. */
    readonly index: number,
    readonly isInProbe: boolean,
  ) {}

  /** How often a repeat's body runs at least, and at most. Once for any other node. */
  get min(): number {
    return this.kind === 'repeat' ? (this.expression as Repeat).min : 1;
  }

  get max(): number {
    return this.kind === 'repeat' ? (this.expression as Repeat).max : 1;
  }

  /** The LOOKAHEAD that this alternative or loop body starts with. */
  get lookahead(): Lookahead | undefined {
    const first = this.expression.kind === 'sequence' ? this.expression.items[0] : this.expression;
    return first?.kind === 'lookahead' ? first : undefined;
  }
}

export function isSemanticGuard({ expression }: GraphNode): boolean {
  return expression.kind === 'lookahead' && expression.isSemantic;
}

/** A choice, or a repeat that may stop or go on, outside probes. */
export function isDecision(node: GraphNode): boolean {
  return !node.isInProbe && (node.kind === 'choice' || (node.kind === 'repeat' && node.min < node.max));
}

/** It stays the same object for as long as the edits leave a rule of its name. */
export class GraphRule {
  /** Its place in `RuleGraph.rules`. */
  id = 0;
  /** One, or several where repeated heads add alternatives. */
  definitions: readonly Rule[] = [];
  /** Unknown when a definition is broken. */
  body!: GraphNode;
  /** Parents before children. */
  nodes: GraphNode[] = [];
  callers: GraphNode[] = [];
  calls: GraphNode[] = [];

  // The latest revisions of the graph that changed each of these. Whatever changes one notes it here.
  /** Its nodes, or which of them are nullable. */
  bodyChangedAt = 0;
  callersChangedAt = 0;
  /** Its body, or how a rule that it calls looks from here: its FIRST set and its left recursion. */
  insideChangedAt = 0;
  /** Its callers, or its FOLLOW set. */
  outsideChangedAt = 0;

  constructor(readonly name: string) {}
}

export interface RuleGraph {
  /** Counts the edits that have changed its shape. */
  readonly revision: number;
  readonly rules: readonly GraphRule[];
  readonly byName: ReadonlyMap<string, GraphRule>;
  /** Rule by rule, parents before children. */
  readonly nodes: readonly GraphNode[];
  readonly decisions: readonly GraphNode[];
  readonly repeats: readonly GraphNode[];
  readonly guards: readonly GraphNode[];
  /** The terminals, guards and unknowns. */
  readonly leaves: readonly GraphNode[];
  /** The nodes that need nothing to be matched: sequences of nothing, and repeats that may be left out. */
  readonly empties: readonly GraphNode[];
}
