import type { Terminal } from '../../analysis/tokens/terminal';
import type { Range } from '../../syntax/tree';

/** Where a lexer stands. Reading from one place always gives the same, so a parser may go back to it. */
export interface LexerPlace {
  readonly offset: number;
  readonly state: string;
}

/** A piece of a sample text. Its range includes what MORE put before it. */
export interface Piece extends Range {
  readonly text: string;
  /** The first of `terminals`. */
  readonly terminal: Terminal;
}

/** A match whose action, which is never run, could have changed the token, the state or the input. */
export interface SkippedAction extends Range {
  readonly terminal: Terminal;
}

/** A token of a sample text. At the end of the text it is an empty END_OF_INPUT. */
export interface Lexeme extends Piece {
  readonly kind: 'token';
  /** All that the text can be read as: one in a declared lexer, maybe several in an inferred one. */
  readonly terminals: readonly Terminal[];
  /** The special tokens, such as comments, between the token before and this one. */
  readonly specials: readonly Piece[];
  /** Those met since the token before, its own included. */
  readonly skippedActions: readonly SkippedAction[];
  /** Where the next token is read from. */
  readonly next: LexerPlace;
}

const NONE: readonly never[] = [];

/** A large sample has a million of these, so they have one shape and share their empty lists. */
export function lexemeOf(
  terminals: readonly Terminal[],
  text: string,
  start: number,
  next: LexerPlace,
  specials: readonly Piece[],
  skippedActions: readonly SkippedAction[] = NONE,
): Lexeme {
  return {
    kind: 'token',
    terminal: terminals[0],
    terminals,
    start,
    end: next.offset,
    text: text.slice(start, next.offset),
    specials: specials.length ? specials : NONE,
    skippedActions: skippedActions.length ? skippedActions : NONE,
    next,
  };
}

/** It runs from the start of the token that could not be finished to the end of the character that stopped it. */
export interface LexicalError extends Range {
  readonly kind: 'error';
  /** Where that character is, or the end of the text. */
  readonly offset: number;
  readonly message: string;
  readonly skippedActions: readonly SkippedAction[];
}

/** Says which tokens may be matched. It is not asked about what the parser never sees, such as skipped text. */
export type ActiveTokens = (terminal: Terminal) => boolean;

export interface Lexer {
  readonly start: LexerPlace;
  read(from: LexerPlace, isActive?: ActiveTokens): Lexeme | LexicalError;
}
