import { referencesIn } from '../../grammar/expression';
import type { TokenDefinition } from '../../grammar/grammar';
import { components } from '../components';
import { declaredTerminals } from './declared';
import { lexerFact } from './lexer-fact';

export interface TokenLoop {
  /** All the tokens that are defined through each other, in source order. */
  readonly members: readonly TokenDefinition[];
  /** The shortest way from the first of them back to it. */
  readonly cycle: readonly TokenDefinition[];
}

export const tokenLoops = lexerFact((analysis): TokenLoop[] => {
  if (analysis.grammar.semantics.lexer !== 'declared') return [];
  const definitions = [...declaredTerminals(analysis).definitions.values()].filter(
    ({ pattern, isBroken }) => !isBroken && pattern.kind !== 'literal',
  );
  const ids = new Map(definitions.map(({ name }, id) => [name, id]));
  const parts = definitions.map(({ pattern }) =>
    referencesIn(pattern).flatMap(({ name }) => ids.get(name) ?? []),
  );
  return components(definitions.length, (id) => parts[id])
    .filter(([id, ...others]) => others.length > 0 || parts[id].includes(id))
    .map((group) => group.sort((a, b) => a - b))
    .map((group) => ({
      members: group.map((id) => definitions[id]),
      cycle: shortestCycle(group, parts).map((id) => definitions[id]),
    }));
});

function shortestCycle(group: readonly number[], parts: readonly (readonly number[])[]): number[] {
  const [first] = group;
  const members = new Set(group);
  const cameFrom = new Map([[first, first]]);
  let last = first;
  for (last of cameFrom.keys()) {
    if (parts[last].includes(first)) break;
    for (const part of parts[last]) if (members.has(part) && !cameFrom.has(part)) cameFrom.set(part, last);
  }
  const cycle = [first];
  for (let id = last; id !== first; id = cameFrom.get(id) as number) cycle.push(id);
  return [first, ...cycle.reverse()];
}
