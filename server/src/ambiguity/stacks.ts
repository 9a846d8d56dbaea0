import type { SearchGrammar } from './search-grammar';
import { Triples } from './triples';

export const EMPTY = 0;

const [TOP, REST, LENGTH, DEPTH, FIRST] = [0, 1, 3, 4, 5];
const UNSET = -1;

/** Stacks of symbols that are yet to be derived. Equal stacks have the same number. */
export class Stacks {
  private readonly cells = new Triples(6);
  private readonly rows = this.cells.rows;
  private readonly unions = new Triples(4);

  constructor(private readonly grammar: SearchGrammar) {
    this.cells.intern(UNSET, UNSET, 0);
    this.rows.set(EMPTY, FIRST, grammar.sets.create());
  }

  top(stack: number): number {
    return this.rows.get(stack, TOP);
  }

  rest(stack: number): number {
    return this.rows.get(stack, REST);
  }

  /** The length of its shortest sentence. */
  length(stack: number): number {
    return this.rows.get(stack, LENGTH);
  }

  depth(stack: number): number {
    return this.rows.get(stack, DEPTH);
  }

  /** The set of terminals that it can start with. */
  first(stack: number): number {
    return this.rows.get(stack, FIRST);
  }

  /** Puts the symbols from `from` on above a stack, the first on top. */
  push(symbols: readonly number[], from: number, onto: number): number {
    const { rows, grammar } = this;
    let stack = onto;
    for (let i = symbols.length - 1; i >= from; i--) {
      const symbol = symbols[i];
      const count = rows.count;
      const cell = this.cells.intern(symbol, stack, 0);
      if (cell === count) {
        rows.set(cell, LENGTH, grammar.lengths[symbol] + this.length(stack));
        rows.set(cell, DEPTH, this.depth(stack) + 1);
        const isSeenThrough = stack !== EMPTY && grammar.lengths[symbol] === 0;
        rows.set(cell, FIRST, isSeenThrough ? this.union(symbol, this.first(stack)) : symbol);
      }
      stack = cell;
    }
    return stack;
  }

  symbols(stack: number): number[] {
    const symbols: number[] = [];
    for (let cell = stack; cell !== EMPTY; cell = this.rest(cell)) symbols.push(this.top(cell));
    return symbols;
  }

  /** Whether a stack can start with one of a set, counting what follows `root` where it can be empty. */
  canStart(stack: number, root: number, set: number): boolean {
    const { sets } = this.grammar;
    return sets.meet(this.first(stack), set) || (!this.length(stack) && sets.meet(sets.follow(root), set));
  }

  private union(a: number, b: number): number {
    const { sets } = this.grammar;
    const { rows } = this.unions;
    const count = rows.count;
    const row = this.unions.intern(a, b, 0);
    if (row === count) {
      const set = sets.create();
      sets.addAll(set, a);
      sets.addAll(set, b);
      rows.set(row, 3, set);
    }
    return rows.get(row, 3);
  }
}
