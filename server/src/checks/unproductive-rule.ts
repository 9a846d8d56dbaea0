import { leftRecursion } from '../analysis/left-recursion';
import { endlessKnots } from '../analysis/productive';
import type { Check } from './check';
import { list } from './wording';

export const unproductiveRule: Check = function* ({ analysis, grammar: { semantics } }) {
  const isLeftRecursionAnError = semantics.lookahead > 0 && semantics.checksSanity;
  for (const knot of endlessKnots(analysis)) {
    if (isLeftRecursionAnError && knot.some((rule) => leftRecursion(analysis).rules.has(rule))) continue;
    const [rule, ...others] = knot;
    const needed = others.length
      ? `${list(
          others.map(({ name }) => name),
          'or',
        )}, which leads back to it`
      : 'itself again';
    yield {
      code: 'unproductive-rule',
      at: rule.definitions[0].nameAt,
      message: `${rule.name} can never finish: it always needs ${needed}. Add an alternative that does not.`,
      related: others.slice(0, 20).map(({ name, definitions }) => ({
        at: definitions[0].nameAt,
        message: `${name} cannot finish either`,
      })),
    };
  }
};
