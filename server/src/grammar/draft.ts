import type { Expression } from './expression';

/** A right-hand side that is yet to be written: parts of the author's text in a new arrangement. */
export type Draft =
  | { readonly kind: 'written'; readonly expression: Expression }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly Draft[] }
  | { readonly kind: 'option' | 'loop'; readonly body: Draft };

export const EMPTY: Draft = { kind: 'sequence', parts: [] };

export function isEmpty(draft: Draft): boolean {
  return draft.kind === 'sequence' && !draft.parts.length;
}

/** A sequence is opened, so that it can be joined to others. */
export function written(expression: Expression): Draft {
  if (expression.kind === 'sequence') return sequenceOf(expression.items.map(written));
  return { kind: 'written', expression };
}

export function sequenceOf(items: readonly Draft[]): Draft {
  const parts = items.flatMap((item) => (item.kind === 'sequence' ? item.parts : [item]));
  return parts.length === 1 ? parts[0] : { kind: 'sequence', parts };
}

/** An empty alternative makes an option of the others. */
export function choiceOf(alternatives: readonly Draft[]): Draft {
  const parts = alternatives
    .flatMap((part) => (part.kind === 'choice' ? part.parts : [part]))
    .filter((part) => !isEmpty(part));
  if (!parts.length) return EMPTY;
  const body: Draft = parts.length === 1 ? parts[0] : { kind: 'choice', parts };
  return alternatives.some(isEmpty) ? { kind: 'option', body } : body;
}

export function loopOf(body: Draft): Draft {
  if (body.kind === 'option' || body.kind === 'loop') return loopOf(body.body);
  return isEmpty(body) ? EMPTY : { kind: 'loop', body };
}

/** Drafts share their parts, so this stops counting at `most`. */
export function isLargerThan(draft: Draft, most: number): boolean {
  const pending = [draft];
  for (let count = 0, next = pending.pop(); next; next = pending.pop()) {
    if (++count > most) return true;
    if ('parts' in next) for (const part of next.parts) pending.push(part);
    else if ('body' in next) pending.push(next.body);
  }
  return false;
}
