import type { Span } from '../syntax/tree';

/**
 * The right-hand side of a rule, or a token's pattern, in any notation. Expressions are immutable, hold
 * names rather than links, and keep their identity for as long as their declaration is reused.
 */
export type Expression =
  | Sequence
  | Choice
  | Repeat
  | Group
  | Reference
  | Literal
  | Characters
  | InlineToken
  | EndOfInput
  | Lookahead
  | Predicate
  | Exception
  | Action
  | Unknown;

interface Placed {
  readonly at: Span;
}

/** With no items, it is the empty sentence. */
export interface Sequence extends Placed {
  readonly kind: 'sequence';
  readonly items: readonly Expression[];
}

export interface Choice extends Placed {
  readonly kind: 'choice';
  readonly alternatives: readonly Expression[];
  /** PEG's `/`: the author has said that the first alternative that fits wins. */
  readonly isOrdered: boolean;
  /** `ATTEMPT a RECOVER b`: the first is always tried, and the second takes over if it fails. */
  readonly isAttempt?: boolean;
}

/** An option is 0 to 1; `max` is Infinity for a loop. The brackets that belong to it make no Group. */
export interface Repeat extends Placed {
  readonly kind: 'repeat';
  readonly body: Expression;
  readonly min: number;
  readonly max: number;
}

/** Parentheses, or a `try` block, whose handlers are code. */
export interface Group extends Placed {
  readonly kind: 'group';
  readonly body: Expression;
  readonly hasHandlers?: boolean;
  readonly lexing?: Lexing;
}

/** How the lexer is set while the parser is inside a group. */
export interface Lexing {
  readonly state?: string;
  readonly activates: readonly string[];
  readonly deactivates: readonly string[];
}

/** `at` holds the name alone with its brackets or arguments, and no assignment before it. */
export interface Reference extends Placed {
  readonly kind: 'reference';
  /** EBNF has only rules; which of them are tokens is for the analysis to say. */
  readonly to: 'rule' | 'token';
  readonly name: string;
  readonly nameAt: Span;
  /** It passes arguments, or its value is assigned or made a node, so a rewrite cannot move it freely. */
  readonly carriesCode?: boolean;
}

export interface Literal extends Placed {
  readonly kind: 'literal';
  /** The characters meant, with escapes read. */
  readonly text: string;
  readonly ignoresCase?: boolean;
  readonly carriesCode?: boolean;
}

/** One character out of a set. */
export interface Characters extends Placed {
  readonly kind: 'characters';
  /** Inclusive ranges of code points, as written. */
  readonly ranges: readonly (readonly [first: number, last: number])[];
  readonly isNegated: boolean;
}

/** A pattern written in a rule that is one token: `<NAME: "a" "b">`, or `/[a-z]+/` in EBNF. */
export interface InlineToken extends Placed {
  readonly kind: 'inline-token';
  readonly pattern: Expression;
  readonly name?: string;
  readonly carriesCode?: boolean;
}

export interface EndOfInput extends Placed {
  readonly kind: 'end';
}

/** `LOOKAHEAD(…)` or `SCAN`. It steers a decision when it is the first item of an alternative or a repeat's body. */
export interface Lookahead extends Placed {
  readonly kind: 'lookahead';
  /** The number of tokens, where one is written. */
  readonly amount?: number;
  /** What to scan for, where that is written. */
  readonly syntax?: Expression;
  /** It holds a condition in code, whose outcome is unknown. */
  readonly isSemantic: boolean;
  /** The condition is asked during the scans of outer decisions too. */
  readonly isAskedInScans?: boolean;
  /** `syntax` must not match. */
  readonly isNegated?: boolean;
  readonly behind?: LookBehind;
  /**
   * Set where it is no SCAN, and may stand anywhere. An assertion must hold while `parsing`, while `scanning` or
   * `always`. At `up-to-here` the scan of its sequence ends, after `amount` more tokens.
   */
  readonly role?: 'parsing' | 'scanning' | 'always' | 'up-to-here';
}

/** A pattern for the rules that are open. */
export interface LookBehind {
  /** It starts from the innermost rule, and not from the outermost. */
  readonly isBackward: boolean;
  /** Each is `Name`, `~Name`, `.` for any rule, or `...` for any number of them. */
  readonly steps: readonly string[];
  /** No rule may be left over after the last step. */
  readonly isAnchored: boolean;
  readonly isNegated: boolean;
}

/** PEG's `&x` and `!x`: it consumes nothing. */
export interface Predicate extends Placed {
  readonly kind: 'predicate';
  readonly body: Expression;
  readonly isNegated: boolean;
}

/** `body - except`. */
export interface Exception extends Placed {
  readonly kind: 'exception';
  readonly body: Expression;
  readonly except: Expression;
}

/** Code that consumes nothing. */
export interface Action extends Placed {
  readonly kind: 'action';
  readonly runsInScans?: boolean;
}

/** Text whose meaning the grammar does not give. No claim may rest on it. */
export interface Unknown extends Placed {
  readonly kind: 'unknown';
  /** JAVACODE; a special sequence or a description in words; a syntax error; FAIL. */
  readonly reason: 'code' | 'prose' | 'error' | 'failure';
  readonly text: string;
}

const NO_PARTS: readonly Expression[] = [];

/** The expressions directly inside one, in source order. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'sequence':
      return expression.items;
    case 'choice':
      return expression.alternatives;
    case 'repeat':
    case 'group':
    case 'predicate':
      return [expression.body];
    case 'exception':
      return [expression.body, expression.except];
    case 'inline-token':
      return [expression.pattern];
    case 'lookahead':
      return expression.syntax ? [expression.syntax] : NO_PARTS;
    default:
      return NO_PARTS;
  }
}

/** Visits an expression and all inside it, outermost first. */
export function walk(expression: Expression, visit: (part: Expression) => void): void {
  visit(expression);
  const parts = partsOf(expression);
  for (let i = 0; i < parts.length; i++) walk(parts[i], visit);
}

const references = new WeakMap<Expression, readonly Reference[]>();

export function referencesIn(expression: Expression): readonly Reference[] {
  const known = references.get(expression);
  if (known) return known;
  const found: Reference[] = [];
  walk(expression, (part) => {
    if (part.kind === 'reference') found.push(part);
  });
  references.set(expression, found);
  return found;
}
