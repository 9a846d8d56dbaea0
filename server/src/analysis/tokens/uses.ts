import { type Reference, referencesIn } from '../../grammar/expression';
import { type Grammar, mentionsOf, type TokenDefinition } from '../../grammar/grammar';
import { fact } from '../analysis';
import { components } from '../components';
import { declaredTerminals, reachesParser } from './declared';
import { lexerFact } from './lexer-fact';
import type { Terminal } from './terminal';

/** How a grammar with a declared lexer uses its tokens. */
export interface TokenUses {
  /** Broken rules and definitions count. */
  readonly inRules: ReadonlySet<Terminal>;
  readonly inPatterns: ReadonlySet<Terminal>;
  /** The names that no token has, outside broken text. */
  readonly undefinedNames: readonly Reference[];
  /** Where a rule waits for a token that the parser is never given. */
  readonly misuses: readonly { readonly use: Reference; readonly definition: TokenDefinition }[];
}

export const tokenUses = fact((analysis): TokenUses => {
  const { grammar } = analysis;
  const declared = declaredTerminals(analysis);
  const [inRules, inPatterns] = [new Set<Terminal>(), new Set<Terminal>()];
  const undefinedNames: Reference[] = [];
  const misuses: { use: Reference; definition: TokenDefinition }[] = [];
  if (grammar.semantics.lexer !== 'declared') return { inRules, inPatterns, undefinedNames, misuses };

  const nested = new Set<Reference>();
  for (const { pattern, use, isBroken } of grammar.tokens) {
    const used = use && declared.of(use);
    if (used) inRules.add(used);
    if (pattern.kind === 'literal') continue;
    for (const reference of referencesIn(pattern)) {
      const part = declared.named(reference.name);
      if (use) nested.add(reference);
      if (part) inPatterns.add(part);
      else if (!isBroken && !use) undefinedNames.push(reference);
    }
  }
  for (const { body, isBroken } of grammar.rules) {
    for (const use of referencesIn(body)) {
      if (use.to !== 'token') continue;
      const terminal = declared.named(use.name);
      if (!terminal && !isBroken) undefinedNames.push(use);
      if (!terminal || nested.has(use)) continue;
      inRules.add(terminal);
      const { definition } = terminal;
      // Where a private token is defined inside a rule, that is the fault.
      if (definition?.section && !isBroken && !reachesParser(definition)) misuses.push({ use, definition });
    }
  }
  return { inRules, inPatterns, undefinedNames, misuses };
});

export function isMentioned(grammar: Grammar, name: string | undefined): boolean {
  return name !== undefined && grammar.mentions.some((mentions) => mentions.of(name).length > 0);
}

/** Its definition may be in text that a syntax error swallowed. */
export function isInUnreadText(grammar: Grammar, name: string): boolean {
  return mentionsOf(grammar, name).some(({ use }) => use === 'unread');
}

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
