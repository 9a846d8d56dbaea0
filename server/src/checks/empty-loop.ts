import { steeredNodes } from '../analysis/first-fit/steering';
import { type GraphNode, ruleGraph } from '../analysis/graph';
import type { Check } from './check';

export const emptyLoop: Check = function* ({ analysis, grammar: { semantics } }) {
  if (!semantics.checksSanity) return;
  for (const node of ruleGraph(analysis).repeats) {
    if (!node.children[0].isNullable) continue;
    const isLoop = node.max === Infinity;
    if (!isLoop && semantics.decisions !== 'predictive') continue;
    // CongoCC builds such a loop with a warning, and a SCAN may well end it.
    const isFirstFit = semantics.decisions === 'first-fit';
    if (isFirstFit && steeredNodes(analysis)[node.children[0].id]) continue;
    const cause = causeOfEmptiness(node.children[0]);
    const reason = cause.target ? `, since ${cause.target.name} can be empty` : '';
    yield {
      code: 'empty-loop',
      severity: isFirstFit ? 'warning' : undefined,
      at: node.expression.at,
      message: isLoop
        ? `This loop's body can match nothing${reason}, so it can repeat for ever without reading a token.`
        : `This option's body can match nothing${reason}, which JavaCC does not allow. It is optional already.`,
      related: [{ at: cause.expression.at, message: 'This can match nothing' }],
    };
  }
};

/** The innermost part to blame: an empty alternative, or the one thing in a sequence that could match a token. */
function causeOfEmptiness(node: GraphNode): GraphNode {
  const suspects = node.children.filter(
    ({ isNullable, kind, expression }) =>
      isNullable && kind !== 'guard' && (node.kind === 'choice' || expression.kind !== 'action'),
  );
  const isNarrowed = node.kind === 'choice' || (node.kind === 'sequence' && suspects.length === 1);
  return isNarrowed ? causeOfEmptiness(suspects[0]) : node;
}
