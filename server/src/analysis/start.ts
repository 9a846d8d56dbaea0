import { type Reference, referencesIn } from '../grammar/expression';
import type { Rule } from '../grammar/grammar';
import { fact, reusableFact } from './analysis';
import { components } from './components';
import { ruleDefinitions } from './definitions';
import { areSame } from './lists';

/** Which rules use which, by name and as written: broken and repeated definitions count. */
export interface Uses {
  readonly names: readonly string[];
  readonly ids: ReadonlyMap<string, number>;
  /** By place in `names`, as are the next two. */
  readonly definitions: readonly (readonly Rule[])[];
  readonly used: readonly (readonly number[])[];
  /** The calls of undefined names, outside broken definitions. */
  readonly missing: readonly (readonly Reference[])[];
  /** The groups of rules that use each other, each after the groups that it uses. */
  readonly groups: readonly (readonly number[])[];
  /** The groups that no other rule uses, in source order. */
  readonly roots: readonly (readonly number[])[];
  /** How many of the names the notation supplies. They are never roots. */
  readonly builtInCount: number;
}

export const ruleUses = reusableFact<Uses>((analysis, earlier) => {
  const byName = ruleDefinitions(analysis);
  const [names, definitions] = [[...byName.keys()], [...byName.values()]];
  const { builtInRules } = analysis.grammar;
  const isAlike = earlier && areSame(earlier.names, names) && earlier.builtInCount === builtInRules.length;
  const known = isAlike ? earlier : undefined;
  const ids = known?.ids ?? new Map(names.map((name, id) => [name, id]));
  const used = known ? [...known.used] : [];
  const missing = known ? [...known.missing] : [];
  let isRelinked = !known;
  for (let id = 0; id < definitions.length; id++) {
    if (known && areSame(known.definitions[id], definitions[id])) continue;
    const calls = callsOf(definitions[id], ids);
    isRelinked ||= !areSame(used[id], calls.used);
    used[id] = calls.used;
    missing[id] = calls.missing;
  }
  if (known && !isRelinked) return { ...known, definitions, missing };

  const groups = sortedGroups(used);
  const builtIn = new Set(builtInRules);
  const roots = unusedGroups(groups, used).filter(([id]) => !builtIn.has(definitions[id][0]));
  return { names, ids, definitions, used, missing, groups, roots, builtInCount: builtInRules.length };
});

const NONE_MISSING: readonly Reference[] = [];

function callsOf(
  rules: readonly Rule[],
  ids: Uses['ids'],
): { used: number[]; missing: readonly Reference[] } {
  const used: number[] = [];
  let missing: Reference[] | undefined;
  for (const { body, isBroken } of rules) {
    for (const call of referencesIn(body)) {
      if (call.to !== 'rule') continue;
      const id = ids.get(call.name);
      if (id !== undefined) used.push(id);
      else if (!isBroken) (missing ??= []).push(call);
    }
  }
  return { used, missing: missing ?? NONE_MISSING };
}

function sortedGroups(used: Uses['used']): number[][] {
  const groups = components(used.length, (id) => used[id]);
  for (const group of groups) if (group.length > 1) group.sort((a, b) => a - b);
  return groups;
}

function unusedGroups(groups: Uses['groups'], used: Uses['used']): Uses['groups'] {
  const groupOf = new Int32Array(used.length);
  for (let index = 0; index < groups.length; index++) for (const id of groups[index]) groupOf[id] = index;
  const isUsed = new Uint8Array(groups.length);
  for (let id = 0; id < used.length; id++) {
    for (const target of used[id]) if (groupOf[target] !== groupOf[id]) isUsed[groupOf[target]] = 1;
  }
  return groups.filter((_, index) => !isUsed[index]).sort((a, b) => a[0] - b[0]);
}

/** Only this many candidates are weighed, which keeps the guess linear in the grammar's size. */
const MAX_CANDIDATES = 16;
const NAMES_THE_WHOLE =
  /^(?:start|root|goal|program(?:me|m|a)?|prog|script|(?:source.?)?file|(?:compilation|translation).?unit|grammar|syntax|document|module)$/i;

/** The start rule: the setting, else the file's word, else the likeliest. */
export const startRule = fact((analysis): string | undefined => {
  const uses = ruleUses(analysis);
  const named = [analysis.settings.start, analysis.grammar.start].find(
    (name) => name !== undefined && uses.ids.has(name),
  );
  return named ?? likeliestStart(analysis).name;
});

const likeliestStart = reusableFact<{ roots: Uses['roots']; name: string | undefined }>(
  (analysis, earlier) => {
    const uses = ruleUses(analysis);
    if (earlier?.roots === uses.roots) return earlier;
    const isWhole = (id: number): boolean => NAMES_THE_WHOLE.test(uses.names[id]);
    const half = MAX_CANDIDATES / 2;
    const tops = uses.roots.map((group) => topOf(group, uses, isWhole));
    const candidates = new Set([
      ...tops.filter(isWhole).slice(0, half),
      ...tops
        .filter((id) => uses.used[id].length > 0)
        .filter((_, index, all) => index < half || index >= all.length - half),
    ]);
    let best = { id: 0, weight: 1 };
    for (const id of candidates) {
      // Authors mostly start at the top, so the first rule gives way only to one that reaches far more.
      const size = candidates.size > 1 ? reach(uses, [id]).length : 2;
      const weight = size * (id === 0 ? 2 : 1) * (isWhole(id) ? 8 : 1);
      if (weight > best.weight) best = { id, weight };
    }
    return { roots: uses.roots, name: uses.names[best.id] };
  },
);

/** Of rules that use each other: the file's first, one named for the whole, or the one that the most of them use. */
function topOf(group: readonly number[], { used }: Uses, isWhole: (id: number) => boolean): number {
  if (group.length === 1 || group[0] === 0) return group[0];
  const callers = new Map<number, number>();
  for (const id of group) {
    for (const target of new Set(used[id])) callers.set(target, (callers.get(target) ?? 0) + 1);
  }
  const callersOf = (id: number): number => callers.get(id) ?? 0;
  return group.find(isWhole) ?? group.reduce((top, id) => (callersOf(id) > callersOf(top) ? id : top));
}

export function reachableFrom(uses: Uses, starts: Iterable<number>): Set<number> {
  return new Set(reach(uses, starts));
}

function reach({ used }: Uses, starts: Iterable<number>): number[] {
  const isReached = new Uint8Array(used.length);
  const reached = [...new Set(starts)];
  for (const id of reached) isReached[id] = 1;
  for (let index = 0; index < reached.length; index++) {
    for (const next of used[reached[index]]) {
      if (!isReached[next]) reached.push(next);
      isReached[next] = 1;
    }
  }
  return reached;
}
