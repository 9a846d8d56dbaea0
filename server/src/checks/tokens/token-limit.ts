import { MAX_STATES } from '../../analysis/tokens/automata/automaton';
import { confusions } from '../../analysis/tokens/confusions';
import { MAX_NAME_NESTING, tokenPatterns } from '../../analysis/tokens/patterns';
import { rivalry } from '../../analysis/tokens/rivalry';
import { terminals } from '../../analysis/tokens/terminals';
import type { Check } from '../check';
import { nameOf, placeOf } from './naming';

export const tokenLimit: Check = function* ({ analysis }) {
  const { culprit } = confusions(analysis);
  for (const token of new Set(culprit ? [culprit] : rivalry(analysis).unfinished.values())) {
    yield {
      code: 'limit',
      at: placeOf(token),
      message: `Comparing ${nameOf(token)} with the other tokens is past the limit of ${MAX_STATES} automaton states, or of the work on them. Some tokens that overlap or never match may go unreported.`,
    };
  }
  const compiled = tokenPatterns(analysis);
  const tooLarge = terminals(analysis).all.find(
    (token) => token.text === undefined && placeOf(token) && compiled.of(token).isTooLarge,
  );
  if (!tooLarge) return;
  yield {
    code: 'limit',
    at: placeOf(tooLarge),
    message: `${nameOf(tooLarge)} is too large once its names are written out, or nests them over ${MAX_NAME_NESTING} deep, so it is not compared with other tokens and matches no sample.`,
  };
};
