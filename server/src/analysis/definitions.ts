import type { Rule } from '../grammar/grammar';
import { fact } from './analysis';

/** Each rule name's definitions in source order, then the built-in rules that the file does not define. */
export const ruleDefinitions = fact(({ grammar }): ReadonlyMap<string, readonly Rule[]> => {
  const byName = new Map<string, Rule[]>();
  for (const rule of grammar.rules) {
    const known = byName.get(rule.name);
    if (known) known.push(rule);
    else byName.set(rule.name, [rule]);
  }
  for (const rule of grammar.builtInRules) if (!byName.has(rule.name)) byName.set(rule.name, [rule]);
  return byName;
});
