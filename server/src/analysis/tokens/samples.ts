import { DEFAULT_STATE } from '../../grammar/grammar';
import { type Analysis, fact } from '../analysis';
import { explore, type State } from './automata/automaton';
import { visibleIn } from './automata/readable';
import { NOTHING } from './automata/terms';
import { declaredTerminals } from './declared';
import { type LexicalState, lexicalState } from './lexical-states';
import { tokenPatterns } from './patterns';
import { END_OF_INPUT, type Terminal } from './terminal';

const MAX_RANDOM_LENGTH = 8;

const samples = fact(() => new Map<Terminal, string | undefined>());

/** The grammar gives no text for it, so in a sample it is written as its name. */
export function standsForItself(analysis: Analysis, terminal: Terminal): boolean {
  return terminal !== END_OF_INPUT && tokenPatterns(analysis).of(terminal).term === NOTHING;
}

/** A short, readable text that the lexer gives to this terminal. Nothing when it gives it none. */
export function sampleText(analysis: Analysis, terminal: Terminal): string | undefined {
  const known = samples(analysis);
  if (!known.has(terminal)) known.set(terminal, findSample(analysis, terminal));
  return known.get(terminal);
}

/** Like `sampleText`, but drawn by `random`, which gives numbers from 0 up to 1. */
export function variedText(analysis: Analysis, terminal: Terminal, random: () => number): string | undefined {
  if (terminal.text !== undefined) return sampleText(analysis, terminal);
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  for (const lexer of statesOf(analysis, terminal)) {
    const index = lexer.tokens.indexOf(terminal);
    let [state, text] = [lexer.automaton.start, ''];
    for (let left = 1 + Math.floor(random() * MAX_RANDOM_LENGTH); left > 0; left--) {
      const ways = lexer.automaton
        .edgesOf(state)
        .filter(({ to }) => to.alive.includes(index))
        .flatMap(({ set, to }) => visibleIn(set).map((code) => ({ code, to })));
      if (!ways.length) break;
      const { code, to } = pick(ways);
      [state, text] = [to, text + String.fromCharCode(code)];
    }
    const rest = text && complete(lexer, terminal, state);
    if (text && rest !== undefined) return text + rest;
  }
  return sampleText(analysis, terminal);
}

function findSample(analysis: Analysis, terminal: Terminal): string | undefined {
  if (terminal === END_OF_INPUT) return '';
  if (standsForItself(analysis, terminal)) return terminal.text ?? terminal.name;
  if (terminal.definition?.isContextual) return terminal.text;
  for (const lexer of statesOf(analysis, terminal)) {
    const { text } = terminal;
    const reached = text === undefined ? undefined : lexer.automaton.run(text);
    if (reached && lexer.offered(reached).includes(terminal)) return text;
    const found = complete(lexer, terminal, lexer.automaton.start);
    if (found !== undefined) return found;
  }
  return undefined;
}

function statesOf(analysis: Analysis, { definition }: Terminal): LexicalState[] {
  const names = definition ? declaredTerminals(analysis).statesOf(definition) : [DEFAULT_STATE];
  return names.flatMap((name) => lexicalState(analysis, name) ?? []);
}

/** How many states the search for a text that is this terminal's alone looks at, once it has a shared one. */
const PATIENCE = 200;

/** The way from a state to one that is read as the terminal: best as it alone, and at worst by no text at all. */
function complete(lexer: LexicalState, terminal: Terminal, from: State): string | undefined {
  const index = lexer.tokens.indexOf(terminal);
  let best: string | undefined;
  let patience = PATIENCE;
  const visit = (state: State, text: string): 'on' | 'skip' | 'stop' => {
    if (!state.alive.includes(index)) return 'skip';
    const offered = lexer.offered(state);
    if (offered.includes(terminal)) {
      const isIdeal = offered.length === 1 && state !== lexer.automaton.start;
      if (isIdeal || !best) best = text;
      if (isIdeal) return 'stop';
    }
    return best && patience-- === 0 ? 'stop' : 'on';
  };
  explore(lexer.automaton, visit, from);
  return best;
}
