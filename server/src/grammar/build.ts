import type { Declaration, Span } from '../syntax/tree';
import type { Draft } from './draft';
import { type Expression, partsOf } from './expression';

// Expressions that are made and not read, for writing a grammar out.

const NO_DECLARATION: Declaration = {
  node: { kind: 'none', start: 0, end: 0, children: [] },
  width: 0,
  reach: 0,
  faults: [],
};
export const NOWHERE: Span = { declaration: NO_DECLARATION, start: 0, end: 0 };
const at = NOWHERE;

/** A rule on its way to another notation. */
export interface Definition {
  readonly name: string;
  readonly body: Expression;
  readonly documentation?: string;
}

export function sequence(parts: readonly Expression[]): Expression {
  const items = parts.flatMap((part) => (part.kind === 'sequence' ? part.items : [part]));
  return items.length === 1 ? items[0] : { kind: 'sequence', items, at };
}

export function choice(parts: readonly Expression[]): Expression {
  const alternatives = parts.flatMap((part) => (part.kind === 'choice' ? part.alternatives : [part]));
  return alternatives.length === 1 ? alternatives[0] : { kind: 'choice', alternatives, isOrdered: false, at };
}

export function repeat(body: Expression, min: number, max: number): Expression {
  if (isNothing(body) || max === 0) return sequence([]);
  return min === 1 && max === 1 ? body : { kind: 'repeat', body, min, max, at };
}

export function reference(name: string, to: 'rule' | 'token' = 'rule'): Expression {
  return { kind: 'reference', to, name, nameAt: at, at };
}

export function literal(text: string): Expression {
  return text ? { kind: 'literal', text, at } : sequence([]);
}

export function isNothing(expression: Expression): boolean {
  return expression.kind === 'sequence' && !expression.items.length;
}

/** Rebuilds the sequences, choices and repeats of an expression with each part changed, and without its groups. */
export function mapParts(expression: Expression, change: (part: Expression) => Expression): Expression {
  switch (expression.kind) {
    case 'sequence':
      return sequence(expression.items.map(change));
    case 'choice':
      return choice(expression.alternatives.map(change));
    case 'repeat':
      return repeat(change(expression.body), expression.min, expression.max);
    case 'group':
      return change(expression.body);
    case 'exception':
      return { ...expression, body: change(expression.body), except: change(expression.except) };
    default:
      return expression;
  }
}

/** Past this, a count is not spelt out as copies. */
export const MAX_COPIES = 100;

const MAX_COPIED_PARTS = 1000;

/** Whether `withoutCount` would write a body so often that counts inside counts could multiply without bound. */
export function isTooLargeToCopy(body: Expression, min: number, max: number): boolean {
  const copies = max === Infinity ? min + 1 : max;
  const parts = [body];
  for (const part of parts) {
    if (parts.length * copies > MAX_COPIED_PARTS) return true;
    for (const inner of partsOf(part)) parts.push(inner);
  }
  return false;
}

/** A counted repeat as copies, options and a loop: `x{2,4}` is `x x [x [x]]`. */
export function withoutCount(body: Expression, min: number, max: number): Expression {
  let tail = max === Infinity ? repeat(body, 0, Infinity) : sequence([]);
  for (let count = min; max < Infinity && count < max; count++) tail = repeat(sequence([body, tail]), 0, 1);
  return sequence([...Array<Expression>(min).fill(body), tail]);
}

export function fromDraft(draft: Draft): Expression {
  if (draft.kind === 'written') return draft.expression;
  if ('body' in draft) return repeat(fromDraft(draft.body), 0, draft.kind === 'loop' ? Infinity : 1);
  return (draft.kind === 'choice' ? choice : sequence)(draft.parts.map(fromDraft));
}
