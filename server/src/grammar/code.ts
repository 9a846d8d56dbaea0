import { type Expression, partsOf } from './expression';

/** Whether this part itself runs or feeds code, which a rewrite may neither drop nor reorder. */
export function isCode(expression: Expression): boolean {
  if (expression.kind === 'lookahead') return expression.isSemantic;
  if (expression.kind === 'group' && expression.hasHandlers) return true;
  return expression.kind === 'action' || ('carriesCode' in expression && expression.carriesCode === true);
}

export function holdsCode(expression: Expression): boolean {
  return isCode(expression) || partsOf(expression).some(holdsCode);
}
