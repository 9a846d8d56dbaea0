import { type Analysis, fact } from '../../analysis/analysis';
import { reachesParser } from '../../analysis/tokens/declared';
import { competitors } from '../../analysis/tokens/lexical-states';
import { sampleText } from '../../analysis/tokens/samples';
import { END_OF_INPUT, type Terminal } from '../../analysis/tokens/terminal';
import type { Lexeme, LexerPlace } from '../lexer/lexeme';
import { lexerFor } from '../lexer/lexer';

interface Word {
  readonly terminal: Terminal;
  readonly text: string;
}

/**
 * A text that the grammar's lexer reads back as these tokens, with a space between them where it skips one.
 * `textOf` proposes a token's text; its plainest one is tried next.
 */
export function spell(
  analysis: Analysis,
  tokens: readonly Terminal[],
  textOf: (terminal: Terminal) => string | undefined = (terminal) => sampleText(analysis, terminal),
): string | undefined {
  const words: Word[] = [];
  for (const terminal of tokens) {
    const text = textOf(terminal);
    if (text === undefined) return undefined;
    if (terminal !== END_OF_INPUT) words.push({ terminal, text });
  }
  const spaced = words.map(({ text }) => text).join(' ');
  if (readBack(analysis, spaced, words)) return spaced;
  // The general parser steers an inferred lexer away from a token that takes nearly anything, such as XML's text.
  const canSteer = analysis.grammar.semantics.decisions === 'general';
  return (
    spellOneByOne(analysis, words, false) ?? (canSteer ? spellOneByOne(analysis, words, true) : undefined)
  );
}

/** What the lexer gives for a text, if that is just these words. */
export function readBack(
  analysis: Analysis,
  text: string,
  words: readonly Word[],
  from?: LexerPlace,
  isSteered: boolean = false,
): Lexeme[] | undefined {
  const lexer = lexerFor(analysis, text);
  const lexemes: Lexeme[] = [];
  for (const word of words) {
    const isWanted = (terminal: Terminal): boolean => terminal === word.terminal;
    const read = lexer.read(lexemes.at(-1)?.next ?? from ?? lexer.start, isSteered ? isWanted : undefined);
    if (read.kind === 'error' || read.text !== word.text) return undefined;
    if (!read.terminals.includes(word.terminal) && !word.terminal.definition?.isContextual) return undefined;
    lexemes.push(read);
  }
  const last = lexer.read(lexemes.at(-1)?.next ?? from ?? lexer.start);
  return last.kind === 'token' && last.terminal === END_OF_INPUT ? lexemes : undefined;
}

function spellOneByOne(analysis: Analysis, words: readonly Word[], isSteered: boolean): string | undefined {
  const spelt: Word[] = [];
  const places = [lexerFor(analysis, '').start];
  let text = '';
  const append = (word: Word): boolean => {
    const { state } = places[places.length - 1];
    const leads = bridgesFrom(analysis, state).filter(({ to }) =>
      (competitors(analysis).get(to) ?? []).includes(word.terminal),
    );
    for (const lead of leads.length ? leads : [{ text: '', more: '' }]) {
      const whole = { ...word, text: lead.more + word.text };
      const lastTwo = [...spelt.slice(-1), whole];
      for (const gap of spelt.length ? gapsIn(analysis, state) : ['']) {
        const longer = text + gap + lead.text + word.text;
        const next = readBack(analysis, longer, lastTwo, places.at(-lastTwo.length), isSteered)?.at(-1)?.next;
        if (!next) continue;
        text = longer;
        spelt.push(whole);
        places.push(next);
        return true;
      }
    }
    return false;
  };
  const isSpelt = words.every(
    (word) => append(word) || append({ ...word, text: sampleText(analysis, word.terminal) ?? '' }),
  );
  return isSpelt && readBack(analysis, text, spelt, undefined, isSteered) ? text : undefined;
}

/** By state, the tokens that the parser never sees. */
const hiddenTokens = fact((analysis) => {
  const isHidden = ({ definition }: Terminal): boolean =>
    definition !== undefined && !reachesParser(definition);
  return new Map([...competitors(analysis)].map(([state, tokens]) => [state, tokens.filter(isHidden)]));
});

function gapsIn(analysis: Analysis, state: string): string[] {
  const skipped = (hiddenTokens(analysis).get(state) ?? [])
    .filter(({ definition }) => !definition?.nextState && definition?.section?.kind !== 'more')
    .flatMap((terminal) => sampleText(analysis, terminal) ?? []);
  return [...new Set([' ', '', '\t', ...skipped])];
}

/** A text that leads the lexer to a state and gives the parser no token. */
interface Bridge {
  readonly to: string;
  readonly text: string;
  /** The end of the text that MORE makes part of the next token. */
  readonly more: string;
}

function bridgesFrom(analysis: Analysis, start: string): Bridge[] {
  const bridges = new Map([[start, { to: start, text: '', more: '' }]]);
  for (const [state, { text, more }] of bridges) {
    for (const terminal of hiddenTokens(analysis).get(state) ?? []) {
      const to = terminal.definition?.nextState?.name;
      const step = to === undefined || bridges.has(to) ? undefined : sampleText(analysis, terminal);
      if (to === undefined || step === undefined) continue;
      const isMore = terminal.definition?.section?.kind === 'more';
      bridges.set(to, { to, text: text + step, more: isMore ? more + step : '' });
    }
  }
  return [...bridges.values()];
}
