import type { GraphNode } from '../../analysis/graph';
import { END_OF_INPUT, type Terminal } from '../../analysis/tokens/terminal';
import { Rows } from './rows';
import { type Ahead, END, type Tables } from './tables';

/** For each token, the terminals that it can be. */
export type Tokens = readonly (readonly Terminal[])[];

export interface ChartOptions {
  readonly maxSteps: number;
  /** Says whether an exception or a predicate lets these tokens pass. Without it, all do. */
  readonly permits?: (node: GraphNode, start: number, end: number) => boolean;
  /** The match may end before the tokens do, and more tokens may come. */
  readonly isPrefix?: boolean;
  /** More tokens may come. */
  readonly isOpen?: boolean;
}

/** One way to an item: the item before its last part, and the finished item of that part. */
export interface Link {
  readonly before: number;
  readonly part: number;
}

export const NONE = -1;
/** As `Link.part`: a token. */
export const TOKEN = -2;
/** As `Link.before`: a chain of right recursion, left out until a tree needs it. */
const SKIPPED = -3;
/** The dot of an item that stands for a whole match of its call, by whichever production. */
const FINISHED = -1;
/** An item keeps this many further ways to it. Two are proof enough, and the rest only give a choice of proofs. */
const MAX_OTHER_LINKS = 12;
const SIBLINGS_PER_STEP = 8;

// An item is a dot in a call, reached at a position.
const [DOT, CALL, POSITION, BEFORE, PART, NEXT_WAITER, SIBLING] = [0, 1, 2, 3, 4, 5, 6];
// A call is a symbol, looked for from a position.
const [SYMBOL, START, WAITER, LATEST, TOP, EMPTY_MATCH] = [0, 1, 2, 3, 4, 5];
const ROOT = 0;

/** Earley's algorithm, with one token of lookahead and Leo's short cut through right recursion. */
export class Chart {
  steps = 0;
  /** How many tokens could be read. */
  position = 0;
  /** The finished item of the longest match. */
  match = NONE;
  readonly otherLinks = new Map<number, Link[]>();
  private readonly items = new Rows(7);
  private readonly calls = new Rows(6);
  private firstItem = 0;
  private firstCall = 0;
  private ahead: Ahead = 'any';
  private readonly isPrefix: boolean;
  /** By symbol, its call at this position. Stale entries are told by looking at the call. */
  private readonly callOf: Int32Array;

  constructor(
    readonly tables: Tables,
    from: GraphNode,
    private readonly tokens: Tokens,
    private readonly options: ChartOptions,
  ) {
    this.isPrefix = options.isPrefix ?? false;
    this.callOf = tables.spare.pop() ?? new Int32Array(tables.symbolCount);
    this.look();
    this.begin(from);
    for (let readers = this.close(); readers.length && !this.isCutShort; readers = this.close()) {
      this.position++;
      this.firstItem = this.items.count;
      this.firstCall = this.calls.count;
      this.look();
      for (const item of readers) this.advance(item, TOKEN);
    }
    tables.spare.push(this.callOf);
  }

  get isCutShort(): boolean {
    return this.steps > this.options.maxSteps;
  }

  /** The ids of the terminals that the last items wait for. */
  expected(): number[] {
    const ids = new Set<number>();
    for (let item = this.firstItem; item < this.items.count; item++) {
      const symbol = this.tables.symbolAfter[this.dotOf(item)] ?? END;
      if (symbol !== END && symbol < this.tables.grammar.terminalCount) ids.add(symbol);
    }
    return [...ids].sort((a, b) => a - b);
  }

  dotOf(item: number): number {
    return this.items.get(item, DOT);
  }

  endOf(item: number): number {
    return this.items.get(item, POSITION);
  }

  /** The first way to an item, which never leads in a circle, or another of its links. */
  linkOf(item: number, other?: Link): Link {
    const { items, calls } = this;
    const link = other ?? { before: items.get(item, BEFORE), part: items.get(item, PART) };
    if (link.before !== SKIPPED) return link;
    for (let { part } = link; ;) {
      const before = calls.get(items.get(part, CALL), WAITER);
      const call = items.get(before, CALL);
      if (call !== items.get(item, CALL)) {
        part = this.create(FINISHED, call, before, part, this.endOf(item));
        continue;
      }
      if (!other) {
        items.set(item, BEFORE, before);
        items.set(item, PART, part);
      }
      return { before, part };
    }
  }

  private look(): void {
    const isOpen = this.isPrefix || this.options.isOpen;
    this.ahead = this.position < this.tokens.length ? this.tokens[this.position] : isOpen ? 'any' : 'end';
  }

  /** Works through the items at this position, and gives those that read the next token. */
  private close(): number[] {
    const { items, calls, tables, ahead } = this;
    const readers: number[] = [];
    for (let item = this.firstItem; item < items.count && !this.isCutShort; item++) {
      const dot = items.get(item, DOT);
      if (dot === FINISHED) {
        this.complete(item);
        continue;
      }
      const symbol = tables.symbolAfter[dot];
      if (symbol === END) this.finish(items.get(item, CALL), item, NONE);
      else if (symbol >= tables.grammar.terminalCount) {
        const call = this.call(symbol);
        items.set(item, NEXT_WAITER, calls.get(call, WAITER));
        calls.set(call, WAITER, item);
        if (calls.get(call, EMPTY_MATCH) !== NONE) this.advance(item, calls.get(call, EMPTY_MATCH));
      } else if (typeof ahead !== 'string' && ahead.some(({ id }) => id === symbol)) readers.push(item);
    }
    return readers;
  }

  private begin(from: GraphNode): void {
    const { tables } = this;
    const own = tables.grammar.symbolOf(from);
    const symbol = own ?? (from.parent && tables.grammar.symbolOf(from.parent));
    if (symbol === undefined) return;
    const isWanted = (dot: number): boolean =>
      own !== undefined || tables.productionAt[dot].alternative === from;
    this.open(symbol, tables.predict(symbol, this.ahead).filter(isWanted));
  }

  private call(symbol: number): number {
    const { calls } = this;
    const known = this.callOf[symbol];
    const isHere = known !== ROOT && known >= this.firstCall && known < calls.count;
    if (isHere && calls.get(known, SYMBOL) === symbol) return known;
    return (this.callOf[symbol] = this.open(symbol, this.tables.predict(symbol, this.ahead)));
  }

  private open(symbol: number, dots: readonly number[]): number {
    const { calls, tables } = this;
    const call = calls.add();
    calls.set(call, SYMBOL, symbol);
    calls.set(call, START, this.position);
    for (let column = WAITER; column <= EMPTY_MATCH; column++) calls.set(call, column, NONE);
    for (const dot of dots) {
      this.steps++;
      if (tables.fits(dot, this.ahead, this.isPrefix)) this.create(dot, call, NONE, NONE, this.position);
    }
    return call;
  }

  private complete(finished: number): void {
    const { items, calls } = this;
    const call = items.get(finished, CALL);
    if (call === ROOT) this.match = finished;
    if (calls.get(call, START) === this.position) calls.set(call, EMPTY_MATCH, finished);
    else if (this.onlyCaller(call) !== NONE) return this.finish(this.topOf(call), SKIPPED, finished);
    for (let item = calls.get(call, WAITER); item !== NONE; item = items.get(item, NEXT_WAITER))
      this.advance(item, finished);
  }

  /** The call that ends whenever this one does, if nothing else waits for this one. */
  private onlyCaller(call: number): number {
    const { items, calls, tables } = this;
    const waiter = calls.get(call, WAITER);
    if (call === ROOT || items.get(waiter, NEXT_WAITER) !== NONE) return NONE;
    if (tables.symbolAfter[items.get(waiter, DOT) + 1] !== END) return NONE;
    const { conditions } = tables.grammar;
    return conditions.size && conditions.has(calls.get(call, SYMBOL)) ? NONE : items.get(waiter, CALL);
  }

  private topOf(bottom: number): number {
    const { calls } = this;
    let top = bottom;
    while (calls.get(top, TOP) === NONE && this.onlyCaller(top) !== NONE) top = this.onlyCaller(top);
    const last = top;
    if (calls.get(last, TOP) !== NONE) top = calls.get(last, TOP);
    for (let call = bottom; call !== last; call = this.onlyCaller(call)) calls.set(call, TOP, top);
    return top;
  }

  private advance(item: number, part: number): void {
    this.steps++;
    const dot = this.items.get(item, DOT) + 1;
    const call = this.items.get(item, CALL);
    if (!this.tables.fits(dot, this.ahead, this.isPrefix)) return;
    if (this.tables.symbolAfter[dot] === END) this.finish(call, item, part);
    else this.reach(dot, call, item, part);
  }

  private finish(call: number, before: number, part: number): void {
    const { nonEmpty, conditions } = this.tables.grammar;
    const symbol = this.calls.get(call, SYMBOL);
    const start = this.calls.get(call, START);
    if (start === this.position && nonEmpty.has(symbol)) return;
    const condition = conditions.size ? conditions.get(symbol) : undefined;
    if (!condition || this.allows(condition, start)) this.reach(FINISHED, call, before, part);
  }

  private allows(condition: GraphNode, start: number): boolean {
    if (condition.terminal === END_OF_INPUT) return this.position === this.tokens.length;
    return this.options.permits?.(condition, start, this.position) ?? true;
  }

  private reach(dot: number, call: number, before: number, part: number): void {
    const { items, calls } = this;
    const latest = calls.get(call, LATEST);
    for (let item = latest, passed = 1; item >= this.firstItem; item = items.get(item, SIBLING), passed++) {
      // A long run of options gives one call thousands of items here.
      if (passed % SIBLINGS_PER_STEP === 0) this.steps++;
      if (items.get(item, DOT) !== dot) continue;
      const others = this.otherLinks.get(item);
      if (!others) this.otherLinks.set(item, [{ before, part }]);
      else if (others.length < MAX_OTHER_LINKS) others.push({ before, part });
      return;
    }
    const item = this.create(dot, call, before, part, this.position);
    items.set(item, SIBLING, latest);
    calls.set(call, LATEST, item);
  }

  private create(dot: number, call: number, before: number, part: number, position: number): number {
    const { items } = this;
    const item = items.add();
    items.set(item, DOT, dot);
    items.set(item, CALL, call);
    items.set(item, POSITION, position);
    items.set(item, BEFORE, before);
    items.set(item, PART, part);
    return item;
  }
}
