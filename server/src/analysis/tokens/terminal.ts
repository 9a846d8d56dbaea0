import type { Expression } from '../../grammar/expression';
import type { Rule, TokenDefinition } from '../../grammar/grammar';

/** A kind of token, as the parser sees it. */
export interface Terminal {
  /** Its place in `Terminals.all`, and its bit in a set of terminals. */
  readonly id: number;
  /** How a message names it: `"if"`, `<NAME>`, `name`. Never a number. */
  readonly label: string;
  readonly name?: string;
  /** Its one spelling, when it is a plain string. */
  readonly text?: string;
  /** What it matches. Absent for a token that is defined elsewhere. */
  readonly pattern?: Expression;
  /** Where a declared lexer defines it. */
  readonly definition?: TokenDefinition;
  /** The token rule of an inferred lexer. */
  readonly rule?: Rule;
}

export interface Terminals {
  readonly all: readonly Terminal[];
  /** The terminal that a leaf of a rule stands for, if it stands for one. */
  of(expression: Expression): Terminal | undefined;
}

/** In a set of terminals: "and something that the grammar does not describe". It conflicts with nothing. */
export const UNKNOWN: Terminal = { id: 0, label: '…' };
export const END_OF_INPUT: Terminal = { id: 1, label: '<EOF>', name: 'EOF' };

export function quote(text: string): string {
  return JSON.stringify(text);
}
