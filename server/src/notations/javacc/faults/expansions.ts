import { isNode, type SyntaxElement, type SyntaxNode } from '../../../syntax/tree';
import { nodeIn, tokenIn } from '../kinds';
import { partsOfLookahead } from '../lower-expressions';
import type { FaultContext, FaultList } from './context';
import { checkPattern } from './patterns';

const HOLD_NO_EXPANSION = new Set(['pattern', 'catch-clause', 'finally-clause', 'call', 'token-reference']);

export function checkExpansions(list: FaultList, context: FaultContext): void {
  /** `isAtChoice`: it is a whole alternative, or the whole body of a loop or option. */
  const visit = (element: SyntaxElement, isAtChoice: boolean, isInLookahead: boolean): void => {
    const { kind } = element;
    if (kind === 'java-block' && isInLookahead) {
      const message =
        'An action inside LOOKAHEAD(…) never runs. If it is meant as a condition, put a comma before it.';
      list.add('invalid-declaration', element, message, { severity: 'warning' });
    }
    if (!isNode(element)) return;
    if (kind === 'pattern') checkInlineToken(list, element, context);
    if (HOLD_NO_EXPANSION.has(kind)) return;
    const { children } = element;
    if (kind === 'lookahead') {
      checkLookahead(list, element, isAtChoice, isInLookahead);
      const { syntax } = partsOfLookahead(element);
      if (syntax) visit(syntax, false, true);
      return;
    }
    if (kind === 'try-block' && children.length === 2)
      list.add('invalid-declaration', children[0], 'This try needs a catch or a finally block.');
    const offersChoice = kind === 'choice' || kind === 'optional' || isLoopOrOption(element);
    for (let i = 0; i < children.length; i++)
      visit(children[i], offersChoice || (kind === 'sequence' && i === 0 && isAtChoice), isInLookahead);
  };
  const body = nodeIn(list.declaration.node, 'body');
  if (body) visit(body, false, false);
}

function isLoopOrOption({ kind, children }: SyntaxNode): boolean {
  return kind === 'group' && children.length > 3;
}

function checkLookahead(
  list: FaultList,
  node: SyntaxNode,
  isAtChoice: boolean,
  isInLookahead: boolean,
): void {
  const { amount, syntax, condition } = partsOfLookahead(node);
  const scansTokens = amount === undefined ? syntax !== undefined : amount > 0;
  if (!scansTokens || (isAtChoice && !isInLookahead)) return;
  // JavaCC says that it ignores a LOOKAHEAD where there is no choice, but the code it writes scans for <EOF>.
  const message = isInLookahead
    ? `Inside another LOOKAHEAD no tokens are looked ahead, so ${condition ? 'only the condition of this one counts' : 'this one is ignored'}.`
    : 'There is no choice to make here, and this LOOKAHEAD makes the generated parser fail unless the input ends at this point. It belongs at the start of an alternative, or just inside […], (…)* or (…)+.';
  const removal = condition ? undefined : list.replacing(node, '', 'Remove the LOOKAHEAD');
  list.add('misplaced-lookahead', node, message, removal);
}

function checkInlineToken(list: FaultList, pattern: SyntaxNode, context: FaultContext): void {
  const hash = tokenIn(pattern, '#');
  if (hash) {
    const message = 'A private (#) token cannot be defined in a production. Define it in a TOKEN section.';
    list.add('invalid-token', pattern, message, list.replacing(hash, '', 'Remove "#"'));
  }
  checkPattern(list, pattern, context);
}
