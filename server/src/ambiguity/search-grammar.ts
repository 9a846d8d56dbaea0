import type { GraphNode, GraphRule } from '../analysis/graph';
import type { Bnf, FlatGrammar, Production } from '../interpreter/general/flat-grammar';
import { TokenSets } from '../interpreter/general/token-sets';

/** No proof is longer than this. */
export const MAX_TOKENS = 100;

export interface Branch extends Production {
  readonly alternative?: GraphNode;
}

/** A place where a symbol is used. */
export interface Site {
  readonly branch: Branch;
  readonly index: number;
}

/** Tokens that a rule derives, by their terminals' ids. */
export interface Sentence {
  readonly rule: GraphRule;
  readonly tokens: readonly number[];
}

/**
 * The grammar that sentences are grown from, left to right. Direct left recursion is turned into loops, which
 * keeps the number of trees of every sentence, and branches with no short sentence are gone.
 */
export class SearchGrammar implements Bnf<Branch> {
  readonly terminalCount: number;
  readonly productions: (readonly Branch[])[];
  readonly decisions: Map<number, GraphNode>;
  /** By symbol, the length of its shortest sentence, and the branch that gives it. */
  readonly lengths: number[];
  readonly shortest: Branch[] = [];
  readonly sites: Site[][];
  readonly sets: TokenSets;
  /** For a symbol inside a rule, its use on a short way out to that rule. */
  private readonly homes: Site[] = [];

  constructor(readonly flat: FlatGrammar) {
    this.terminalCount = flat.terminalCount;
    this.productions = [...flat.productions];
    this.decisions = new Map(flat.decisions);
    for (const rule of flat.graph.rules) this.removeLeftRecursion(flat.symbolOfRule(rule));
    this.lengths = this.measure();
    this.sites = this.productions.map(() => []);

    const all = this.productions;
    this.productions = all.map(() => []);
    const reached = flat.graph.rules.map((rule) => flat.symbolOfRule(rule));
    for (const symbol of reached) {
      this.productions[symbol] = all[symbol].filter(({ parts }) => this.lengthOf(parts) <= MAX_TOKENS);
      for (const branch of this.productions[symbol]) {
        branch.parts.forEach((part, index) => {
          if (part < this.terminalCount) return;
          const site = { branch, index };
          this.sites[part].push(site);
          if (flat.ruleOf(part) || this.homes[part]) return;
          this.homes[part] = site;
          reached.push(part);
        });
      }
    }
    this.sets = new TokenSets(this);
  }

  lengthOf(symbols: readonly number[], end = symbols.length): number {
    let length = 0;
    for (let i = 0; i < end; i++) length += this.lengths[symbols[i]];
    return length;
  }

  /** Puts the symbols that `root` derives in the rule that holds `root`. */
  enclose(root: number, symbols: readonly number[]): { rule: GraphRule; symbols: readonly number[] } {
    const rule = this.flat.ruleOf(root);
    if (rule) return { rule, symbols };
    const { branch, index } = this.homes[root];
    return this.enclose(branch.symbol, branch.parts.toSpliced(index, 1, ...symbols));
  }

  /** Spells symbols out as terminals, each by the branch that `pick` gives, or else by its shortest. */
  spell(symbols: readonly number[], pick?: (symbol: number) => Branch | undefined): number[] {
    const tokens: number[] = [];
    const pending = symbols.toReversed();
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      if (symbol < this.terminalCount) tokens.push(symbol);
      else {
        const branch = pick?.(symbol) ?? (this.lengths[symbol] ? this.shortest[symbol] : undefined);
        for (let i = (branch?.parts.length ?? 0) - 1; branch && i >= 0; i--) pending.push(branch.parts[i]);
      }
    }
    return tokens;
  }

  /** `A = A x | y` becomes `A = y T` and `T = x T | ;`. */
  private removeLeftRecursion(symbol: number): void {
    const branches = this.productions[symbol];
    const isRecursive = ({ parts }: Branch): boolean => parts[0] === symbol;
    if (!branches.some(isRecursive)) return;
    const tail = this.productions.length;
    this.productions[symbol] = branches
      .filter((branch) => !isRecursive(branch))
      .map((branch) => ({ ...branch, parts: [...branch.parts, tail] }));
    const rounds = branches
      .filter(isRecursive)
      .map(({ parts, alternative }) => ({ symbol: tail, parts: [...parts.slice(1), tail], alternative }));
    this.productions.push([...rounds, { symbol: tail, parts: [] }]);
    const decision = this.decisions.get(symbol);
    if (decision) this.decisions.set(tail, decision);
  }

  // Knuth's generalisation of Dijkstra's search, with a bucket for each length.
  private measure(): number[] {
    const lengths = this.productions.map((_, symbol) => (symbol < this.terminalCount ? 1 : Infinity));
    const waiting: { branch: Branch; missing: number; length: number }[][] = new Array(lengths.length);
    const buckets: Branch[][] = Array.from({ length: MAX_TOKENS + 1 }, () => []);
    for (const branch of this.productions.flat()) {
      const waiter = { branch, missing: 0, length: 0 };
      for (const part of branch.parts) {
        if (part < this.terminalCount) waiter.length++;
        else {
          waiter.missing++;
          (waiting[part] ??= []).push(waiter);
        }
      }
      if (!waiter.missing) buckets[waiter.length]?.push(branch);
    }
    buckets.forEach((bucket, length) => {
      for (const branch of bucket) {
        if (lengths[branch.symbol] !== Infinity) continue;
        lengths[branch.symbol] = length;
        this.shortest[branch.symbol] = branch;
        for (const waiter of waiting[branch.symbol] ?? []) {
          waiter.length += length;
          if (--waiter.missing === 0) buckets[waiter.length]?.push(waiter.branch);
        }
      }
    });
    return lengths;
  }
}
