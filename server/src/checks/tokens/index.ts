import type { Check } from '../check';
import { duplicateToken } from './duplicate-token';
import { emptyToken } from './empty-token';
import { invalidToken } from './invalid-token';
import { recursiveToken } from './recursive-token';
import { shadowedToken } from './shadowed-token';
import { tokenLimit } from './token-limit';
import { tokenOverlap } from './token-overlap';
import { undefinedState } from './undefined-state';
import { undefinedToken } from './undefined-token';
import { unreachableState } from './unreachable-state';
import { unusedToken } from './unused-token';

export const TOKEN_CHECKS: readonly Check[] = [
  duplicateToken,
  emptyToken,
  invalidToken,
  recursiveToken,
  shadowedToken,
  tokenLimit,
  tokenOverlap,
  undefinedState,
  undefinedToken,
  unreachableState,
  unusedToken,
];
