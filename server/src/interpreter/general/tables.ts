import type { Terminal } from '../../analysis/tokens/terminal';
import type { FlatGrammar, FlatProduction } from './flat-grammar';
import { TokenSets } from './token-sets';

/** What comes after the last part of a production. */
export const END = -1;

/** The next token's terminals, or that there is none, or that anything may come. */
export type Ahead = readonly Terminal[] | 'end' | 'any';

/** A grammar laid out for parsing. A dot is a place in a production, and the next place is the next number. */
export class Tables {
  readonly symbolAfter: number[] = [];
  readonly productionAt: FlatProduction[] = [];
  readonly symbolCount: number;
  /** Arrays of one number a symbol, for a parse to borrow. */
  readonly spare: Int32Array[] = [];
  /** By symbol, the dot that its productions are laid out from. */
  private readonly bases: number[] = [];
  private readonly firstDots: number[][];
  private readonly predictions = new Map<number, number[]>();
  private readonly sets: TokenSets;

  constructor(readonly grammar: FlatGrammar) {
    this.symbolCount = grammar.productions.length;
    this.sets = new TokenSets(grammar);
    this.firstDots = new Array(this.symbolCount);
    for (const productions of grammar.productions) {
      this.bases.push(this.symbolAfter.length);
      for (const production of productions) {
        const { parts } = production;
        for (let i = 0; i <= parts.length; i++) {
          this.symbolAfter.push(i < parts.length ? parts[i] : END);
          this.productionAt.push(production);
        }
      }
    }
  }

  /** The starts of a symbol's productions, without most of those that cannot go on. */
  predict(symbol: number, ahead: Ahead): readonly number[] {
    const dots = (this.firstDots[symbol] ??= this.dotsOf(symbol));
    if (dots.length < 4 || typeof ahead === 'string' || ahead.length !== 1) return dots;
    const key = symbol * this.grammar.terminalCount + ahead[0].id;
    let known = this.predictions.get(key);
    if (!known) this.predictions.set(key, (known = dots.filter((dot) => this.fits(dot, ahead, true))));
    return known;
  }

  /** Whether the rest of a production can meet what is ahead. In a prefix, anything can follow a symbol. */
  fits(dot: number, ahead: Ahead, isPrefix: boolean): boolean {
    if (ahead === 'any') return true;
    for (let at = dot; this.symbolAfter[at] !== END; at++) {
      const symbol = this.symbolAfter[at];
      if (ahead !== 'end' && this.holdsAny(symbol, ahead)) return true;
      if (!this.sets.isNullable[symbol]) return false;
    }
    return (
      isPrefix || ahead === 'end' || this.holdsAny(this.sets.follow(this.productionAt[dot].symbol), ahead)
    );
  }

  private dotsOf(symbol: number): number[] {
    let next = this.bases[symbol];
    return this.grammar.productions[symbol].map(({ parts }) => (next += parts.length + 1) - parts.length - 1);
  }

  private holdsAny(set: number, terminals: readonly Terminal[]): boolean {
    for (let i = 0; i < terminals.length; i++) if (this.sets.has(set, terminals[i].id)) return true;
    return false;
  }
}
