import type { Check } from '../check';
import { undefinedOtherName } from './other-names';
import { overriddenInFile } from './overridden';
import { unreachableAlternative } from './unreachable-alternative';

const CHECKS: readonly Check[] = [undefinedOtherName, overriddenInFile, unreachableAlternative];

export const firstFitChecks: Check = function* (document) {
  if (document.grammar.semantics.decisions !== 'first-fit') return;
  for (const check of CHECKS) yield* check(document);
};
