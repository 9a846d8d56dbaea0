import type { Edges } from '../interpreter/general/token-sets';
import type { SearchGrammar } from './search-grammar';

/** Estimates where one sentence of a symbol can be the start of a longer one. It only steers the search. */
export class Continuations {
  private readonly base: number;
  /** By symbol: it can end in a choice between branches that start alike, where any token might go on. */
  private readonly isForked: Uint8Array;

  constructor(grammar: SearchGrammar, forked: ReadonlySet<number>) {
    const { sets, productions, lengths, terminalCount } = grammar;
    this.base = sets.create();
    for (let i = 1; i < productions.length; i++) sets.create();
    const ends: Edges = new Array(productions.length);
    const endOf: Edges = new Array(productions.length);
    productions.forEach((branches, symbol) => {
      if (!lengths[symbol]) sets.addAll(this.of(symbol), symbol);
      for (const { parts } of branches) {
        for (let i = parts.length - 1; i >= 0 && parts[i] >= terminalCount; i--) {
          (ends[symbol] ??= []).push(parts[i]);
          (endOf[parts[i]] ??= []).push(symbol);
          if (lengths[parts[i]]) break;
        }
      }
      if (!forked.has(symbol) || branches.length > MAX_COMPARED) return;
      for (const { parts: short } of branches) {
        for (const { parts: long } of branches) {
          if (long.length > short.length && short.every((part, i) => part === long[i]))
            sets.addAll(this.of(symbol), long[short.length]);
        }
      }
    });
    sets.close(this.base, ends);

    this.isForked = new Uint8Array(productions.length);
    const pending = [...forked];
    for (const symbol of pending) {
      if (this.isForked[symbol]) continue;
      this.isForked[symbol] = 1;
      for (const outer of endOf[symbol] ?? []) pending.push(outer);
    }
  }

  /** The set of terminals that are known to carry on a whole sentence of the symbol. */
  of(symbol: number): number {
    return this.base + symbol;
  }

  mayHaveOthers(symbol: number): boolean {
    return this.isForked[symbol] === 1;
  }
}

/** Branches are compared in pairs only up to this many. */
const MAX_COMPARED = 64;
