import { type Analysis, fact } from '../analysis';
import { firstSets } from '../first';
import { type GraphNode, ruleGraph } from '../graph';
import { isSpoilt } from '../lookahead/branches';
import { probeOnlyRules } from '../lookahead/probe-only';
import { UNKNOWN } from '../tokens/terminal';
import { startsWithSwitch, steeredNodes } from './steering';

export interface DeadAlternative {
  readonly node: GraphNode;
  /** The earlier alternatives that take its input, each with one of the terminals that it takes. */
  readonly takers: ReadonlyMap<GraphNode, number | 'any'>;
}

/** The alternatives all of whose first tokens go to earlier ones that look no further. */
export const deadAlternatives = fact((analysis): DeadAlternative[] =>
  ruleGraph(analysis)
    .decisions.filter(({ expression }) => expression.kind === 'choice' && !expression.isAttempt)
    .flatMap((choice) => {
      const dead = deadIn(analysis, choice);
      return dead.length > 0 && !isSpoilt(analysis, choice) && !probeOnlyRules(analysis).has(choice.rule)
        ? dead
        : [];
    }),
);

function deadIn(analysis: Analysis, choice: GraphNode): DeadAlternative[] {
  const takerOf = new Map<number, GraphNode>();
  const dead: DeadAlternative[] = [];
  for (const node of choice.children) {
    const first = firstSets(analysis).of(node).members();
    const isCovered = !node.isNullable && first.length > 0 && first.every((id) => takerOf.has(id));
    if (isCovered && !startsWithSwitch(analysis)[node.id])
      dead.push({
        node,
        takers: new Map(first.toReversed().map((id) => [takerOf.get(id) as GraphNode, id])),
      });
    if (steeredNodes(analysis)[node.id]) continue;
    const next = choice.children.at(node.index + 1);
    // All that follow have the same cause, so the first stands for them.
    if (node.isNullable) return next ? [...dead, { node: next, takers: new Map([[node, 'any']]) }] : dead;
    for (const id of first) if (id !== UNKNOWN.id && !takerOf.has(id)) takerOf.set(id, node);
  }
  return dead;
}
