import type { Analysis } from '../../analysis/analysis';
import { reachesParser } from '../../analysis/tokens/declared';
import { competitors, type LexicalState, lexicalState } from '../../analysis/tokens/lexical-states';
import { END_OF_INPUT, type Terminal } from '../../analysis/tokens/terminal';
import { initialStateOf, type TokenDefinition } from '../../grammar/grammar';
import { actionMaySteer } from './actions';
import {
  type ActiveTokens,
  type Lexeme,
  lexemeOf,
  type Lexer,
  type LexerPlace,
  type LexicalError,
  type Piece,
  type SkippedAction,
} from './lexeme';
import { mismatch, Scanner } from './scanner';

/** Reads a text as the token manager that JavaCC generates does, but runs no action. */
export class DeclaredLexer implements Lexer {
  readonly start: LexerPlace;
  private readonly scanners = new Map<string, Scanner>();

  constructor(
    private readonly analysis: Analysis,
    private readonly text: string,
  ) {
    this.start = { offset: 0, state: initialStateOf(analysis.grammar) };
  }

  read(from: LexerPlace, isActive?: ActiveTokens): Lexeme | LexicalError {
    const { text } = this;
    const isAllowed = isActive && ((token: Terminal) => !isForParser(token) || isActive(token));
    const specials: Piece[] = [];
    const skippedActions: SkippedAction[] = [];
    let { offset, state } = from;
    let start = offset;
    let isInMore = false;
    /** The states that have matched nothing but the empty text at this offset. */
    let idle: string[] = [];
    const lexeme = (terminals: readonly Terminal[]): Lexeme =>
      lexemeOf(terminals, text, start, { offset, state }, specials, skippedActions);

    if (!competitors(this.analysis).has(state)) {
      const message = `The parser switches to the lexical state ${state} here, which no token section names.`;
      return { kind: 'error', start, end: start, offset, message, skippedActions };
    }
    for (;;) {
      if (offset >= text.length) {
        return isInMore
          ? { kind: 'error', ...mismatch(text, start, offset), skippedActions }
          : lexeme([END_OF_INPUT]);
      }
      const { terminals, end, stop } = this.scannerOf(state).longestMatch(offset, isAllowed);
      const [terminal] = terminals;
      if (!terminal) return { kind: 'error', ...mismatch(text, start, stop), skippedActions };
      const definition = terminal.definition as TokenDefinition;
      if (actionMaySteer(definition)) skippedActions.push({ terminal, start: offset, end });
      if (end > offset) idle = [];
      else if (idle.includes(state)) {
        const message = `${terminal.label} matches the empty text here again and again, so the lexer never gets on.`;
        return { kind: 'error', start: offset, end, offset, message, skippedActions };
      } else idle.push(state);

      offset = end;
      const nextState = definition.nextState?.name;
      if (nextState !== undefined && competitors(this.analysis).has(nextState)) state = nextState;
      const kind = definition.section?.kind ?? 'token';
      if (kind === 'token') return lexeme(terminals);
      if (kind === 'special') specials.push({ terminal, start, end, text: text.slice(start, end) });
      isInMore = kind === 'more';
      if (!isInMore) start = offset;
    }
  }

  private scannerOf(state: string): Scanner {
    let scanner = this.scanners.get(state);
    if (!scanner) {
      scanner = new Scanner(lexicalState(this.analysis, state) as LexicalState, this.text);
      this.scanners.set(state, scanner);
    }
    return scanner;
  }
}

function isForParser({ definition }: Terminal): boolean {
  return !definition || reachesParser(definition) || definition.activation !== undefined;
}
