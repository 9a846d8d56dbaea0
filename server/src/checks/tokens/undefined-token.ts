import { ruleDefinitions } from '../../analysis/definitions';
import { declaredTerminals } from '../../analysis/tokens/declared';
import { isInUnreadText, tokenUses } from '../../analysis/tokens/uses';
import { writerOf } from '../../notations/writers';
import type { Check } from '../check';
import { didYouMean, Speller } from '../wording';

export const undefinedToken: Check = function* ({ analysis, grammar, reading }) {
  const { undefinedNames } = tokenUses(analysis);
  if (!undefinedNames.length) return;
  const { definitions } = declaredTerminals(analysis);
  const speller = new Speller(definitions.keys());
  for (const { name, nameAt } of undefinedNames) {
    if (isInUnreadText(grammar, name)) continue;
    const isRule = ruleDefinitions(analysis).has(name);
    const meant = isRule ? undefined : definitions.get(speller.nearest(name) ?? '');
    const advice = isRule
      ? ` There is a rule of that name: write ${writerOf(reading).call(name)}.`
      : didYouMean(meant?.name);
    yield {
      code: 'undefined-token',
      at: nameAt,
      message: `No token is named ${name}.${advice}`,
      related: meant ? [{ at: meant.nameAt, message: `${meant.name} is defined here` }] : [],
    };
  }
};
