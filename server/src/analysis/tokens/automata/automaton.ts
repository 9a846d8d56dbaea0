import { type Block, type CharSet, contains } from './alphabet';
import { type Pick, plainest } from './readable';
import { NOTHING, type Term, type Terms } from './terms';

/** Where some patterns stand after one text. A pattern is known by its place in the automaton's list. */
export class State {
  /** The patterns that match the text, in order. */
  readonly accepts: readonly number[];
  edges: readonly Edge[] | undefined = undefined;
  byCode: Map<number, State | undefined> | undefined = undefined;

  constructor(
    readonly id: number,
    /** The patterns that match the text or may match a longer one, in order. */
    readonly alive: readonly number[],
    /** What is left of each. */
    readonly rests: readonly Term[],
  ) {
    this.accepts = alive.filter((_, index) => rests[index].isNullable);
  }
}

export interface Edge {
  readonly set: CharSet;
  readonly to: State;
}

/** A deterministic automaton of several patterns at once, built only as far as it is walked. */
export class Automaton {
  /** No text but the empty one leads to it. */
  readonly start: State;
  private readonly states = new Map<string, State>();

  constructor(
    private readonly terms: Terms,
    patterns: readonly Term[],
  ) {
    const alive = [...patterns.keys()].filter((index) => patterns[index] !== NOTHING);
    this.start = new State(
      0,
      alive,
      alive.map((index) => patterns[index]),
    );
  }

  /** They divide the characters that any pattern can go on with. */
  edgesOf(state: State): readonly Edge[] {
    if (state.edges) return state.edges;
    const blocks: Block<{ pattern: number; rest: Term }>[] = [];
    state.rests.forEach((term, index) => {
      for (const { set, to } of this.terms.movesOf(term))
        this.terms.alphabet.refine(blocks, set, { pattern: state.alive[index], rest: to });
    });
    return (state.edges = blocks.map(({ set, to }) => ({ set, to: this.stateOf(to) })));
  }

  step(state: State, code: number): State | undefined {
    const byCode = (state.byCode ??= new Map<number, State | undefined>());
    let next = byCode.get(code);
    if (!next && !byCode.has(code)) {
      next = this.edgesOf(state).find(({ set }) => contains(set, code))?.to;
      byCode.set(code, next);
    }
    return next;
  }

  /** Where a whole text leads, if anywhere. */
  run(text: string): State | undefined {
    let state: State | undefined = this.start;
    for (let offset = 0; state && offset < text.length;) {
      const code = this.codeAt(text, offset);
      state = this.step(state, code);
      offset += widthOf(code);
    }
    return state;
  }

  /** A lexer of 16-bit characters sees the two halves of a larger one. */
  codeAt(text: string, offset: number): number {
    const isWide = this.terms.alphabet.maxCodePoint > 0xffff;
    return isWide ? (text.codePointAt(offset) as number) : text.charCodeAt(offset);
  }

  private stateOf(members: readonly { pattern: number; rest: Term }[]): State {
    let key = '';
    for (const { pattern, rest } of members) key += `${pattern}:${rest.id},`;
    let state = this.states.get(key);
    if (!state) {
      const [alive, rests] = [members.map(({ pattern }) => pattern), members.map(({ rest }) => rest)];
      state = new State(this.states.size + 1, alive, rests);
      this.states.set(key, state);
    }
    return state;
  }
}

/** How many UTF-16 units a character takes. */
export function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** The most states that one walk visits. The largest real lexers that we know need under a tenth of it. */
export const MAX_STATES = 10_000;
/** The same for the partial matches that those states keep track of. */
const MAX_STEPS = 400_000;

export interface Walk {
  readonly isComplete: boolean;
  /** Its cost, whatever was built before. */
  readonly steps: number;
}

/** `on` goes on past the state, `skip` leaves out what lies only behind it, and `stop` ends the walk. */
export type Visitor = (state: State, text: string) => 'on' | 'skip' | 'stop';

const picks = new WeakMap<readonly Edge[], readonly (Pick & { readonly to: State })[]>();

/** Visits states, each with the shortest and plainest text that leads there, until the budget is spent. */
export function explore(automaton: Automaton, visit: Visitor, from = automaton.start): Walk {
  const texts = new Map([[from, '']]);
  let [steps, visited] = [0, 0];
  for (const [state, text] of texts) {
    const verdict = visit(state, text);
    if (verdict === 'stop') break;
    if (verdict === 'skip') continue;
    for (const rest of state.rests) steps += rest.weight;
    if (++visited > MAX_STATES || steps > MAX_STEPS) return { isComplete: false, steps };
    const edges = automaton.edgesOf(state);
    const ranked =
      picks.get(edges) ??
      edges.map(({ set, to }) => ({ ...plainest(set), to })).sort((a, b) => a.rank - b.rank);
    picks.set(edges, ranked);
    for (const { code, to } of ranked) if (!texts.has(to)) texts.set(to, text + String.fromCodePoint(code));
  }
  return { isComplete: true, steps };
}
