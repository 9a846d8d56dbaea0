import { emptyMatchLoops } from '../../analysis/tokens/transitions';
import type { Check } from '../check';
import { list } from '../wording';
import { inState, nameOf, placeOf } from './naming';

export const emptyToken: Check = function* (document) {
  for (const [token, { state, others }] of emptyMatchLoops(document.analysis)) {
    const loop = others.length ? `it and ${list(others.map(nameOf))} can match` : 'it can match';
    yield {
      code: 'empty-token',
      at: placeOf(token),
      message:
        `${nameOf(token)} matches the empty text. Where no other token fits${inState(document, state)}, ${loop} ` +
        'for ever without reading anything. Make it take at least one character, as (…)+ does.',
      related: others.map((other) => ({
        at: placeOf(other),
        message: `${nameOf(other)} matches the empty text too`,
      })),
    };
  }
};
