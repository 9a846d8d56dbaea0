import type { GraphNode, GraphRule } from '../analysis/graph';
import type { Terminal } from '../analysis/tokens/terminal';
import type { Bnf, FlatGrammar, Production } from '../interpreter/general/flat-grammar';
import { allProductions, TokenSets } from '../interpreter/general/token-sets';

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
  readonly shortest: Branch[];
  /** By symbol. For one inside a rule, the first leads out towards that rule. */
  readonly sites: Site[][];
  readonly sets: TokenSets;

  constructor(
    readonly flat: FlatGrammar,
    terminals: readonly Terminal[],
  ) {
    this.terminalCount = flat.terminalCount;
    this.productions = [...flat.productions];
    this.decisions = new Map(flat.decisions);
    for (const rule of flat.graph.rules) this.removeLeftRecursion(flat.symbolOfRule(rule));
    this.shortest = new Array(this.productions.length);
    this.lengths = this.measure(terminals);
    this.sites = this.productions.map(() => []);

    const all = this.productions;
    this.productions = new Array<readonly Branch[]>(all.length).fill([]);
    const reached = flat.graph.rules.map((rule) => flat.symbolOfRule(rule));
    const isShort = ({ parts }: Branch): boolean => this.lengthOf(parts) <= MAX_TOKENS;
    for (const symbol of reached) {
      this.productions[symbol] = all[symbol].filter(isShort);
      for (const branch of this.productions[symbol]) this.addSites(branch, reached);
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
    const { branch, index } = this.sites[root][0];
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

  private addSites(branch: Branch, reached: number[]): void {
    for (let index = 0; index < branch.parts.length; index++) {
      const part = branch.parts[index];
      if (part < this.terminalCount) continue;
      if (this.sites[part].push({ branch, index }) === 1 && !this.flat.ruleOf(part)) reached.push(part);
    }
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
  private measure(terminals: readonly Terminal[]): number[] {
    const lengths = this.productions.map((_, symbol) => (symbol < this.terminalCount ? 1 : Infinity));
    const waiting: { branch: Branch; missing: number; length: number }[][] = new Array(lengths.length);
    const buckets: Branch[][] = Array.from({ length: MAX_TOKENS + 1 }, () => []);
    for (const branch of allProductions(this.productions)) {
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
    // Each bucket is followed up depth first, so the plainest token goes wherever one token will do.
    const plainness = ({ parts }: Branch): number => plainnessOf(terminals[parts[0]]);
    buckets[1] = [0, 1, 2].flatMap((level) =>
      buckets[1].filter((branch) => plainness(branch) === level).reverse(),
    );
    buckets.forEach((bucket, length) => {
      if (length !== 1) bucket.reverse();
      for (let branch = bucket.pop(); branch; branch = bucket.pop()) {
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

/** In an example, a name reads better as an operand than a number does, and that better than a keyword. */
function plainnessOf({ name, text }: Terminal): number {
  if (text !== undefined) return 0;
  return /ident|name|^id$/i.test(name ?? '') ? 2 : 1;
}
