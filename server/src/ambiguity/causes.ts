import type { Analysis } from '../analysis/analysis';
import type { GraphNode, GraphRule } from '../analysis/graph';
import { leftRecursion } from '../analysis/left-recursion';
import type { Tree } from '../interpreter/general/tree';
import { constructOf, walkTree } from './parting';
import { tokensOf, type Witness } from './witness';

/** Two witnesses with a mark in common have one cause. */
type Mark = GraphNode | GraphRule | string;

/** Groups the witnesses that one change to the grammar would answer. Each group's shortest comes first. */
export function byCause(witnesses: readonly Witness[], analysis: Analysis): Witness[][] {
  const { decisions, lookahead } = analysis.grammar.semantics;
  // JavaCC warns of each such branch, and each needs a fix of its own, so its proof is no further underline.
  const followsJavaCC = decisions === 'predictive' && lookahead <= 1;
  const groups: Witness[][] = [];
  const groupOf = new Map<Mark, Witness[]>();
  const inOrder = witnesses.toSorted(
    (a, b) => tokensOf(a).length - tokensOf(b).length || a.first.id - b.first.id,
  );
  for (const witness of inOrder) {
    const { first, second = first } = witness;
    const marks: Mark[] = !followsJavaCC || second.isNullable ? [first, second] : [];
    if (!followsJavaCC) {
      const sentence = tokensOf(witness).map(({ id }) => id);
      const constructs = regrouped(witness);
      marks.push(`${witness.rule.id} ${sentence.join()}`, ...constructs, ...knotsOf(constructs, analysis));
      // Two rules that overlap do so in every choice between them.
      if (first !== second && first.target && second.target)
        marks.push(`${first.target.id} | ${second.target.id}`);
    }
    let group = marks.map((mark) => groupOf.get(mark)).find(Boolean);
    if (!group) groups.push((group = []));
    group.push(witness);
    for (const mark of marks) if (!groupOf.has(mark)) groupOf.set(mark, group);
  }
  return groups;
}

/** The operators of left-recursive rules lack precedence together, however they are spread over those rules. */
function knotsOf(constructs: readonly GraphNode[], analysis: Analysis): GraphRule[] {
  const own = new Set(constructs.map(({ rule }) => rule));
  return leftRecursion(analysis)
    .cycles.filter((cycle) => cycle.some(({ rule }) => own.has(rule)))
    .flatMap((cycle) => cycle.map(({ rule }) => rule));
}

/** What both trees use, but around different tokens: a prefix operator, say, that reaches further in one. */
function regrouped({ trees }: Witness): GraphNode[] {
  const [a, b] = trees.map((root) => {
    const uses = new Map<string, Tree>();
    walkTree(root, (tree) => {
      uses.set(`${constructOf(tree).id} ${tree.start} ${tree.children.map(({ end }) => end).join()}`, tree);
    });
    return uses;
  });
  const onlyIn = (uses: Map<string, Tree>, other: Map<string, Tree>): Tree[] =>
    [...uses].filter(([key, { start, end }]) => start < end && !other.has(key)).map(([, tree]) => tree);
  const differing = [onlyIn(a, b), onlyIn(b, a)];
  const [inA, inB] = differing.map((side) => new Set(side.map(constructOf)));
  return differing
    .flat()
    .filter(({ children }) => children.filter(({ start, end }) => start < end).length > 1)
    .map(constructOf)
    .filter((node) => inA.has(node) && inB.has(node));
}
