import { isNode, type SyntaxElement, type SyntaxNode } from '../../../syntax/tree';
import { nodeIn, tokenIn } from '../kinds';
import { partsOfLookahead } from '../lower-expressions';
import type { FaultContext, FaultList } from './context';
import { checkPattern } from './patterns';

interface Position {
  /** It is a whole alternative, or the whole body of a loop or option. */
  readonly isAtChoice: boolean;
  readonly isInLookahead: boolean;
}

export function checkExpansions(list: FaultList, context: FaultContext): void {
  const visit = (element: SyntaxElement, position: Position): void => {
    if (element.kind === 'java-block' && position.isInLookahead) {
      const message =
        'An action inside LOOKAHEAD(…) never runs. If it is meant as a condition, put a comma before it.';
      list.add('invalid-declaration', element, message, { severity: 'warning' });
    }
    if (element.kind === 'string' || element.kind === 'pattern') checkInlineToken(list, element, context);
    if (!isNode(element) || ['pattern', 'catch-clause', 'finally-clause'].includes(element.kind)) return;
    if (element.kind === 'lookahead') {
      checkLookahead(list, element, position);
      const { syntax } = partsOfLookahead(element);
      if (syntax) visit(syntax, { isAtChoice: false, isInLookahead: true });
      return;
    }
    if (element.kind === 'try-block' && element.children.length === 2) {
      list.add('invalid-declaration', element.children[0], 'This try needs a catch or a finally block.');
    }
    const offersChoice = element.kind === 'choice' || element.kind === 'optional' || isLoopOrOption(element);
    element.children.forEach((child, index) => {
      const isAtChoice = offersChoice || (element.kind === 'sequence' && index === 0 && position.isAtChoice);
      visit(child, { isAtChoice, isInLookahead: position.isInLookahead });
    });
  };
  const body = nodeIn(list.declaration.node, 'body');
  if (body) visit(body, { isAtChoice: false, isInLookahead: false });
}

function isLoopOrOption({ kind, children }: SyntaxNode): boolean {
  return kind === 'group' && children.length > 3;
}

function checkLookahead(list: FaultList, node: SyntaxNode, { isAtChoice, isInLookahead }: Position): void {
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

function checkInlineToken(list: FaultList, written: SyntaxElement, context: FaultContext): void {
  const pattern = isNode(written) ? written : undefined;
  const hash = tokenIn(pattern, '#');
  if (hash) {
    const message = 'A private (#) token cannot be defined in a production. Define it in a TOKEN section.';
    list.add('invalid-token', written, message, list.replacing(hash, '', 'Remove "#"'));
  }
  if (pattern) checkPattern(list, pattern, context);
}
