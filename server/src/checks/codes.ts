import type { Semantics } from '../grammar/grammar';
import type { Severity } from '../workspace/settings';

/** Each code's severity: in a parser generator's file, then in a general grammar where that differs. */
const SEVERITIES = {
  'syntax-error': ['error'],
  template: ['info'],
  'foreign-notation': ['info'],
  'undefined-rule': ['error'],
  'external-token': ['hint'],
  'undefined-token': ['error'],
  'undefined-state': ['error'],
  'duplicate-rule': ['error', 'warning'],
  'duplicate-token': ['error', 'warning'],
  'unused-rule': ['hint'],
  'unused-token': ['hint'],
  'unproductive-rule': ['warning'],
  'left-recursion': ['error', 'info'],
  'empty-loop': ['error', 'warning'],
  'empty-alternative': ['warning'],
  'unreachable-alternative': ['warning'],
  'misplaced-lookahead': ['warning'],
  'choice-conflict': ['warning'],
  'follow-conflict': ['warning'],
  'insufficient-lookahead': ['info'],
  ambiguity: ['warning'],
  'shadowed-token': ['warning'],
  'token-overlap': ['info', 'warning'],
  'empty-token': ['warning'],
  'recursive-token': ['error'],
  'invalid-token': ['error'],
  'unreachable-state': ['warning'],
  'invalid-option': ['warning'],
  'invalid-declaration': ['error'],
  limit: ['info'],
} as const satisfies Record<string, readonly Severity[]>;

export type Code = keyof typeof SEVERITIES;

export const CODES = Object.keys(SEVERITIES) as Code[];

export function usualSeverity(code: Code, { decisions }: Semantics): Severity {
  const [generator, general = generator]: readonly Severity[] = SEVERITIES[code];
  return decisions === 'general' ? general : generator;
}
