import { tokenLoops } from '../../analysis/tokens/loops';
import type { Check } from '../check';
import { chain } from '../wording';

export const recursiveToken: Check = function* ({ analysis }) {
  for (const { members, cycle } of tokenLoops(analysis)) {
    const [first, ...others] = members;
    const path = chain(cycle.map(({ name }) => name as string));
    yield {
      code: 'recursive-token',
      at: first.nameAt,
      message: `${first.name} is defined by itself: ${path}. A token cannot nest: repeat with (…)* or (…)+, or make it a rule.`,
      related: others.map(({ name, nameAt }) => ({ at: nameAt, message: `${name} is part of the loop` })),
    };
  }
};
