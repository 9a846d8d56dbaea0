import { type Expression, partsOf } from './expression';

/** Whether this part itself runs or feeds code, which a rewrite may neither drop nor reorder. */
function isCode(expression: Expression): boolean {
  if (expression.kind === 'lookahead')
    return expression.isSemantic || expression.role !== undefined || expression.behind !== undefined;
  if (expression.kind === 'choice') return expression.isAttempt === true;
  if (expression.kind === 'unknown') return expression.reason === 'failure';
  if (expression.kind === 'group' && (expression.hasHandlers || expression.lexing)) return true;
  return expression.kind === 'action' || ('carriesCode' in expression && expression.carriesCode === true);
}

export function holdsCode(expression: Expression): boolean {
  return isCode(expression) || partsOf(expression).some(holdsCode);
}
