import { referencesIn } from '../grammar/expression';
import type { Rule } from '../grammar/grammar';
import { fact } from './analysis';
import { components } from './components';
import { ruleDefinitions } from './definitions';

/** Which rules use which, by name and as written: broken and repeated definitions count. */
export interface Uses {
  readonly names: readonly string[];
  /** By place in `names`. */
  readonly used: readonly (readonly number[])[];
  /** The groups of rules that use each other and that no other rule uses, in source order. */
  readonly roots: readonly (readonly number[])[];
}

export const ruleUses = fact((analysis): Uses => {
  const definitions = ruleDefinitions(analysis);
  const names = [...definitions.keys()];
  const ids = new Map(names.map((name, id) => [name, id]));
  const usedBy = (rules: readonly Rule[]): number[] => {
    const found: number[] = [];
    for (const { body } of rules) {
      for (const { name, to } of referencesIn(body)) {
        const id = to === 'rule' ? ids.get(name) : undefined;
        if (id !== undefined) found.push(id);
      }
    }
    return found;
  };
  const used = [...definitions.values()].map(usedBy);
  const groups = components(names.length, (id) => used[id]);
  const groupOf = new Int32Array(names.length);
  groups.forEach((group, index) => group.forEach((id) => (groupOf[id] = index)));
  const isUsed = new Uint8Array(groups.length);
  used.forEach((targets, id) => {
    for (const target of targets) if (groupOf[target] !== groupOf[id]) isUsed[groupOf[target]] = 1;
  });
  const builtIn = new Set(analysis.grammar.builtInRules);
  const roots = groups
    .filter((group, index) => !isUsed[index] && !builtIn.has(definitions.get(names[group[0]])?.[0] as Rule))
    .map((group) => group.sort((a, b) => a - b))
    .sort((a, b) => a[0] - b[0]);
  return { names, used, roots };
});

export function reachableFrom({ used }: Uses, starts: Iterable<number>): Set<number> {
  const reached = new Set(starts);
  for (const id of reached) for (const next of used[id]) reached.add(next);
  return reached;
}

/** Only this many candidates are weighed, which keeps the guess linear in the grammar's size. */
const MAX_CANDIDATES = 16;

/** The start rule: the setting, else the file's word, else the likeliest. */
export const startRule = fact((analysis): string | undefined => {
  const named = [analysis.settings.start, analysis.grammar.start].find(
    (name) => name !== undefined && ruleDefinitions(analysis).has(name),
  );
  if (named) return named;

  const uses = ruleUses(analysis);
  const half = MAX_CANDIDATES / 2;
  const candidates = uses.roots
    .filter(([id]) => uses.used[id].length > 0)
    .filter((_, index, all) => index < half || index >= all.length - half);
  let best = { id: 0, weight: 1 };
  for (const [id] of candidates) {
    // Authors mostly start at the top, so the first rule gives way only to one that reaches far more.
    const weight = reachableFrom(uses, [id]).size * (id === 0 ? 2 : 1);
    if (weight > best.weight) best = { id, weight };
  }
  return uses.names[best.id];
});
