import type { Analysis } from '../../analysis/analysis';
import type { GraphNode } from '../../analysis/graph';
import { explore } from '../../analysis/tokens/automata/automaton';
import { sampleText, variedText } from '../../analysis/tokens/samples';
import type { Terminal } from '../../analysis/tokens/terminal';
import { type Entry, interpret } from '../interpret';
import { reachedNodes } from '../reach';
import { lexerOfOne } from '../token-run';
import { Deriver, type Wish } from './derive';
import { type Random, seededRandom } from './random';
import { spell } from './spell';

interface Gap {
  /** An alternative, or the body of a repeat that may be left out. */
  readonly branch: GraphNode;
  /** No sentence that can be written down passes through it; none that was tried worked; there was no room. */
  readonly cause: 'impossible' | 'failed' | 'count';
}

export interface Sentences {
  readonly texts: readonly string[];
  /** The parser accepted none that was tried, so these follow the rules alone. */
  readonly areRejected: boolean;
  readonly branchCount: number;
  readonly gaps: readonly Gap[];
}

/** With no count given, there are at least this many. */
const USUAL_COUNT = 10;
const TRIES_PER_BRANCH = 16;
/** Tries in a row that may bring nothing new. */
const PATIENCE = 60;
const USUAL_SLACK = 20;
const STEPS_PER_SENTENCE = 300_000;
/** Each time that this many tokens have gone into tries that failed, a branch gets half as many tries. */
const WASTE_PER_HALVING = 25_000;
/** What a try counts as, in tokens, when the parser ran out of steps on it. */
const WASTE_OF_GIVING_UP = 2500;

/** Different sentences: `count` of them where there are so many, or else enough to cover the grammar. */
export function generateSentences(analysis: Analysis, entry: Entry, seed: number, count?: number): Sentences {
  const random = seededRandom(seed);
  if (entry.kind === 'rule') return new Generator(analysis, entry, random).generate(count);
  const texts = wordsOf(analysis, entry.terminal, random, count ?? USUAL_COUNT);
  return { texts, areRejected: false, branchCount: 0, gaps: [] };
}

class Generator {
  private readonly deriver: Deriver;
  private readonly uncovered: Set<GraphNode>;
  private readonly accepted = new Set<string>();
  private readonly rejected = new Set<string>();
  private wasted = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly entry: Extract<Entry, { kind: 'rule' }>,
    private readonly random: Random,
  ) {
    this.deriver = new Deriver(analysis, entry.rule, random);
    const isBranch = ({ parent }: GraphNode): boolean =>
      parent?.kind === 'choice' || (parent?.min === 0 && parent.max > 0);
    this.uncovered = new Set(reachedNodes(analysis, entry.rule, false).filter(isBranch));
  }

  generate(count: number | undefined): Sentences {
    const { accepted, deriver, uncovered } = this;
    const branchCount = uncovered.size;
    const failed = new Set<GraphNode>();
    const most = count ?? Infinity;
    if (deriver.reaches(this.entry.rule.body)) {
      // A few short ones come first, as they are the easiest to read.
      this.fill(Math.min(most, 1), 0);
      this.fill(Math.min(Math.ceil(most / 5), 3), 3);
      for (const goal of uncovered) {
        if (accepted.size >= most) break;
        if (deriver.reaches(goal) && !this.cover(goal, most)) failed.add(goal);
      }
      this.fill(count ?? USUAL_COUNT, USUAL_SLACK);
    }
    const gaps = [...uncovered].map((branch): Gap => {
      const cause = !deriver.reaches(branch) ? 'impossible' : failed.has(branch) ? 'failed' : 'count';
      return { branch, cause };
    });
    const areRejected = !accepted.size && this.rejected.size > 0;
    const texts = areRejected ? [...this.rejected].slice(0, count ?? USUAL_COUNT) : [...accepted];
    return { texts, areRejected, branchCount, gaps };
  }

  private fill(count: number, slack: number): void {
    for (let idle = 0; this.accepted.size < count && idle < PATIENCE; idle++) {
      const wish = { goal: this.entry.rule.body, detours: 0, slack: this.random() * slack + idle / 2 };
      if (this.attempt(wish, false)) idle = -1;
    }
  }

  /** First with all the new branches that fit in, then as plainly as can be, then in other surroundings. */
  private cover(goal: GraphNode, most: number): boolean {
    const { uncovered, random } = this;
    const isWanted = (branch: GraphNode): boolean => uncovered.has(branch);
    const allowed = Math.floor(TRIES_PER_BRANCH / 2 ** Math.floor(this.wasted / WASTE_PER_HALVING));
    for (let tries = 0; tries < allowed; tries++) {
      if (tries === 0) this.attempt({ goal, detours: 0, slack: USUAL_SLACK, isWanted }, true);
      else this.attempt({ goal, detours: (tries - 1) >> 1, slack: random() * (tries - 1) }, true);
      if (!uncovered.has(goal) || this.accepted.size >= most) return true;
    }
    return false;
  }

  private attempt(wish: Wish, mustCover: boolean): boolean {
    const { analysis, random, uncovered } = this;
    const derivation = this.deriver.derive(wish);
    this.wasted += derivation.tokens.length;
    const textOf = (terminal: Terminal): string | undefined =>
      wish.slack > 0 ? variedText(analysis, terminal, random) : sampleText(analysis, terminal);
    const text = spell(analysis, derivation.tokens, textOf);
    if (text === undefined || this.rejected.has(text)) return false;
    const outcome = interpret(analysis, this.entry, text, STEPS_PER_SENTENCE);
    if (outcome.rejection) {
      this.rejected.add(text);
      if (outcome.rejection.limit) this.wasted += WASTE_OF_GIVING_UP;
      return false;
    }
    this.wasted -= derivation.tokens.length;
    const before = uncovered.size;
    // A predictive parser may go another way than the derivation did, and its way is the one that counts.
    for (const branch of outcome.taken ?? derivation.taken) uncovered.delete(branch);
    if (this.accepted.has(text) || (mustCover && uncovered.size === before)) return false;
    this.accepted.add(text);
    return true;
  }
}

function wordsOf(analysis: Analysis, terminal: Terminal, random: Random, count: number): string[] {
  const words = new Set<string>();
  const { automaton } = lexerOfOne(analysis, terminal);
  for (let idle = 0; words.size < count && idle < PATIENCE; idle++) {
    const word = words.size ? variedText(analysis, terminal, random) : sampleText(analysis, terminal);
    if (word === undefined || words.has(word) || !automaton.run(word)?.accepts.length) continue;
    words.add(word);
    idle = -1;
  }
  // The lexer gives no text to a private token, or to a rule that only helps to spell one.
  if (!words.size) {
    explore(automaton, (state, text) => {
      if (state.accepts.length) words.add(text);
      return words.size < count ? 'on' : 'stop';
    });
  }
  return [...words].slice(0, count);
}
