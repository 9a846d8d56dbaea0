import type { Analysis } from '../analysis/analysis';
import { END_OF_INPUT, type Terminal } from '../analysis/tokens/terminal';
import { terminals } from '../analysis/tokens/terminals';
import type { FlatGrammar } from '../interpreter/general/flat-grammar';
import { GeneralParser } from '../interpreter/general/parser';
import type { Tree } from '../interpreter/general/tree';
import { Lookaheads } from './lookaheads';
import { type Parting, partingOf } from './parting';
import type { Scope } from './scope';
import type { Sentence } from './search-grammar';
import { Spelling } from './spelling';

const MAX_PARSE_STEPS = 200_000;
/** Of a sentence's further trees, only this many are looked at. */
const MAX_TREES = 24;
/** Building a tree's node takes about as long as this many steps of a search. */
const TREE_STEPS = 2;

/** A sentence whose two trees the general parser has built. The trees' positions count in `sentence`. */
export interface Witness extends Parting {
  readonly sentence: readonly Terminal[];
}

/** The part of the sentence that its innermost rule derives. */
export function tokensOf({ sentence, trees: [{ start, end }] }: Witness): readonly Terminal[] {
  return sentence.slice(start, end);
}

/** Decides whether a sentence proves anything. Nothing is claimed that has not passed here. */
export class Judge {
  readonly lookaheads: Lookaheads;
  private readonly parser: GeneralParser;
  private readonly terminals: readonly Terminal[];
  private readonly spelling: Spelling;
  private comparisons = 0;

  constructor(
    analysis: Analysis,
    grammar: FlatGrammar,
    private readonly scope: Scope,
  ) {
    this.terminals = terminals(analysis).all;
    this.parser = new GeneralParser(grammar, this.terminals);
    this.lookaheads = new Lookaheads(analysis, this.parser);
    this.spelling = new Spelling(analysis);
  }

  get steps(): number {
    return this.parser.steps + TREE_STEPS * this.comparisons;
  }

  /** The first pair of trees that part at an open decision, of those that `isWanted` accepts. */
  witness({ rule, tokens }: Sentence, isWanted: (parting: Parting) => boolean): Witness | undefined {
    const sentence = tokens.map((id) => this.terminals[id]);
    const offered = sentence.map((terminal) => [terminal]);
    const result = this.parser.parse(rule.body, offered, { maxSteps: MAX_PARSE_STEPS });
    if (result.outcome !== 'accepted') return undefined;
    const others = result.otherTrees.slice(0, MAX_TREES);
    const pairs = others.map((other): [Tree, Tree] => [result.tree, other]);
    // Of three alternatives that fit, the first may be settled and the other two not.
    if (this.scope.isPredictive) others.slice(1).forEach((other, i) => pairs.push([others[i], other]));
    for (const [a, b] of pairs) {
      const parting = partingOf(a, b, () => this.comparisons++);
      if (!parting || !this.scope.isOpen(parting.first) || !isWanted(parting)) continue;
      const witness = { ...parting, sentence };
      if (this.holds(witness)) return witness;
    }
    return undefined;
  }

  private holds(witness: Witness): boolean {
    const { trees, sentence } = witness;
    const tokens = tokensOf(witness);
    this.comparisons += 10 * tokens.length;
    if (tokens.slice(0, -1).includes(END_OF_INPUT)) return false;
    if (this.scope.isPredictive) return trees.every((tree) => this.lookaheads.allow(tree, sentence));
    return !this.spelling.explains(witness);
  }
}
