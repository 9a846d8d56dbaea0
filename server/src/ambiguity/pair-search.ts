import { Rows } from '../interpreter/general/rows';
import type { Conflict } from './conflicts';
import type { Continuations } from './continuations';
import { MAX_TOKENS, type SearchGrammar, type Sentence } from './search-grammar';
import { EMPTY, type Stacks } from './stacks';
import { Triples } from './triples';

// A state: what each derivation has yet to derive, and the symbol that both have grown from so far.
const [LEFT, RIGHT, ROOT, COST, TRAIL] = [0, 1, 2, 3, 4];
// A trail: a symbol that both derived (with no site), or the site by which a symbol's context was added.
const [EARLIER, SYMBOL, SITE] = [0, 1, 2];
const NONE = -1;

const TOKEN_COST = 4;
/** What is still owed weighs more than what is done, which draws the two derivations together. */
const OWED_COST = 6;
const LIKELY_SPLIT_COST = 2;
const UNLIKELY_SPLIT_COST = 10;
const MAX_DEPTH = 200;

/**
 * Grows two derivations from the two sides of a conflict, left to right and cheapest first, until they derive
 * the same. Equal symbols cancel, and when one side runs out, both are put in a context that has more.
 */
export class PairSearch {
  steps = 0;
  private readonly states = new Triples(5);
  private readonly trails = new Rows(3);
  private readonly queue: number[][] = [];
  private cheapest = 0;
  private nextRival: number;
  private readonly found: Sentence[] = [];

  constructor(
    private readonly conflict: Conflict,
    private readonly grammar: SearchGrammar,
    private readonly stacks: Stacks,
    private readonly continuations: Continuations,
  ) {
    this.nextRival = conflict.index + 1;
  }

  /** The next sentence with two derivations, unless the step count reaches `limit` first or none is left. */
  next(limit: number): Sentence | 'paused' | 'exhausted' {
    const { stacks, queue } = this;
    const { symbol, parts } = this.conflict.branch;
    const rivals = this.grammar.productions[symbol];
    while (!this.found.length) {
      if (this.steps >= limit) return 'paused';
      if (this.nextRival < rivals.length) {
        const rival = stacks.push(rivals[this.nextRival++].parts, 0, EMPTY);
        this.offer(stacks.push(parts, 0, EMPTY), rival, symbol, 0, NONE);
        continue;
      }
      while (this.cheapest < queue.length && !queue[this.cheapest]?.length) this.cheapest++;
      const state = queue[this.cheapest]?.pop();
      if (state === undefined) return 'exhausted';
      this.grow(state);
    }
    return this.found.shift() as Sentence;
  }

  private grow(state: number): void {
    const { stacks, grammar } = this;
    const { rows } = this.states;
    const left = rows.get(state, LEFT);
    const right = rows.get(state, RIGHT);
    const root = rows.get(state, ROOT);
    const cost = rows.get(state, COST);
    const trail = rows.get(state, TRAIL);
    if (left === EMPTY) return this.widen(right, root, cost, trail);
    const a = stacks.top(left);
    const b = stacks.top(right);
    if (a === b) {
      const paid = cost + TOKEN_COST * grammar.lengths[a];
      this.offer(stacks.rest(left), stacks.rest(right), root, paid, this.extend(trail, a, NONE));
      this.expand(left, right, root, cost + this.splitCost(left, right, root), trail);
    } else if (this.goesFirst(a, b)) this.expand(left, right, root, cost, trail);
    else this.expand(right, left, root, cost, trail);
  }

  /** Expanding the symbol that can start with the other keeps the chance that they cancel. */
  private goesFirst(a: number, b: number): boolean {
    const { lengths, sets, terminalCount } = this.grammar;
    if (a < terminalCount || b < terminalCount) return b < terminalCount;
    if (!lengths[a] !== !lengths[b]) return !lengths[a];
    return sets.height[a] >= sets.height[b];
  }

  private expand(stack: number, other: number, root: number, cost: number, trail: number): void {
    const { stacks, grammar } = this;
    const rest = stacks.rest(stack);
    for (const { parts } of grammar.productions[stacks.top(stack)]) {
      this.steps++;
      if (parts.length && grammar.lengths[parts[0]] && !stacks.canStart(other, root, parts[0])) continue;
      this.steps += parts.length >> 2;
      this.offer(stacks.push(parts, 0, rest), other, root, cost, trail);
    }
  }

  /** One derivation is complete, so the tokens that the other still needs must come from around the root. */
  private widen(stack: number, root: number, cost: number, trail: number): void {
    const { stacks, grammar } = this;
    const owed = stacks.symbols(stack);
    grammar.sites[root].forEach(({ branch: { symbol, parts }, index }, site) => {
      this.steps += 1 + (parts.length >> 2);
      const after = stacks.push(parts, index + 1, EMPTY);
      if (!stacks.canStart(after, symbol, stacks.first(stack))) return;
      this.steps += owed.length >> 1;
      const paid = cost + TOKEN_COST * grammar.lengthOf(parts, index);
      const longer = after === EMPTY ? stack : stacks.push(owed, 0, after);
      this.offer(after, longer, symbol, paid, this.extend(trail, root, site));
    });
  }

  /** What it costs to let one symbol derive more on one side than on the other. 0 where that cannot help. */
  private splitCost(left: number, right: number, root: number): number {
    const { stacks, continuations } = this;
    const symbol = stacks.top(left);
    if (symbol < this.grammar.terminalCount) return 0;
    const more = continuations.of(symbol);
    if (stacks.canStart(stacks.rest(left), root, more) || stacks.canStart(stacks.rest(right), root, more))
      return LIKELY_SPLIT_COST;
    return continuations.mayHaveOthers(symbol) ? UNLIKELY_SPLIT_COST : 0;
  }

  /** Takes the steps that leave no choice, and queues the state unless it is hopeless or known. */
  private offer(left: number, right: number, root: number, cost: number, trail: number): void {
    const { stacks, grammar } = this;
    for (; ; this.steps++) {
      if (left === right || (!stacks.length(left) && !stacks.length(right)))
        return this.succeed(left, root, trail);
      const a = stacks.top(left);
      if (a === stacks.top(right)) {
        if (this.splitCost(left, right, root)) break;
        cost += TOKEN_COST * grammar.lengths[a];
        if (grammar.lengths[a]) trail = this.extend(trail, a, NONE);
        left = stacks.rest(left);
        right = stacks.rest(right);
      } else if (this.mustVanish(left, right, root)) left = stacks.rest(left);
      else if (this.mustVanish(right, left, root)) right = stacks.rest(right);
      else if (stacks.canStart(left, root, stacks.first(right))) break;
      else if (!stacks.length(right) && stacks.canStart(right, root, stacks.first(left))) break;
      else return;
    }
    const owed = Math.max(stacks.length(left), stacks.length(right));
    const depth = stacks.depth(left) + stacks.depth(right);
    if (cost / TOKEN_COST + owed > MAX_TOKENS || depth > MAX_DEPTH) return;
    if (this.endApart(left, right, root)) return;
    this.steps++;
    const { rows } = this.states;
    const count = rows.count;
    const state = this.states.intern(Math.min(left, right), Math.max(left, right), root);
    if (state < count) return;
    rows.set(state, COST, cost);
    rows.set(state, TRAIL, trail);
    const priority = cost + OWED_COST * owed + (depth >> 2);
    (this.queue[priority] ??= []).push(state);
    this.cheapest = Math.min(this.cheapest, priority);
  }

  /** Nothing can follow the root, so both sides must end alike, and their last terminals differ. */
  private endApart(left: number, right: number, root: number): boolean {
    const { sets, terminalCount } = this.grammar;
    if (sets.meet(sets.follow(root), sets.follow(root))) return false;
    const [a, b] = [this.stacks.symbols(left), this.stacks.symbols(right)];
    this.steps += (a.length + b.length) >> 3;
    for (let i = a.length - 1, j = b.length - 1; a[i] < terminalCount && b[j] < terminalCount; i--, j--)
      if (a[i] !== b[j]) return true;
    return false;
  }

  /** The top symbol can be empty, and nothing else of it would suit the other side. */
  private mustVanish(stack: number, other: number, root: number): boolean {
    const symbol = this.stacks.top(stack);
    return stack !== EMPTY && !this.grammar.lengths[symbol] && !this.stacks.canStart(other, root, symbol);
  }

  private extend(earlier: number, symbol: number, site: number): number {
    const trail = this.trails.add();
    this.trails.set(trail, EARLIER, earlier);
    this.trails.set(trail, SYMBOL, symbol);
    this.trails.set(trail, SITE, site);
    return trail;
  }

  private succeed(rest: number, root: number, last: number): void {
    const { trails, grammar } = this;
    const before: number[] = [];
    const derived: number[] = [];
    for (let trail = last; trail !== NONE; trail = trails.get(trail, EARLIER), this.steps++) {
      const symbol = trails.get(trail, SYMBOL);
      const site = grammar.sites[symbol][trails.get(trail, SITE)];
      if (site) before.push(...site.branch.parts.slice(0, site.index));
      else derived.push(symbol);
    }
    const whole = grammar.enclose(root, [...before, ...derived.reverse(), ...this.stacks.symbols(rest)]);
    this.steps += whole.symbols.length + 1;
    if (grammar.lengthOf(whole.symbols) > MAX_TOKENS) return;
    this.found.push({ rule: whole.rule, tokens: grammar.spell(whole.symbols) });
  }
}
