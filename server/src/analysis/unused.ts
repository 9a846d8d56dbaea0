import { mentionsOf, type Rule } from '../grammar/grammar';
import { type Analysis, fact } from './analysis';
import { ruleDefinitions } from './definitions';
import { ruleGraph } from './graph';
import { ruleUses, startRule } from './start';
import { END_OF_INPUT } from './tokens/terminal';

/**
 * The groups of rules that nothing outside the group uses. What only they use is left out: it has one
 * cause, and a misspelt call must not fade half of a file.
 */
export const unusedRules = fact((analysis): Rule[][] => {
  const { names, roots } = ruleUses(analysis);
  const definitions = ruleDefinitions(analysis);
  const start = startRule(analysis);
  const isEntry = (name: string): boolean =>
    name === start || readsToEnd(analysis, name) || mentionsOf(analysis.grammar, name).length > 0;
  return roots
    .map((group) => group.map((id) => names[id]))
    .filter((group) => !group.some(isEntry))
    .map((group) => group.flatMap((name) => definitions.get(name) ?? []));
});

/** A production that names `<EOF>` is there to be called from outside. */
function readsToEnd(analysis: Analysis, name: string): boolean {
  const body = ruleGraph(analysis).byName.get(name)?.body;
  const pending = body ? [body] : [];
  for (const node of pending) {
    if (node.terminal === END_OF_INPUT) return true;
    for (const child of node.children) pending.push(child);
  }
  return false;
}
