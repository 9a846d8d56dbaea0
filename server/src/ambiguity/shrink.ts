import type { Tree } from '../interpreter/general/tree';
import { type Parting, walkTree } from './parting';
import type { SearchGrammar } from './search-grammar';
import { type Judge, tokensOf, type Witness } from './witness';

const MAX_STEPS = 100_000;

/** Shortens a sentence for as long as its trees still part at the same place, and narrows its rule. */
export function shrink(
  witness: Witness,
  grammar: SearchGrammar,
  judge: Judge,
  isSamePlace: (parting: Parting) => boolean,
): Witness {
  const limit = judge.steps + MAX_STEPS;
  const improve = (best: Witness): Witness | undefined => {
    const tried = new Set<string>();
    for (const tokens of shorter(best, grammar)) {
      if (judge.steps > limit) return undefined;
      if (tried.has(tokens.join())) continue;
      tried.add(tokens.join());
      const better = judge.witness({ rule: best.rule, tokens }, isSamePlace);
      if (better) return better;
    }
    return undefined;
  };
  let best = witness;
  for (let better = improve(best); better; better = improve(best)) best = better;
  return best;
}

/** Shorter sentences to try, the likeliest first. */
function* shorter(witness: Witness, grammar: SearchGrammar): Generator<number[]> {
  const tokens = tokensOf(witness).map(({ id }) => id);
  const offset = witness.trees[0].start;
  const replacing = ({ start, end }: Tree, by: readonly number[]): number[] =>
    tokens.toSpliced(start - offset, end - start, ...by);
  const calls: Tree[] = [];
  for (const root of witness.trees)
    walkTree(root, (tree) => tree.rule && tree.end > tree.start && calls.push(tree));

  for (const call of calls) {
    const symbol = grammar.flat.symbolOfRule(call.rule ?? witness.rule);
    if (grammar.lengths[symbol] < call.end - call.start) yield replacing(call, grammar.spell([symbol]));
  }
  for (let length = tokens.length; length > 0; length--) {
    for (let start = 0; start + length <= tokens.length; start++) yield tokens.toSpliced(start, length);
  }
  const spans = [...new Map(calls.map((call) => [`${call.start} ${call.end}`, call])).values()];
  for (const outer of spans) {
    for (const { start, end } of spans) {
      if (outer.start < start && end < outer.end)
        yield replacing(outer, tokens.slice(start - offset, end - offset));
    }
  }
}
