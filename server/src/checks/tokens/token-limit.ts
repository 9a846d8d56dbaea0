import { MAX_STATES } from '../../analysis/tokens/automata/automaton';
import { confusions } from '../../analysis/tokens/confusions';
import { declaredTerminals, MAX_SHARED_TOKENS } from '../../analysis/tokens/declared';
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
  const shared = analysis.grammar.tokens.find(({ section }) => section?.states === 'all')?.section;
  const declared = shared && declaredTerminals(analysis);
  if (declared && declared.everyState.length < declared.states.size) {
    yield {
      code: 'limit',
      at: shared.keywordAt,
      message: `The <*> tokens times the lexical states are past the limit of ${MAX_SHARED_TOKENS.toLocaleString('en')}, so those tokens count only in the first ${declared.everyState.length} states.`,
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
