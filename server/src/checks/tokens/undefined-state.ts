import { declaredTerminals } from '../../analysis/tokens/declared';
import { isInUnreadText } from '../../analysis/tokens/uses';
import type { Name } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import type { Check } from '../check';
import { didYouMean, Speller } from '../wording';

/** Each `: STATE` that no section names, with the state that it may be a slip for. */
export function undefinedStates({ analysis, grammar }: Document): { use: Name; meant: string | undefined }[] {
  if (grammar.semantics.lexer === 'inferred') return [];
  const { states } = declaredTerminals(analysis);
  const speller = new Speller(states.keys());
  const found = [];
  for (const { nextState: use, isBroken } of grammar.tokens) {
    if (!use || isBroken || states.has(use.name) || isInUnreadText(grammar, use.name)) continue;
    found.push({ use, meant: speller.nearest(use.name) });
  }
  return found;
}

export const undefinedState: Check = function* (document) {
  for (const { use, meant } of undefinedStates(document)) {
    const place = declaredTerminals(document.analysis).states.get(meant ?? '');
    const advice =
      didYouMean(meant) || ` A state exists once a section names it: <${use.name}> TOKEN : { … }.`;
    yield {
      code: 'undefined-state',
      at: use.nameAt,
      message: `No lexical state is named ${use.name}.${advice}`,
      related: place ? [{ at: place.nameAt, message: `${meant} is named here` }] : [],
    };
  }
};
