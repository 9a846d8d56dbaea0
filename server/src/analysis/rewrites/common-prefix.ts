import { holdsCode } from '../../grammar/code';
import { choiceOf, type Draft, sequenceOf, written } from '../../grammar/draft';
import { type Choice, type Expression, partsOf } from '../../grammar/expression';
import { isSameExpression } from '../../grammar/same';

export interface Factoring {
  /** The alternatives that become one, in order. */
  readonly merged: readonly Expression[];
  readonly draft: Draft;
}

/** An alternative's items, without the LOOKAHEAD count that factoring makes needless. */
export function itemsOf(alternative: Expression): readonly Expression[] {
  const items = alternative.kind === 'sequence' ? alternative.items : [alternative];
  const [first] = items;
  return first?.kind === 'lookahead' && !first.isSemantic && !first.syntax ? items.slice(1) : items;
}

export function sharedLength([first, ...others]: readonly (readonly Expression[])[]): number {
  const differs = (item: Expression, i: number): boolean =>
    others.some((items) => !items[i] || !isSameExpression(item, items[i]));
  const index = first.findIndex(differs);
  return index < 0 ? first.length : index;
}

/** For each alternative, those that may start as it does, so that a wide choice needs no look at every pair. */
export function byHead(alternatives: readonly Expression[]): Map<Expression, Expression[]> {
  const groups = new Map<string | undefined, Expression[]>();
  return new Map(
    alternatives.map((alternative) => {
      let head: Expression | undefined = itemsOf(alternative)[0];
      while (head && partsOf(head).length) [head] = partsOf(head);
      const key = head?.kind === 'reference' ? head.name : head?.kind;
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      group.push(alternative);
      return [alternative, group];
    }),
  );
}

/** Joins the alternatives that start as this one does. Nothing where the shared part holds code. */
export function factored(choice: Choice, alternative: Expression): Factoring | undefined {
  const [head] = itemsOf(alternative);
  if (!head || choice.isOrdered) return undefined;
  const merged = choice.alternatives.filter((other) => sharedLength([[head], itemsOf(other)]) === 1);
  const lists = merged.map(itemsOf);
  let length = merged.length > 1 ? sharedLength(lists) : 0;
  const isFixed = (item: Expression): boolean => holdsCode(item) || item.kind === 'lookahead';
  for (let i = length - 1; i >= 0; i--) if (lists.some((items) => isFixed(items[i]))) length = i;
  if (!length) return undefined;
  // A rest of nothing but actions always fits, so it must come last.
  const isSilent = (items: readonly Expression[]): number =>
    Number(items.every(({ kind }) => kind === 'action'));
  const rests = lists.map((items) => items.slice(length)).sort((a, b) => isSilent(a) - isSilent(b));
  const draftOf = (items: readonly Expression[]): Draft => sequenceOf(items.map(written));
  return { merged, draft: sequenceOf([draftOf(lists[0].slice(0, length)), choiceOf(rests.map(draftOf))]) };
}
