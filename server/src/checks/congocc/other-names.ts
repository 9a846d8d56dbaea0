import { ruleDefinitions } from '../../analysis/definitions';
import { declaredTerminals } from '../../analysis/tokens/declared';
import { isInUnreadText } from '../../analysis/tokens/uses';
import { initialStateOf } from '../../grammar/grammar';
import type { Check } from '../check';
import { didYouMean, Speller } from '../wording';

const NOUNS = { rule: 'rule', token: 'token', state: 'lexical state' };

/** The undefined names in look-behinds, activations and the like. */
export const undefinedOtherName: Check = function* ({ analysis, grammar, settings }) {
  const { definitions, states } = declaredTerminals(analysis);
  // A string that is read in a state does not make it exist: a section or a setting must.
  const defaults = (grammar.otherUses ?? []).filter(({ defines }) => defines);
  const named = [...states].flatMap(([name, place]) => (place ? name : []));
  const state = new Set([initialStateOf(grammar), ...named, ...defaults.map(({ name }) => name)]);
  const known = { rule: ruleDefinitions(analysis), token: definitions, state };
  for (const { to, name, nameAt } of grammar.otherUses ?? []) {
    if (known[to].has(name) || name === 'EOF' || settings.externals.includes(name)) continue;
    if (isInUnreadText(grammar, name)) continue;
    const advice = didYouMean(new Speller(known[to].keys()).nearest(name));
    yield { code: `undefined-${to}`, at: nameAt, message: `No ${NOUNS[to]} is named ${name}.${advice}` };
  }
};
