import { fact } from '../analysis';
import { type GraphNode, ruleGraph } from '../graph';
import { markLeading } from '../leading';

export function isUpToHere({ expression }: GraphNode): boolean {
  return expression.kind === 'lookahead' && expression.role === 'up-to-here';
}

function switchesLexer({ expression }: GraphNode): boolean {
  return expression.kind === 'group' && expression.lexing !== undefined;
}

/** By node id, 1 where the first token may be read with the lexer set otherwise. */
export const startsWithSwitch = fact((analysis) => markLeading(ruleGraph(analysis).nodes, switchesLexer));

/** By node id, 0 where the next token alone surely decides whether the node is entered. */
export const steeredNodes = fact((analysis) => {
  const { nodes } = ruleGraph(analysis);
  const limited = new Set<GraphNode>();
  // An up-to-here in plain parentheses counts for the sequence around them.
  for (const mark of nodes.filter(isUpToHere))
    for (let node = mark.parent; node?.kind === 'sequence'; node = node.parent) limited.add(node);
  const runsInScans = ({ expression }: GraphNode): boolean =>
    expression.kind === 'action' && expression.runsInScans === true;
  return markLeading(
    nodes,
    (node) => node.kind === 'guard' || limited.has(node) || switchesLexer(node) || runsInScans(node),
  );
});
