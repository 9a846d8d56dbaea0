import { ruleDefinitions } from '../analysis/definitions';
import type { Check } from './check';

export const duplicateRule: Check = function* (document) {
  for (const [name, definitions] of ruleDefinitions(document.analysis)) {
    const first = definitions[0];
    for (const rule of definitions) {
      if (rule === first || rule.addsAlternatives) continue;
      yield {
        code: 'duplicate-rule',
        at: rule.nameAt,
        message: `${name} is already defined on line ${document.lineOf(first.nameAt)}. Join the two as alternatives, or rename one.`,
        related: [{ at: first.nameAt, message: 'First defined here' }],
      };
    }
  }
};
