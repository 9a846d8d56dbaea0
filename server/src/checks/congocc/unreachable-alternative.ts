import { deadAlternatives } from '../../analysis/first-fit/dead-alternatives';
import type { Check } from '../check';
import { headOf, show } from '../lookahead/places';
import { list } from '../wording';

export const unreachableAlternative: Check = function* (document) {
  const { analysis } = document;
  for (const { node, takers } of deadAlternatives(analysis)) {
    const inOrder = [...takers].sort(([a], [b]) => a.index - b.index);
    const [[first, token]] = inOrder;
    const numbers = list(inOrder.map(([taker]) => `${taker.index + 1}`));
    const [subject, them] =
      inOrder.length > 1 ? [`alternatives ${numbers} take`, 'them'] : [`alternative ${numbers} takes`, 'it'];
    const cause =
      token === 'any'
        ? `the one before it can match nothing, so that one always fits. Move that one to the end.`
        : `${subject} all input that starts as this one does, such as ${show(analysis, [token])}. Put =>|| in ${them} after the part that tells the two apart.`;
    yield {
      code: 'unreachable-alternative',
      at: headOf(node),
      message: `This alternative is never taken: ${cause}`,
      related: inOrder.map(([taker, id]) => ({
        at: headOf(taker),
        message: id === 'any' ? 'This always fits' : `This takes ${show(analysis, [id])}`,
      })),
      decision: node.parent?.expression,
      alternatives: [[first.index, node.index]],
    };
  }
};
