import { Automaton, explore, type State, type Walk, widthOf } from './automaton';
import { otherCase } from './letter-case';
import type { Term, Terms } from './terms';

/** Two patterns, by their places in a list, and the shortest text that both match. */
export interface Meeting {
  readonly earlier: number;
  readonly later: number;
  readonly text: string;
}

/** Which of a list of patterns match the same texts. */
class Survey {
  readonly meetings: Meeting[] = [];
  /** Where the budget ran out: the pattern that was the hardest to follow. Some meetings may be missing then. */
  readonly culprit: number | undefined;
  private readonly automaton: Automaton;
  private readonly takers = [new Map<string, readonly number[]>(), new Map<string, readonly number[]>()];

  /** Only the first `leaders` patterns that match a text are paired with the others. */
  constructor(terms: Terms, patterns: readonly Term[], leaders: number) {
    this.automaton = new Automaton(terms, patterns);
    const met = new Set<number>();
    let last = this.automaton.start;
    const { isComplete } = explore(this.automaton, (state, text) => {
      if (state.alive.length < 2) return 'skip';
      const { accepts } = (last = state);
      for (let i = 0; text && i < Math.min(leaders, accepts.length); i++) {
        for (let j = i + 1; j < accepts.length; j++) {
          const key = accepts[i] * patterns.length + accepts[j];
          if (!met.has(key)) this.meetings.push({ earlier: accepts[i], later: accepts[j], text });
          met.add(key);
        }
      }
      return 'on';
    });
    const heaviest = last.rests.reduce(
      (best, rest, i) => (rest.weight > last.rests[best].weight ? i : best),
      0,
    );
    this.culprit = isComplete ? undefined : last.alive[heaviest];
  }

  /** The patterns that match a string, in some mix of cases if it ignores case. */
  takersOf(text: string, ignoresCase: boolean): readonly number[] {
    const known = this.takers[Number(ignoresCase)];
    let takers = known.get(text);
    if (!takers) {
      takers = ignoresCase ? this.runInAnyCase(text) : (this.automaton.run(text)?.accepts ?? []);
      known.set(text, takers);
    }
    return takers;
  }

  private runInAnyCase(text: string): number[] {
    const { automaton } = this;
    let states = new Set([automaton.start]);
    for (let offset = 0; offset < text.length && states.size <= MAX_CASE_STATES;) {
      const code = automaton.codeAt(text, offset);
      const next = new Set<State>();
      for (const state of states) {
        const to = automaton.step(state, code);
        const orTo = automaton.step(state, otherCase(code));
        if (to) next.add(to);
        if (orTo) next.add(orTo);
      }
      states = next;
      offset += widthOf(code);
    }
    if (states.size > MAX_CASE_STATES) return [...(automaton.run(text)?.accepts ?? [])];
    return [...new Set([...states].flatMap((state) => state.accepts))];
  }
}

/** Past this many states at once, a string is tried only as it is written. */
const MAX_CASE_STATES = 64;

/** How a pattern fares against rivals that all come before it. */
export interface Duel extends Walk {
  /** The shortest text that it matches and no rival does. */
  readonly own: string | undefined;
  /** By rival, a text of its that the rival takes. All such rivals are here only when it has no text of its own. */
  readonly losses: ReadonlyMap<number, string>;
}

function duel(terms: Terms, rivals: readonly Term[], pattern: Term): Duel {
  const self = rivals.length;
  const losses = new Map<number, string>();
  let own: string | undefined;
  const walk = explore(new Automaton(terms, [...rivals, pattern]), ({ alive, accepts }, text) => {
    if (alive.at(-1) !== self) return 'skip';
    if (accepts[0] === self) own = text;
    else if (accepts.at(-1) === self && !losses.get(accepts[0])) losses.set(accepts[0], text);
    return own === undefined ? 'on' : 'stop';
  });
  return { ...walk, own, losses };
}

/** Answers questions on terms, keeping the answers that the version of the file before this one used. */
export class Comparisons {
  private readonly answers = new Map<string, Survey | Duel>();
  private readonly earlier: ReadonlyMap<string, Survey | Duel> | undefined;

  constructor(
    private readonly terms: Terms,
    earlier?: Comparisons,
  ) {
    this.earlier = earlier?.terms === terms ? earlier.answers : undefined;
  }

  survey(patterns: readonly Term[], leaders: number): Survey {
    return this.answer(`${leaders} of`, patterns, () => new Survey(this.terms, patterns, leaders));
  }

  duel(rivals: readonly Term[], pattern: Term): Duel {
    return this.answer(`${pattern.id} against`, rivals, () => duel(this.terms, rivals, pattern));
  }

  private answer<T extends Survey | Duel>(question: string, about: readonly Term[], find: () => T): T {
    const key = `${question} ${about.map(({ id }) => id).join()}`;
    const answer = this.answers.get(key) ?? this.earlier?.get(key) ?? find();
    this.answers.set(key, answer);
    return answer as T;
  }
}
