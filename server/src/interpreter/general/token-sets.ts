import { components } from '../../analysis/components';
import type { Bnf, Production } from './flat-grammar';
import { Rows } from './rows';

/** Terminals past this many share bits. The sets only rule work out, so they may hold too much. */
const MAX_WORDS = 16;

/** By symbol, the symbols that it points to, if any. */
export type Edges = (number[] | undefined)[];

const NO_EDGES: readonly number[] = [];

/** Sets of terminals, known by number. Set `s` is FIRST of symbol `s`; more can be added. */
export class TokenSets {
  readonly isNullable: Uint8Array;
  /** By symbol: higher than that of all that it can start with, left recursion aside. */
  readonly height: Int32Array;
  private readonly rows: Rows;
  private readonly symbolCount: number;
  private readonly terminalCount: number;

  constructor({ terminalCount, productions }: Bnf) {
    const count = (this.symbolCount = productions.length);
    this.terminalCount = terminalCount;
    this.rows = new Rows(Math.min(MAX_WORDS, (terminalCount + 31) >> 5), 2 * count);
    for (let id = 0; id < terminalCount; id++) this.rows.set(id, (id >> 5) % MAX_WORDS, 1 << id);
    const all = allProductions(productions);
    this.isNullable = nullableSymbols(all, terminalCount, count);
    const leading: Edges = new Array(count);
    for (const production of all) this.addFirst(production, leading);
    this.height = this.close(0, leading);
    const enclosing: Edges = new Array(count);
    const scratch = this.create();
    for (const production of all) this.addFollow(production, enclosing, scratch);
    this.close(count, enclosing);
  }

  /** The set of what can come after a symbol. */
  follow(symbol: number): number {
    return this.symbolCount + symbol;
  }

  create(): number {
    return this.rows.add();
  }

  has(set: number, terminal: number): boolean {
    return (this.rows.get(set, (terminal >> 5) % MAX_WORDS) & (1 << terminal)) !== 0;
  }

  meet(a: number, b: number): boolean {
    if (b < this.terminalCount) return this.has(a, b);
    return a < this.terminalCount ? this.has(b, a) : this.rows.meet(a, b);
  }

  addAll(set: number, other: number): void {
    if (other >= this.terminalCount) return this.rows.or(set, other);
    const word = (other >> 5) % MAX_WORDS;
    this.rows.set(set, word, this.rows.get(set, word) | (1 << other));
  }

  clear(set: number): void {
    this.rows.clear(set);
  }

  /** Grows the sets from `base` on by those that they point to, and numbers them so that those come first. */
  close(base: number, edges: Edges): Int32Array {
    const order = new Int32Array(edges.length);
    components(edges.length, (id) => edges[id] ?? NO_EDGES).forEach((component, index) => {
      const union = base + component[0];
      for (let i = 0; i < component.length; i++) {
        const others = edges[component[i]] ?? NO_EDGES;
        order[component[i]] = index;
        if (i) this.addAll(union, base + component[i]);
        for (let j = 0; j < others.length; j++) this.addAll(union, base + others[j]);
      }
      for (let i = 1; i < component.length; i++) this.addAll(base + component[i], union);
    });
    return order;
  }

  private addFirst({ symbol, parts }: Production, leading: Edges): void {
    for (let i = 0; i < parts.length; i++) {
      if (parts[i] < this.terminalCount) return this.addAll(symbol, parts[i]);
      (leading[symbol] ??= []).push(parts[i]);
      if (!this.isNullable[parts[i]]) return;
    }
  }

  private addFollow({ symbol, parts }: Production, enclosing: Edges, scratch: number): void {
    let next: number | undefined;
    let isLast = true;
    for (let i = parts.length - 1; i >= 0; i--) {
      const part = parts[i];
      if (part >= this.terminalCount) {
        if (next !== undefined) this.addAll(this.follow(part), next);
        if (isLast) (enclosing[part] ??= []).push(symbol);
      }
      isLast &&= this.isNullable[part] === 1;
      if (next === undefined || !this.isNullable[part]) next = part;
      else {
        if (next !== scratch) this.clear(scratch);
        this.addAll(scratch, next);
        this.addAll((next = scratch), part);
      }
    }
  }
}

/** `Array.flat` takes several times as long. */
export function allProductions<P extends Production>(productions: readonly (readonly P[])[]): P[] {
  const all: P[] = [];
  for (const own of productions) for (let i = 0; i < own.length; i++) all.push(own[i]);
  return all;
}

function nullableSymbols(all: readonly Production[], terminalCount: number, count: number): Uint8Array {
  const isNullable = new Uint8Array(count);
  const waiting: { symbol: number; missing: number }[][] = new Array(count);
  const pending: number[] = [];
  const isTerminal = (part: number): boolean => part < terminalCount;
  for (const { symbol, parts } of all) {
    if (!parts.length) pending.push(symbol);
    if (parts.some(isTerminal)) continue;
    const waiter = { symbol, missing: parts.length };
    for (const part of parts) (waiting[part] ??= []).push(waiter);
  }
  for (const symbol of pending) {
    if (isNullable[symbol]) continue;
    isNullable[symbol] = 1;
    for (const waiter of waiting[symbol] ?? []) if (--waiter.missing === 0) pending.push(waiter.symbol);
  }
  return isNullable;
}
