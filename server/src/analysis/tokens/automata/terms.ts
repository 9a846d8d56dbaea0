import { Alphabet, type Block, type CharSet, isEmpty, PAIR } from './alphabet';

/** A regular expression. Equal ones are one object, so a term can stand for "what is left to match". */
export class Term {
  isNullable = false;
  /** It has no loop, so it matches a list of texts. */
  isFinite = true;
  /** How deep working out its moves recurses. */
  depth = 1;
  /** A bound on the work that its moves take: how many characters of it can come first, counting repeats. */
  weight = 0;
  /** The one character of a `set`. */
  set: CharSet | undefined = undefined;
  min = 0;
  max = 0;
  moves: readonly Move[] | undefined = undefined;

  constructor(
    readonly id: number,
    readonly kind: 'nothing' | 'empty' | 'set' | 'pair' | 'choice' | 'repeat' | 'except',
    readonly parts: readonly Term[],
  ) {
    for (const part of parts) {
      this.isFinite &&= part.isFinite;
      this.depth = Math.max(this.depth, part.depth + 1);
      this.weight += part.weight;
    }
    this.weight ||= 1;
  }
}

/** What is left to match after any character of a set. The sets of one term's moves are apart. */
export interface Move {
  readonly set: CharSet;
  readonly to: Term;
}

export const NOTHING = new Term(0, 'nothing', []);
export const EMPTY = Object.assign(new Term(1, 'empty', []), { isNullable: true });

/** Multiplying out `(a | b) c` makes fewer states, but unbounded it can double a term at each level. */
const MAX_MULTIPLIED = 32;

/** Makes terms and their derivatives, which need no unfolding of counted repeats and can take exceptions. */
export class Terms {
  readonly alphabet: Alphabet;
  private readonly pairs = new Map<number, Term>();
  private readonly others = new Map<string, Term>();

  constructor(maxCodePoint: number) {
    this.alphabet = new Alphabet(maxCodePoint);
  }

  get count(): number {
    return 2 + this.pairs.size + this.others.size;
  }

  oneOf(set: CharSet): Term {
    if (isEmpty(set)) return NOTHING;
    return this.intern(`${set.ascii.toString(32)}:${set.wide.id}`, 'set', [], (term) => (term.set = set));
  }

  pair(head: Term, tail: Term): Term {
    if (head === NOTHING || tail === NOTHING) return NOTHING;
    if (head === EMPTY || tail === EMPTY) return head === EMPTY ? tail : head;
    const key = head.id * PAIR + tail.id;
    let term = this.pairs.get(key);
    if (!term) {
      term = new Term(this.count, 'pair', [head, tail]);
      term.isNullable = head.isNullable && tail.isNullable;
      if (!head.isNullable) {
        term.depth = Math.max(head.depth + 1, tail.depth);
        term.weight = head.weight;
      }
      this.pairs.set(key, term);
    }
    return term;
  }

  sequence(items: readonly Term[]): Term {
    return items.reduceRight((tail, head) => this.pair(head, tail), EMPTY);
  }

  choice(alternatives: readonly Term[]): Term {
    if (alternatives.length === 1) return alternatives[0];
    const sets: CharSet[] = [];
    const distinct = new Set<Term>();
    for (const alternative of alternatives) {
      for (const part of alternative.kind === 'choice' ? alternative.parts : [alternative]) {
        if (part.set) sets.push(part.set);
        else distinct.add(part);
      }
    }
    if (sets.length) distinct.add(this.oneOf(this.alphabet.union(sets)));
    distinct.delete(NOTHING);
    const parts = [...distinct].sort((a, b) => a.id - b.id);
    if (parts.length < 2) return parts[0] ?? NOTHING;
    return this.intern(parts.map((part) => part.id).join('|'), 'choice', parts, (term) => {
      term.isNullable = parts.some((part) => part.isNullable);
    });
  }

  repeat(body: Term, min: number, max: number): Term {
    if (min > max) return NOTHING;
    if (max === 0 || body === EMPTY) return EMPTY;
    if (body === NOTHING) return min ? NOTHING : EMPTY;
    const least = body.isNullable ? 0 : min;
    if (max === 1) return least ? body : this.choice([EMPTY, body]);
    return this.intern(`${body.id}{${least},${max}`, 'repeat', [body], (term) => {
      term.min = least;
      term.max = max;
      term.isNullable = least === 0;
      term.isFinite &&= max < Infinity;
    });
  }

  except(body: Term, excluded: Term): Term {
    if (body === NOTHING || body === excluded) return NOTHING;
    if (excluded === NOTHING) return body;
    if (body.set && excluded.set) return this.oneOf(this.alphabet.without(body.set, excluded.set));
    if (body === EMPTY) return excluded.isNullable ? NOTHING : EMPTY;
    return this.intern(`${body.id}-${excluded.id}`, 'except', [body, excluded], (term) => {
      term.isNullable = body.isNullable && !excluded.isNullable;
      term.isFinite = body.isFinite;
    });
  }

  movesOf(term: Term): readonly Move[] {
    return (term.moves ??= this.derive(term));
  }

  private derive({ kind, parts, set, min, max }: Term): readonly Move[] {
    const [first, second] = parts;
    switch (kind) {
      case 'set':
        return [{ set: set as CharSet, to: EMPTY }];
      case 'pair': {
        const moves = this.movesBefore(first, second);
        return first.isNullable ? this.merge([moves, this.movesOf(second)]) : moves;
      }
      case 'choice':
        return this.merge(parts.map((part) => this.movesOf(part)));
      case 'repeat':
        return this.movesBefore(first, this.repeat(first, Math.max(min - 1, 0), max - 1));
      case 'except':
        return this.movesExcept(first, second);
      default:
        return [];
    }
  }

  private movesBefore(head: Term, tail: Term): Move[] {
    return this.movesOf(head).map(({ set, to }) => {
      const ways = to.kind === 'choice' && to.parts.length <= MAX_MULTIPLIED ? to.parts : [to];
      return { set, to: this.choice(ways.map((way) => this.pair(way, tail))) };
    });
  }

  private movesExcept(body: Term, excluded: Term): Move[] {
    const blocks: Block<Term>[] = this.movesOf(body).map(({ set, to }) => ({ set, to: [to] }));
    for (const { set, to } of this.movesOf(excluded)) {
      const outside = this.alphabet.without(set, this.alphabet.union(blocks.map((block) => block.set)));
      const inside = this.alphabet.without(set, outside);
      if (!isEmpty(inside)) this.alphabet.refine(blocks, inside, to);
    }
    return blocks
      .map(({ set, to: [rest, excludedRest = NOTHING] }) => ({ set, to: this.except(rest, excludedRest) }))
      .filter(({ to }) => to !== NOTHING);
  }

  private merge(lists: readonly (readonly Move[])[]): Move[] {
    const blocks: Block<Term>[] = [];
    for (const moves of lists) for (const { set, to } of moves) this.alphabet.refine(blocks, set, to);
    const sets = new Map<Term, CharSet>();
    for (const block of blocks) {
      const to = this.choice(block.to);
      const known = sets.get(to);
      sets.set(to, known ? this.alphabet.union([known, block.set]) : block.set);
    }
    return Array.from(sets, ([to, set]) => ({ set, to }));
  }

  private intern(key: string, kind: Term['kind'], parts: readonly Term[], fill: (term: Term) => void): Term {
    let term = this.others.get(key);
    if (!term) {
      term = new Term(this.count, kind, parts);
      fill(term);
      this.others.set(key, term);
    }
    return term;
  }
}
