import type { Document } from '../workspace/document';
import type { Check } from './check';
import { firstFitChecks } from './congocc/index';
import { duplicateRule } from './duplicate-rule';
import { emptyLoop } from './empty-loop';
import { leftRecursive } from './left-recursion';
import { choiceConflict } from './lookahead/choice-conflict';
import { emptyAlternative } from './lookahead/empty-alternative';
import { followConflict } from './lookahead/follow-conflict';
import { insufficientLookahead } from './lookahead/insufficient-lookahead';
import { fileTooLarge, notationFaults, notice } from './notation-faults';
import { TOKEN_CHECKS } from './tokens/index';
import { undefinedRule } from './undefined-rule';
import { unproductiveRule } from './unproductive-rule';
import { unusedRule } from './unused-rule';

const CHECKS: readonly Check[] = [
  notationFaults,
  undefinedRule,
  duplicateRule,
  unusedRule,
  leftRecursive,
  unproductiveRule,
  emptyLoop,
  emptyAlternative,
  choiceConflict,
  followConflict,
  insufficientLookahead,
  firstFitChecks,
  ...TOKEN_CHECKS,
];

/** A file that we cannot judge gets one notice and no flood. */
export function checksFor(document: Document): readonly Check[] {
  if (document.isTooLarge) return [fileTooLarge];
  return document.grammar.notice ? [notice] : CHECKS;
}
