import { followConflicts } from '../../analysis/lookahead/conflicts';
import type { Check, Finding } from '../check';
import { clashOf, showPrefix, withExample } from './places';
import { remedy } from './remedy';

export const followConflict: Check = function* (document) {
  const { analysis, grammar } = document;
  if (grammar.semantics.decisions !== 'predictive') return;
  for (const conflict of followConflicts(analysis)) {
    const { decision, taken, rival, prefix } = conflict;
    const { via, ...clash } = clashOf(analysis, decision, taken, rival, prefix);
    const claim = `${showPrefix(analysis, conflict)} can start this alternative, and can also follow the empty one on line ${document.lineOf(rival.node.expression.at)}.`;
    const advice =
      conflict.outcome === 'contained'
        ? 'If that is meant, say so with LOOKAHEAD(1).'
        : remedy(conflict, decision);
    const finding: Finding = {
      code: 'follow-conflict',
      message: `${claim} The parser always takes this one. ${advice}${via}`,
      settlement: conflict,
      ...clash,
    };
    yield withExample(finding, analysis, rival, prefix);
  }
};
