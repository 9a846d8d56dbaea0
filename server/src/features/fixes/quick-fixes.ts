import type { Code } from '../../checks/codes';
import type { Fix } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { type Diagnostic, diagnose } from '../diagnostics';
import { applied, readsAsWell } from '../rewriting/apply';
import { scanFurther, settleDecision } from './decisions';
import { moveAlternativeLast, simplifyEmptyLoop } from './empty-parts';
import type { Fixer } from './fixer';
import { defineRule, mendRuleName, mendStateName, mendTokenName } from './names';
import { joinDuplicate, removeLeftRecursion, removeUnusedRule } from './rules';
import { silence } from './silence';
import { makePartPrivate, moveTokenFirst, removeIdleToken, removeToken, requireOneCharacter } from './tokens';

const FIXERS: Partial<Record<Code, readonly Fixer[]>> = {
  'undefined-rule': [mendRuleName, defineRule],
  'external-token': [defineRule],
  'undefined-token': [mendTokenName],
  'undefined-state': [mendStateName],
  'duplicate-rule': [joinDuplicate],
  'unused-rule': [removeUnusedRule],
  'unused-token': [removeToken],
  'left-recursion': [removeLeftRecursion],
  'empty-loop': [simplifyEmptyLoop],
  'empty-alternative': [moveAlternativeLast],
  'choice-conflict': [settleDecision],
  'follow-conflict': [settleDecision],
  'insufficient-lookahead': [settleDecision],
  ambiguity: [settleDecision],
  'shadowed-token': [makePartPrivate, moveTokenFirst, removeIdleToken],
  'token-overlap': [makePartPrivate],
  'unreachable-alternative': [scanFurther, moveAlternativeLast],
  'empty-token': [requireOneCharacter],
};

/** Fixes for these are guesses until the result has been seen to hold fewer of them. */
const MUST_LESSEN: readonly Code[] = [
  'left-recursion',
  'shadowed-token',
  'empty-loop',
  'empty-token',
  'empty-alternative',
  'token-overlap',
  'unreachable-alternative',
];
/** Mending these lets the checks see more of the grammar, and so more faults. */
const MAY_REVEAL: readonly Code[] = ['syntax-error', 'undefined-rule', 'undefined-token', 'duplicate-rule'];

export interface QuickFix extends Fix {
  readonly isPreferred: boolean;
}

/** Each fix is tried on a copy first. One that breaks the text or brings a new error is not offered. */
export function quickFixes(
  document: Document,
  { finding }: Diagnostic,
  shown: readonly Diagnostic[],
): QuickFix[] {
  const { code } = finding;
  const count = (diagnostics: readonly Diagnostic[], test: (diagnostic: Diagnostic) => boolean): number =>
    diagnostics.filter(test).length;
  const isSame = (other: Diagnostic): boolean => other.code === code;
  const isOtherError = (other: Diagnostic): boolean => other.severity === 'error' && other.code !== code;
  const helps = (fix: Fix): boolean => {
    const fixed = applied(document, fix);
    if (!fixed || fixed.text === document.text || !readsAsWell(document, fixed)) return false;
    if (MAY_REVEAL.includes(code)) return true;
    const after = diagnose(fixed, (error) => {
      throw error;
    });
    if (MUST_LESSEN.includes(code) && count(after, isSame) >= count(shown, isSame)) return false;
    return count(after, isOtherError) <= count(shown, isOtherError);
  };
  const candidates = [
    ...(finding.fix ? [finding.fix] : []),
    ...(FIXERS[code] ?? []).flatMap((fixer) => [...fixer(document, finding)]),
  ];
  const fixes = candidates.filter(helps).map((fix, index) => ({ ...fix, isPreferred: index === 0 }));
  const hush = code === 'syntax-error' ? undefined : silence(document, finding);
  return hush ? [...fixes, { ...hush, isPreferred: false }] : fixes;
}
