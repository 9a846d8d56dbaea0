import { DEFAULT_STATE } from '../../grammar/grammar';
import { type Analysis, fact, factOn } from '../analysis';
import { Automaton, explore, type State } from './automata/automaton';
import { declaredTerminals } from './declared';
import { type Patterns, tokenPatterns } from './patterns';
import type { Terminal } from './terminal';
import { terminals } from './terminals';

/** The terminals that compete in each lexical state, by priority. An inferred lexer has one state. */
export const competitors = factOn(terminals, (analysis): ReadonlyMap<string, readonly Terminal[]> => {
  if (analysis.grammar.semantics.lexer === 'inferred')
    return new Map([[DEFAULT_STATE, terminals(analysis).all.filter(({ pattern }) => pattern)]]);
  const declared = declaredTerminals(analysis);
  const byState = new Map([...declared.states.keys()].map((state) => [state, [] as Terminal[]]));
  for (const terminal of declared.all) {
    const { definition } = terminal;
    if (!definition || definition.isPrivate || definition.isContextual) continue;
    for (const state of declared.statesOf(definition)) byState.get(state)?.push(terminal);
  }
  return byState;
});

/** A single letter is none: it is as likely to be the `e` of a number. */
export function isKeyword(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_-]+$/u.test(text);
}

/** All the tokens of one lexical state as one automaton: what a lexer runs. */
export class LexicalState {
  readonly automaton: Automaton;

  constructor(
    readonly tokens: readonly Terminal[],
    private readonly patterns: Patterns,
    private readonly isInferred: boolean,
  ) {
    this.automaton = new Automaton(
      patterns.terms,
      tokens.map((token) => patterns.of(token).term),
    );
  }

  /**
   * What the text that leads to a state is read as. A declared lexer takes the earliest token. An inferred
   * one offers all that match, strings first, except that no open-ended token takes a keyword, active or not.
   */
  offered({ accepts }: State, isActive: (terminal: Terminal) => boolean = () => true): Terminal[] {
    const matching = accepts.map((index) => this.tokens[index]);
    if (!this.isInferred) return matching.filter(isActive).slice(0, 1);
    const isReserved = matching.some(({ text }) => text !== undefined && isKeyword(text));
    return matching
      .filter((token) => isActive(token) && (!isReserved || this.patterns.of(token).term.isFinite))
      .sort((a, b) => Number(a.text === undefined) - Number(b.text === undefined));
  }

  /** The shortest text, not the empty one, that both tokens match and whose reading passes a test. */
  sharedText(
    a: Terminal,
    b: Terminal,
    passes: (offered: readonly Terminal[]) => boolean,
  ): string | undefined {
    const both = [this.tokens.indexOf(a), this.tokens.indexOf(b)];
    let shared: string | undefined;
    explore(this.automaton, (state, text) => {
      if (!both.every((index) => state.alive.includes(index))) return 'skip';
      if (text && both.every((index) => state.accepts.includes(index)) && passes(this.offered(state)))
        shared = text;
      return shared ? 'stop' : 'on';
    });
    return shared;
  }
}

const built = fact(() => new Map<string, LexicalState>());

/** Nothing for a state that no section names. */
export function lexicalState(analysis: Analysis, name: string): LexicalState | undefined {
  const tokens = competitors(analysis).get(name);
  if (tokens && !built(analysis).has(name)) {
    const isInferred = analysis.grammar.semantics.lexer === 'inferred';
    built(analysis).set(name, new LexicalState(tokens, tokenPatterns(analysis), isInferred));
  }
  return built(analysis).get(name);
}
