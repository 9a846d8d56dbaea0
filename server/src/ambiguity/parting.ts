import type { GraphNode, GraphRule } from '../analysis/graph';
import type { Tree } from '../interpreter/general/tree';

/** The first decision, from the left, at which two trees of one sentence go different ways. */
export interface Parting {
  readonly decision: GraphNode;
  /** The earlier alternative, or the body of the repeat that goes on. */
  readonly first: GraphNode;
  /** The later alternative. Nothing for a repeat that stops. */
  readonly second: GraphNode | undefined;
  /** The token that comes next there. */
  readonly position: number;
  /** The innermost rule that holds the decision and has the same tokens in both trees. */
  readonly rule: GraphRule;
  /** That rule's trees, in the order of `first` and `second`. */
  readonly trees: readonly [Tree, Tree];
}

interface Pair {
  readonly a: Tree;
  readonly b: Tree;
  readonly outer: Pair | undefined;
  next: number;
}

export function partingOf(a: Tree, b: Tree, countStep: () => void): Parting | undefined {
  for (let pair: Pair | undefined = { a, b, outer: undefined, next: 0 }; pair;) {
    countStep();
    const a: Tree = pair.a;
    const b: Tree = pair.b;
    if (a.alternative && b.alternative && a.alternative !== b.alternative) {
      const isInOrder = a.alternative.index < b.alternative.index;
      const [first, second] = isInOrder ? [a.alternative, b.alternative] : [b.alternative, a.alternative];
      return {
        decision: first.parent as GraphNode,
        first,
        second,
        position: a.start,
        ...around(pair, isInOrder),
      };
    }
    const index: number = pair.next++;
    const [inA, inB]: (Tree | undefined)[] = [a.children[index], b.children[index]];
    if (inA && inB) pair = { a: inA, b: inB, outer: pair, next: 0 };
    else if (inA || inB) {
      const { node, start } = (inA ?? inB) as Tree;
      return { decision: a.node, first: node, second: undefined, position: start, ...around(pair, !!inA) };
    } else pair = pair.outer;
  }
  return undefined;
}

function around(inner: Pair, isInOrder: boolean): Pick<Parting, 'rule' | 'trees'> {
  let pair = inner;
  while (pair.outer && !(pair.a.rule && pair.a.end === pair.b.end)) pair = pair.outer;
  const { a, b } = pair;
  return { rule: a.rule as GraphRule, trees: isInOrder ? [a, b] : [b, a] };
}

/** Visits a tree and all inside it, in the order of the text. */
export function walkTree(root: Tree, visit: (tree: Tree, depth: number) => void): void {
  const pending = [{ tree: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { tree, depth } = next;
    visit(tree, depth);
    for (let i = tree.children.length - 1; i >= 0; i--)
      pending.push({ tree: tree.children[i], depth: depth + 1 });
  }
}

/** Names what a tree's node was matched by, the same for every call of one rule. */
export function constructOf({ alternative, rule, node }: Tree): GraphNode {
  return alternative ?? rule?.body ?? node;
}
