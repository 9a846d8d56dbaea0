import { type Expression, partsOf } from './expression';
import type { Semantics } from './grammar';

export function isSameSemantics(a: Semantics, b: Semantics): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Whether two expressions are written alike, but for white space, comments and code, and if so wished for names. */
export function isSameExpression(a: Expression, b: Expression, ignoresNames: boolean = false): boolean {
  if (ignoresNames && a.kind === 'reference') return b.kind === 'reference';
  const [parts, others] = [partsOf(a), partsOf(b)];
  if (a.kind !== b.kind || parts.length !== others.length || detailsOf(a) !== detailsOf(b)) return false;
  return parts.every((part, index) => isSameExpression(part, others[index], ignoresNames));
}

function detailsOf(expression: Expression): string {
  switch (expression.kind) {
    case 'choice':
      return `${expression.isOrdered}`;
    case 'repeat':
      return `${expression.min} ${expression.max}`;
    case 'reference':
      return `${expression.to} ${expression.name}`;
    case 'literal':
      return `${expression.ignoresCase === true} ${expression.text}`;
    case 'characters':
      return `${expression.isNegated} ${expression.ranges}`;
    case 'predicate':
      return `${expression.isNegated}`;
    case 'lookahead':
      return `${expression.amount} ${expression.isSemantic}`;
    case 'unknown':
      return `${expression.reason} ${expression.text}`;
    default:
      return '';
  }
}
