import type { Analysis } from '../analysis';
import { firstSets } from '../first';
import { followSets } from '../follow';
import type { GraphNode, GraphRule } from '../graph';
import { shortestSentences } from '../shortest';
import { type Terminal, UNKNOWN } from '../tokens/terminal';
import { terminals } from '../tokens/terminals';
import { type Branch, type Position, Walker } from './walker';

const MAX_STEPS = 15_000;

export interface Sentence {
  readonly rule: GraphRule;
  readonly tokens: readonly Terminal[];
}

/** A whole sentence in which a branch is taken and the prefix comes next: the input that a conflict gets wrong. */
export function sentenceThrough(
  analysis: Analysis,
  branch: Branch,
  prefix: readonly number[],
): Sentence | undefined {
  const walker = new Walker(analysis, MAX_STEPS);
  // Each context is a chain of calls down to the branch's rule. It grows outward while the prefix outlasts it.
  const contexts: GraphNode[][] = [[]];
  const tried = new Set<string>();
  for (const calls of contexts) {
    const { position, read, hasEnded } = walkIn(analysis, walker, branch, calls, prefix);
    const { rule } = calls[0] ?? branch.node;
    if (read === prefix.length)
      return complete(analysis, rule, [...calls, branch.node], branch, prefix, position);
    if (walker.isSpent) break;
    for (const call of hasEnded ? rule.callers : []) {
      if (
        call.isInProbe ||
        tried.has(`${call.id} ${read}`) ||
        !followSets(analysis).of(call).has(prefix[read])
      )
        continue;
      tried.add(`${call.id} ${read}`);
      contexts.push([call, ...calls]);
    }
  }
  return undefined;
}

function walkIn(
  analysis: Analysis,
  walker: Walker,
  branch: Branch,
  calls: readonly GraphNode[],
  prefix: readonly number[],
): { position?: Position; read: number; hasEnded: boolean } {
  let frontier = walker.startWithin(calls, branch);
  let position: Position | undefined;
  for (const [read, terminal] of prefix.entries()) {
    const wanted = firstSets(analysis).emptySet();
    wanted.add(terminal);
    const move = walker.moves({ ...frontier, ended: [] }, wanted).get(terminal);
    if (!move) return { read, hasEnded: frontier.ended.length > 0 };
    [position] = move.positions;
    frontier = walker.frontierAfter(move);
  }
  return { position, read: prefix.length, hasEnded: false };
}

function complete(
  analysis: Analysis,
  rule: GraphRule,
  way: readonly GraphNode[],
  branch: Branch,
  prefix: readonly number[],
  position: Position | undefined,
): Sentence | undefined {
  const unfinished = position ? [position.done] : way.toReversed();
  for (let top = position?.stack.top; top; top = top.below.top) unfinished.push(top.call);
  const before = [
    ...way.flatMap((node) => siblings(node, 'before').reverse()),
    ...(branch.isExit ? [branch.node] : []),
  ];
  const after = unfinished.flatMap((node) => siblings(node, 'after'));
  const shortest = (node: GraphNode): Terminal[] => shortestSentences(analysis).of(node) ?? [UNKNOWN];
  const tokens = [
    ...before.flatMap(shortest),
    ...prefix.map((id) => terminals(analysis).all[id]),
    ...after.flatMap(shortest),
  ];
  return tokens.includes(UNKNOWN) ? undefined : { rule, tokens };
}

/** What must be matched on one side of a node within its rule, nearest first. */
function siblings(node: GraphNode, side: 'before' | 'after'): GraphNode[] {
  const found: GraphNode[] = [];
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { kind, children } = inner.parent;
    if (kind !== 'sequence') continue;
    const step = side === 'before' ? -1 : 1;
    for (let i = inner.index + step; i >= 0 && i < children.length; i += step) {
      if (!children[i].isNullable) found.push(children[i]);
    }
  }
  return found;
}
