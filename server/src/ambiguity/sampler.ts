import type { Conflict } from './conflicts';
import type { Branch, SearchGrammar, Sentence } from './search-grammar';

/** How many symbols of one sentence may take a random branch rather than their shortest. */
const MAX_WHIMS = 12;
const WHIM_CHANCES = [0.05, 0.15, 0.4, 1];
const MAX_REMEMBERED = 200_000;
const MAX_CLIMB = 3;
const MAX_TOKENS = 40;

/** Makes short random sentences that pass through a conflict. The same grammar always gives the same ones. */
export class Sampler {
  steps = 0;
  private seed = 1;
  private readonly seen = new Set<string>();

  constructor(private readonly grammar: SearchGrammar) {}

  /** Nothing when the sentence came out too long, or was made before. */
  sample({ branch, index }: Conflict): Sentence | undefined {
    const { grammar } = this;
    const branches = grammar.productions[branch.symbol];
    let root = branch.symbol;
    let symbols = (this.below(2) ? branch : branches[index + this.below(branches.length - index)]).parts;
    // A use that adds no token, as in a ladder of precedence levels, does not count as a step outwards.
    for (let climb = this.below(MAX_CLIMB + 1), rung = 0; climb > 0 && rung < 30; rung++, this.steps++) {
      const sites = grammar.sites[root];
      if (!sites.length) break;
      const site = sites[this.below(sites.length)];
      if (grammar.lengthOf(site.branch.parts) > grammar.lengths[root] || !this.below(6)) climb--;
      symbols = site.branch.parts.toSpliced(site.index, 1, ...symbols);
      root = site.branch.symbol;
    }
    const whole = grammar.enclose(root, symbols);
    this.steps += 10 + whole.symbols.length;
    let room = MAX_TOKENS - grammar.lengthOf(whole.symbols);
    if (room < 0) return undefined;

    const chance = WHIM_CHANCES[this.below(WHIM_CHANCES.length)] * 100;
    let whims = 1 + this.below(MAX_WHIMS);
    const tokens = grammar.spell(whole.symbols, (symbol): Branch | undefined => {
      this.steps++;
      const choices = grammar.productions[symbol];
      if (!whims || choices.length < 2 || this.below(100) >= chance) return undefined;
      const picked = choices[this.below(choices.length)];
      const growth = grammar.lengthOf(picked.parts) - grammar.lengths[symbol];
      if (growth > room) return undefined;
      room -= growth;
      whims--;
      return picked;
    });
    const key = `${whole.rule.id} ${tokens.join()}`;
    if (this.seen.has(key)) return undefined;
    if (this.seen.size < MAX_REMEMBERED) this.seen.add(key);
    return { rule: whole.rule, tokens };
  }

  // Park and Miller's generator.
  private below(bound: number): number {
    this.seed = (this.seed * 48271) % 0x7fffffff;
    return this.seed % bound;
  }
}
