import { ruleDefinitions } from '../../analysis/definitions';
import { declaredTerminals } from '../../analysis/tokens/declared';
import { isInUnreadText } from '../../analysis/tokens/uses';
import type { Check } from '../check';
import { didYouMean, Speller } from '../wording';

const NOUNS = { rule: 'rule', token: 'token', state: 'lexical state' };

/** The undefined names in look-behinds, activations and the like. */
export const undefinedOtherName: Check = function* ({ analysis, grammar, settings }) {
  const { definitions, states } = declaredTerminals(analysis);
  const known = { rule: ruleDefinitions(analysis), token: definitions, state: states };
  for (const { to, name, nameAt } of grammar.otherUses ?? []) {
    if (known[to].has(name) || name === 'EOF' || settings.externals.includes(name)) continue;
    if (isInUnreadText(grammar, name)) continue;
    const advice = didYouMean(new Speller(known[to].keys()).nearest(name));
    yield { code: `undefined-${to}`, at: nameAt, message: `No ${NOUNS[to]} is named ${name}.${advice}` };
  }
};
