import { components } from '../../analysis/components';
import type { Bnf } from './flat-grammar';
import { Rows } from './rows';

/** Terminals past this many share bits. The sets only rule work out, so they may hold too much. */
const MAX_WORDS = 16;

/** Sets of terminals, known by number. Set `s` is FIRST of symbol `s`; more can be added. */
export class TokenSets {
  readonly isNullable: Uint8Array;
  /** By symbol: higher than that of all that it can start with, left recursion aside. */
  readonly height: Int32Array;
  private readonly words: number;
  private readonly rows: Rows;
  private readonly symbolCount: number;

  constructor({ terminalCount, productions }: Bnf) {
    const count = (this.symbolCount = productions.length);
    this.words = Math.min(MAX_WORDS, (terminalCount + 31) >> 5);
    this.rows = new Rows(this.words);
    for (let i = 0; i < 2 * count; i++) this.rows.add();
    for (let id = 0; id < terminalCount; id++) this.rows.set(id, (id >> 5) % MAX_WORDS, 1 << id);
    this.isNullable = nullableSymbols({ terminalCount, productions });

    const leading = productions.map((): number[] => []);
    const enclosing = productions.map((): number[] => []);
    for (const { symbol, parts } of productions.flat()) {
      for (const part of parts) {
        leading[symbol].push(part);
        if (!this.isNullable[part]) break;
      }
    }
    this.height = this.close(0, leading);

    const next = this.create();
    for (const { symbol, parts } of productions.flat()) {
      this.clear(next);
      let isLast = true;
      for (let i = parts.length - 1; i >= 0; i--) {
        const part = parts[i];
        if (part >= terminalCount) {
          this.addAll(this.follow(part), next);
          if (isLast) enclosing[part].push(symbol);
        }
        if (!this.isNullable[part]) {
          this.clear(next);
          isLast = false;
        }
        this.addAll(next, part);
      }
    }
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
    const { rows } = this;
    for (let i = 0; i < this.words; i++) if (rows.get(a, i) & rows.get(b, i)) return true;
    return false;
  }

  addAll(set: number, other: number): void {
    const { rows } = this;
    for (let i = 0; i < this.words; i++) rows.set(set, i, rows.get(set, i) | rows.get(other, i));
  }

  /** Grows the sets from `base` on by those that they point to, and numbers them so that those come first. */
  close(base: number, edges: readonly (readonly number[])[]): Int32Array {
    const order = new Int32Array(edges.length);
    components(edges.length, (id) => edges[id]).forEach((component, index) => {
      const union = base + component[0];
      for (const member of component) {
        order[member] = index;
        if (base + member !== union) this.addAll(union, base + member);
        for (const other of edges[member]) this.addAll(union, base + other);
      }
      for (let i = 1; i < component.length; i++) this.addAll(base + component[i], union);
    });
    return order;
  }

  clear(set: number): void {
    for (let i = 0; i < this.words; i++) this.rows.set(set, i, 0);
  }
}

function nullableSymbols({ terminalCount, productions }: Bnf): Uint8Array {
  const isNullable = new Uint8Array(productions.length);
  const waiting: { symbol: number; missing: number }[][] = new Array(productions.length);
  const pending: number[] = [];
  for (const { symbol, parts } of productions.flat()) {
    if (!parts.length) pending.push(symbol);
    if (parts.some((part) => part < terminalCount)) continue;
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
