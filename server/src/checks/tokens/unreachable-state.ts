import { declaredTerminals } from '../../analysis/tokens/declared';
import { unenteredStates } from '../../analysis/tokens/transitions';
import type { Name } from '../../grammar/grammar';
import type { Check } from '../check';
import { list } from '../wording';
import { undefinedStates } from './undefined-state';

export const unreachableState: Check = function* (document) {
  const groups = unenteredStates(document.analysis);
  if (!groups.length) return;
  const { states } = declaredTerminals(document.analysis);
  const misspelt = new Set(undefinedStates(document).map(({ meant }) => meant));
  for (const group of groups) {
    if (group.some((name) => misspelt.has(name))) continue;
    const [first, ...others] = group.map((name) => states.get(name) as Name);
    const circle = others.length
      ? ` but from ${list(others.map(({ name }) => name))}, which is not entered either`
      : '';
    yield {
      code: 'unreachable-state',
      at: first.nameAt,
      message: `Nothing in this file enters the state ${first.name}${circle}. Write ": ${first.name}" after the token that starts it, or call SwitchTo(${first.name}).`,
      related: others.map(({ name, nameAt }) => ({ at: nameAt, message: `${name} is never entered` })),
    };
  }
};
