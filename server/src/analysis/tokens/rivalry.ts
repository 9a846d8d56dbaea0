import type { TokenDefinition } from '../../grammar/grammar';
import { type Analysis, fact } from '../analysis';
import type { Duel } from './automata/comparisons';
import { declaredTerminals } from './declared';
import { competitors } from './lexical-states';
import { comparisons, lexerFact } from './lexer-fact';
import { tokenPatterns } from './patterns';
import type { Terminal } from './terminal';

/** A text of some token that an earlier one takes. */
export interface Loss {
  readonly winner: Terminal;
  readonly text: string;
}

/** How a token that shares text with earlier ones fares in one lexical state. */
export interface Standing {
  readonly state: string;
  /** It gets no text at all. */
  readonly isShadowed: boolean;
  /** Unless it is shadowed, the keywords that an open-ended token loses are left out. */
  readonly losses: readonly Loss[];
}

export interface Rivalry {
  readonly standings: ReadonlyMap<Terminal, readonly Standing[]>;
  /** The states whose tokens were not all compared, each with the token that took the budget. */
  readonly unfinished: ReadonlyMap<string, Terminal>;
}

/** What the duels of one state may cost together. */
const MAX_STEPS = 2_000_000;
/** A few show the fault as well as all would. */
const MAX_NAMED_STRINGS = 3;

/**
 * Who wins which text in a declared lexer. Strings stay out of each state's automaton and are run through
 * it, so one that is typed into a rule rebuilds nothing.
 */
export const rivalry = lexerFact((analysis): Rivalry => {
  const standings = new Map<Terminal, Standing[]>();
  const unfinished = new Map<string, Terminal>();
  if (analysis.grammar.semantics.lexer !== 'declared') return { standings, unfinished };
  for (const [state, all] of competitors(analysis)) {
    // Nothing is certain of a token that the parser switches off, or that stops short of its longest match.
    const tokens = all.filter(({ definition }) => !definition?.activation && !definition?.isLazy);
    const contest = new Contest(analysis, state, tokens);
    for (const token of tokens) {
      const standing = contest.standingOf(token);
      if (standing) append(standings, token, standing);
    }
    if (contest.culprit) unfinished.set(state, contest.culprit);
  }
  return { standings, unfinished };
});

/**
 * The tokens that never match, each in a state that shows it. A pattern must lose in all of its states, since
 * one state may well override it. A string need lose only in one, as for JavaCC.
 */
export const shadowedTokens = fact((analysis): ReadonlyMap<Terminal, Standing> => {
  const shadowed = new Map<Terminal, Standing>();
  for (const [token, standings] of rivalry(analysis).standings) {
    const declared = declaredTerminals(analysis);
    const definition = token.definition as TokenDefinition;
    const lost = standings.filter(({ isShadowed }) => isShadowed);
    const needed = token.text === undefined ? declared.statesOf(definition).length : 1;
    if (lost.length >= needed && !declared.repeats.has(definition)) shadowed.set(token, lost[0]);
  }
  return shadowed;
});

export function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

class Contest {
  culprit: Terminal | undefined;
  private steps = 0;
  /** For each token, the earlier patterns and the earlier strings that match some text of its. */
  private readonly patternRivals = new Map<Terminal, Loss[]>();
  private readonly stringRivals = new Map<Terminal, Terminal[]>();

  constructor(
    private readonly analysis: Analysis,
    private readonly state: string,
    tokens: readonly Terminal[],
  ) {
    const compiled = tokenPatterns(analysis);
    const patterns = tokens.filter((token) => token.text === undefined && compiled.of(token).isExact);
    const survey = comparisons(analysis).survey(
      patterns.map((token) => compiled.of(token).term),
      1,
    );
    if (survey.culprit !== undefined) this.culprit = patterns[survey.culprit];
    for (const { earlier, later, text } of survey.meetings)
      append(this.patternRivals, patterns[later], { winner: patterns[earlier], text });

    const variants = new Map<string, Terminal[]>();
    for (const token of tokens) {
      const { text, ignoresCase = false } = token;
      if (text === undefined) continue;
      for (const index of survey.takersOf(text, ignoresCase)) {
        const pattern = patterns[index];
        if (pattern.id < token.id) append(this.patternRivals, token, { winner: pattern, text });
        else append(this.stringRivals, pattern, token);
      }
      const folded = text.toLowerCase();
      const alike = variants.get(folded)?.find((other) => isSpelling(other, text));
      if (alike) append(this.stringRivals, token, alike);
      else append(variants, folded, token);
    }
  }

  standingOf(token: Terminal): Standing | undefined {
    const [met, strings] = [this.patternRivals.get(token), this.stringRivals.get(token) ?? []];
    if (!met && !strings.length) return undefined;
    if (this.steps > MAX_STEPS) {
      this.culprit ??= token;
      return undefined;
    }
    const { state } = this;
    const { isFinite } = tokenPatterns(this.analysis).of(token).term;
    // No list of strings takes all the text of a loop.
    if (!met && !isFinite) return undefined;

    let rivals = (met ?? []).map(({ winner }) => winner).sort(byPriority);
    let duel = this.duel(rivals, token);
    const { own } = duel;
    if (strings.length && (own === undefined || strings.some((string) => isSpelling(string, own)))) {
      rivals = [...rivals, ...strings].sort(byPriority);
      duel = this.duel(rivals, token);
    }
    if (duel.own === undefined && duel.isComplete) {
      const losses = Array.from(duel.losses, ([index, text]) => ({ winner: rivals[index], text }));
      return { state, isShadowed: true, losses };
    }
    const named = isFinite ? strings.slice(0, MAX_NAMED_STRINGS) : [];
    const toStrings = named.map((winner) => ({ winner, text: winner.text as string }));
    const losses = [...(met ?? []), ...toStrings].flatMap((loss) => this.confirm(loss, token, strings) ?? []);
    return { state, isShadowed: false, losses };
  }

  private duel(rivals: readonly Terminal[], token: Terminal): Duel {
    const compiled = tokenPatterns(this.analysis);
    const terms = rivals.map((rival) => compiled.of(rival).term);
    const duel = comparisons(this.analysis).duel(terms, compiled.of(token).term);
    this.steps += duel.steps;
    if (!duel.isComplete) this.culprit ??= token;
    return duel;
  }

  /** The loss, with a text that this winner really takes: a third token, or the case of a string, may interfere. */
  private confirm(loss: Loss, token: Terminal, strings: readonly Terminal[]): Loss | undefined {
    const { winner, text } = loss;
    const compiled = tokenPatterns(this.analysis);
    const third = strings.find((string) => string.id < winner.id && isSpelling(string, text));
    if (!third && winner.text === undefined && token.text === undefined) return loss;
    const thirds = [...strings, ...(this.patternRivals.get(token) ?? []).map((other) => other.winner)];
    const earlier = thirds.filter(({ id }) => id < winner.id).map((other) => compiled.of(other).term);
    const { terms } = compiled;
    const [won, wanted] = [compiled.of(winner).term, compiled.of(token).term];
    const shared = terms.except(wanted, terms.except(wanted, won));
    const duel = comparisons(this.analysis).duel(earlier, shared);
    this.steps += duel.steps;
    return duel.own ? { winner, text: duel.own } : undefined;
  }
}

function byPriority(a: Terminal, b: Terminal): number {
  return a.id - b.id;
}

function isSpelling({ text, ignoresCase }: Terminal, found: string): boolean {
  return ignoresCase ? text?.toLowerCase() === found.toLowerCase() : text === found;
}
