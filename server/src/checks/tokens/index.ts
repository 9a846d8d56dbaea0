import type { Check } from '../check';

export const TOKEN_CHECKS: readonly Check[] = [];
