import { type Analysis, fact } from '../../analysis/analysis';
import { firstSets } from '../../analysis/first';
import { isUpToHere, steeredNodes } from '../../analysis/first-fit/steering';
import type { GraphNode } from '../../analysis/graph';
import type { Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { Lookahead } from '../../grammar/expression';

// How the parser that CongoCC generates picks a way. The rest of this folder only carries it out.

export type Guard = GraphNode & { readonly expression: Lookahead };

/** What decides whether an alternative, or a repeat's body, is entered. */
export interface Predicate {
  /** Its own SCAN, or that of the rule that it starts with. */
  readonly guard?: Guard;
  /** Its own `=>||`, or that of the rule that it starts with. */
  readonly limit?: Guard;
  /** How many of its tokens must match, where the guard scans for nothing else. */
  readonly amount: number;
  /** Only its first token counts, and no SCAN inside it. */
  readonly isPlain: boolean;
}

export function isGuard(node: GraphNode): node is Guard {
  return node.expression.kind === 'lookahead';
}

export function isFailure({ expression }: GraphNode): boolean {
  return expression.kind === 'unknown' && expression.reason === 'failure';
}

const known = fact(() => new Map<GraphNode, Predicate>());

export function predicateOf(analysis: Analysis, branch: GraphNode): Predicate {
  let predicate = known(analysis).get(branch);
  if (!predicate) {
    const items = itemsOf(branch);
    const guard = guardOf(branch);
    const callee = items.find((item) => item.kind !== 'guard' && item.expression.kind !== 'action')?.target;
    const inherited = callee && guard?.expression.amount === undefined ? itemsOf(callee.body) : [];
    const limit = [...items, ...inherited].find(isUpToHere) as Guard | undefined;
    const alwaysFits = items.every((item) => item.isNullable || isFailure(item));
    const amount = limit ? Infinity : (guard?.expression.amount ?? (alwaysFits ? 0 : 1));
    const isPlain = !guard && !limit && !(steeredNodes(analysis)[branch.id] && items.some(isAssertion));
    known(analysis).set(branch, (predicate = { guard, limit, amount, isPlain }));
  }
  return predicate;
}

/** The terminals that a node can start with. */
export interface First {
  readonly all: ReadonlySet<Terminal>;
  readonly contextual: readonly Terminal[];
}

const firsts = fact(() => new Map<GraphNode, First>());

export function firstOf(analysis: Analysis, node: GraphNode): First {
  let first = firsts(analysis).get(node);
  if (!first) {
    const all = firstSets(analysis)
      .of(node)
      .members()
      .map((id) => terminals(analysis).all[id]);
    first = { all: new Set(all), contextual: all.filter(({ definition }) => definition?.isContextual) };
    firsts(analysis).set(node, first);
  }
  return first;
}

function isAssertion(node: GraphNode): boolean {
  return isGuard(node) && node.expression.role !== undefined;
}

/** The items of a sequence, without plain parentheses. */
function itemsOf(node: GraphNode): GraphNode[] {
  return node.kind === 'sequence' && node.children.length > 0 ? node.children.flatMap(itemsOf) : [node];
}

function guardOf(branch: GraphNode): Guard | undefined {
  const seen = new Set([branch]);
  for (const node of seen) {
    const first = itemsOf(node).find((item) => item.expression.kind !== 'action' && !isAssertion(item));
    if (first && isGuard(first)) return first;
    if (first?.target) seen.add(first.target.body);
    else if (first?.kind === 'repeat' && first.min > 0) seen.add(first.children[0]);
  }
  return undefined;
}
