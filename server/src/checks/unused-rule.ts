import { startRule } from '../analysis/start';
import { unusedRules } from '../analysis/unused';
import type { Check } from './check';

export const unusedRule: Check = function* ({ analysis, grammar }) {
  for (const group of unusedRules(analysis)) {
    const [rule] = group;
    if (rule.isBroken) continue;
    const isAlone = group.every(({ name }) => name === rule.name);
    const claim = isAlone ? 'No other rule uses' : `The start rule ${startRule(analysis)} never leads to`;
    const caveat =
      grammar.semantics.decisions === 'general' ? '' : ' Java code outside this file may still call it.';
    yield { code: 'unused-rule', at: rule.nameAt, message: `${claim} ${rule.name}.${caveat}` };
  }
};
