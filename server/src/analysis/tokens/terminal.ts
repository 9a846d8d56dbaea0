import type { Characters, Expression } from '../../grammar/expression';
import type { Rule, TokenDefinition } from '../../grammar/grammar';
import { type Declaration, sourceOf, type Span } from '../../syntax/tree';

/** A kind of token, as the parser sees it. */
export interface Terminal {
  /** Its place in `Terminals.all`, and its bit in a set of terminals. In a declared lexer, its priority. */
  readonly id: number;
  /** How a message names it: `"if"`, `<NAME>`, `name`. Never a number. */
  readonly label: string;
  readonly name?: string;
  /** Its one spelling, when it is a plain string. */
  readonly text?: string;
  readonly ignoresCase?: boolean;
  /** What it matches. Absent for a token that is defined elsewhere, or whose definition is broken. */
  readonly pattern?: Expression;
  /** Where a declared lexer defines it. */
  readonly definition?: TokenDefinition;
  /** The token rule of an inferred lexer. */
  readonly rule?: Rule;
}

/** A `token` is one terminal to the rules that call it. A `part` only helps to spell tokens. */
export type RuleRole = 'syntax' | 'token' | 'part';

export interface Terminals {
  /** A declared lexer's private, skipped and special tokens are here too. */
  readonly all: readonly Terminal[];
  /** The terminal that a leaf of a syntax rule stands for, if it stands for one. */
  of(expression: Expression): Terminal | undefined;
  /** The terminal of a token's name, or of a token rule's. */
  named(name: string): Terminal | undefined;
  /** What a name inside a pattern stands for, where that is known. */
  patternOf(name: string): Expression | undefined;
  /** Every rule of a grammar with a declared lexer is syntax. */
  roleOf(ruleName: string): RuleRole;
}

/** In a set of terminals: "and something that the grammar does not describe". It conflicts with nothing. */
export const UNKNOWN: Terminal = { id: 0, label: '…' };
export const END_OF_INPUT: Terminal = { id: 1, label: '<EOF>', name: 'EOF' };

/** A text in quotes, with escapes for whatever would not show. */
export function quote(text: string): string {
  const quoted = JSON.stringify(text);
  if (!/[^ -~]/.test(quoted)) return quoted;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return quoted.replace(/(?! )[\p{C}\p{Z}\p{M}]/gu, (hidden) => hidden.split('').map(escape).join(''));
}

const MAX_LABEL = 40;
const sources = new WeakMap<Declaration, string>();

/** Names a pattern that has no name by its own text. */
export function patternLabel({ declaration, start, end }: Span): string {
  const source = sources.get(declaration) ?? sourceOf(declaration);
  sources.set(declaration, source);
  const text = source.slice(start, end).replace(/\s*[\r\n]\s*/g, ' ');
  return text.length > MAX_LABEL ? `${text.slice(0, MAX_LABEL - 2)}…${text.at(-1)}` : text;
}

/** An expression without the brackets around it. */
export function bare(expression: Expression): Expression {
  if (expression.kind === 'group') return bare(expression.body);
  const isWrapper = expression.kind === 'sequence' && expression.items.length === 1;
  return isWrapper ? bare(expression.items[0]) : expression;
}

/** The character of a class that holds just one, such as `#x20`. */
export function onlyCharacter({ ranges, isNegated }: Characters): string | undefined {
  const isOne =
    !isNegated && ranges.length === 1 && ranges[0][0] === ranges[0][1] && ranges[0][0] <= 0x10ffff;
  return isOne ? String.fromCodePoint(ranges[0][0]) : undefined;
}
