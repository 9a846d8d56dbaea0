import { type State, widthOf } from '../../analysis/tokens/automata/automaton';
import type { LexicalState } from '../../analysis/tokens/lexical-states';
import { quote, type Terminal } from '../../analysis/tokens/terminal';
import type { ActiveTokens } from './lexeme';

export interface Match {
  /** None when nothing matches. */
  readonly terminals: readonly Terminal[];
  readonly end: number;
  /** Where no token could go on. */
  readonly stop: number;
}

const NO_TERMINALS: readonly Terminal[] = [];

/** Finds longest matches of one lexical state in one text. */
export class Scanner {
  /**
   * By state and offset, where a scan stopped that matched nothing more from there. Without it a token
   * that nearly matches, again and again, takes quadratic time.
   */
  private readonly deadEnds = new Map<number, number>();
  private readonly offers = new Map<State, readonly Terminal[]>();
  private readonly hasLazyTokens: boolean;

  constructor(
    private readonly lexer: LexicalState,
    private readonly text: string,
  ) {
    this.hasLazyTokens = lexer.tokens.some(({ definition }) => definition?.isLazy);
  }

  longestMatch(start: number, isAllowed?: ActiveTokens): Match {
    const { automaton, tokens } = this.lexer;
    /** A lazy token is out once it has matched. */
    const spent = this.hasLazyTokens ? new Set<Terminal>() : undefined;
    const isActive: ActiveTokens | undefined = spent
      ? (token) => !spent.has(token) && isAllowed?.(token) !== false
      : isAllowed;
    let state = automaton.start;
    let terminals = this.offered(state, isActive);
    let [offset, end] = [start, start];
    let fruitless: number[] = [];
    while (offset < this.text.length) {
      const code = automaton.codeAt(this.text, offset);
      const next = automaton.step(state, code);
      if (!next) break;
      if (isActive && !next.alive.some((index) => isActive(tokens[index]))) {
        // Another set of active tokens may get further.
        return { terminals, end, stop: offset };
      }
      state = next;
      offset += widthOf(code);
      if (state.accepts.length) {
        if (fruitless.length) fruitless = [];
        const offered = this.offered(state, isActive);
        if (offered.length) [terminals, end] = [offered, offset];
        if (spent)
          for (const index of state.accepts) if (tokens[index].definition?.isLazy) spent.add(tokens[index]);
        continue;
      }
      const key = state.id * (this.text.length + 1) + offset;
      const stop = this.deadEnds.get(key);
      if (stop === undefined) fruitless.push(key);
      else {
        offset = stop;
        break;
      }
    }
    for (const key of fruitless) this.deadEnds.set(key, offset);
    return { terminals, end, stop: offset };
  }

  private offered(state: State, isActive: ActiveTokens | undefined): readonly Terminal[] {
    if (!state.accepts.length) return NO_TERMINALS;
    if (isActive) return this.lexer.offered(state, isActive);
    let offered = this.offers.get(state);
    if (!offered) this.offers.set(state, (offered = this.lexer.offered(state)));
    return offered;
  }
}

const MAX_SHOWN = 30;

/** Describes the text from `start` that no token matches, a scan of it having stopped at `stop`. */
export function mismatch(
  text: string,
  start: number,
  stop: number,
): { start: number; end: number; offset: number; message: string } {
  const begun = quote(
    stop - start > MAX_SHOWN ? `${text.slice(start, start + MAX_SHOWN)}…` : text.slice(start, stop),
  );
  if (stop >= text.length)
    return { start, end: stop, offset: stop, message: `The text ends inside a token, after ${begun}.` };
  const found = String.fromCodePoint(text.codePointAt(stop) as number);
  const message =
    stop === start
      ? `No token starts with ${quote(found)}.`
      : `No token goes on with ${quote(found)} after ${begun}.`;
  return { start, end: stop + found.length, offset: stop, message };
}
