import { type Expression, referencesIn } from '../../grammar/expression';
import { bare } from './terminal';

type Items = readonly Expression[];

/**
 * A rule's body with loops in place of calls to itself, as `digit {digit}` for `digit | number digit`.
 * Nothing where it calls itself anywhere but at one end of an alternative.
 */
export function unroll(name: string, body: Expression): Expression | undefined {
  const { at } = body;
  const isSelf = (item: Expression | undefined): boolean => item?.kind === 'reference' && item.name === name;
  const callsSelf = (item: Expression): boolean => referencesIn(item).some(isSelf);
  const [before, middle, after]: Items[][] = [[], [], []];
  for (const items of alternativesOf(body, callsSelf)) {
    if (isSelf(items[0])) after.push(items.slice(1));
    else if (isSelf(items.at(-1))) before.push(items.slice(0, -1));
    else middle.push(items);
  }
  if (!middle.length || [before, middle, after].flat(2).some(callsSelf)) return undefined;

  const anyOf = (options: Items[]): Expression => ({
    kind: 'choice',
    alternatives: options.map((items) => ({ kind: 'sequence', items, at })),
    isOrdered: false,
    at,
  });
  const loop = (options: Items[]): Items =>
    options.length ? [{ kind: 'repeat', body: anyOf(options), min: 0, max: Infinity, at }] : [];
  return { kind: 'sequence', items: [...loop(before), anyOf(middle), ...loop(after)], at };
}

/** Spells out the choices and options around a last item that holds the call. */
function alternativesOf(written: Expression, callsSelf: (item: Expression) => boolean): Items[] {
  const expression = bare(written);
  if (!callsSelf(expression)) return [[expression]];
  if (expression.kind === 'choice')
    return expression.alternatives.flatMap((a) => alternativesOf(a, callsSelf));
  if (expression.kind === 'repeat' && expression.min === 0 && expression.max === 1)
    return [[], ...alternativesOf(expression.body, callsSelf)];
  if (expression.kind !== 'sequence') return [[expression]];
  const head = expression.items.slice(0, -1).map(bare);
  return alternativesOf(expression.items[head.length], callsSelf).map((tail) => [...head, ...tail]);
}
