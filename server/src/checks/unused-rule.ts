import { startRule } from '../analysis/start';
import { unusedRules } from '../analysis/unused';
import type { Check } from './check';
import { meantRules } from './undefined-rule';

/** A specification describes these for its lexer, and no rule is meant to use them. */
const NAMES_WHAT_IS_SKIPPED = /^(?:(?:line|block|doc|(?:single|multi).?line).?)?comments?$|^white.?spaces?$/i;

export const unusedRule: Check = function* (document) {
  const { analysis, grammar } = document;
  const meant = meantRules(document);
  for (const group of unusedRules(analysis)) {
    const [rule] = group;
    if (rule.isBroken || (grammar.semantics.lexer === 'inferred' && NAMES_WHAT_IS_SKIPPED.test(rule.name)))
      continue;
    // The misspelt call is the fault, and is shown as such.
    if (meant.has(rule.name)) continue;
    const isAlone = group.every(({ name }) => name === rule.name);
    const claim = isAlone ? 'No other rule uses' : `The start rule ${startRule(analysis)} never leads to`;
    const caveat =
      grammar.semantics.decisions === 'general' ? '' : ' Java code outside this file may still call it.';
    yield { code: 'unused-rule', at: rule.nameAt, message: `${claim} ${rule.name}.${caveat}` };
  }
};
