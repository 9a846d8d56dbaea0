import type { Analysis } from '../analysis/analysis';
import { ruleGraph } from '../analysis/graph';
import { terminals } from '../analysis/tokens/terminals';
import { fingerprint } from './fingerprint';
import type { Proof } from './proof';
import { findAmbiguities } from './search';
import type { Sentence } from './search-grammar';

/** What one search leaves for that of the next version. It is plain data, so it can pass between threads. */
export interface Searched {
  readonly meaning: string;
  readonly proofs: readonly Proof[];
}

/** Searches a version of a grammar, keeping what the edits since an earlier one leave true. Nothing when `goOn` ended it. */
export function searchAgain(
  analysis: Analysis,
  effort: number,
  earlier: Searched | undefined,
  goOn: (spent: number) => boolean,
): Searched | undefined {
  const meaning = meaningOf(analysis, effort);
  if (meaning === earlier?.meaning) return earlier;
  let isWanted = true;
  const leads = sentencesOf(earlier?.proofs ?? [], analysis);
  const proofs = findAmbiguities(analysis, { effort, leads, goOn: (spent) => (isWanted &&= goOn(spent)) });
  return isWanted ? { meaning, proofs } : undefined;
}

/** All that the search depends on. Comments, layout, code and the patterns of declared tokens are not in it. */
function meaningOf(analysis: Analysis, effort: number): string {
  const tokens = terminals(analysis);
  const rules = ruleGraph(analysis).rules.map((rule) => fingerprint(rule) + tokens.roleOf(rule.name));
  return JSON.stringify([
    effort,
    analysis.grammar.semantics,
    rules,
    tokens.all.map(({ label, name }) => [label, name]),
  ]);
}

function sentencesOf(proofs: readonly Proof[], analysis: Analysis): Sentence[] {
  const ids = new Map(terminals(analysis).all.map(({ label, id }) => [label, id]));
  return proofs
    .flatMap((proof) => [proof, ...proof.others])
    .flatMap((fork) => {
      const rule = ruleGraph(analysis).byName.get(fork.rule);
      const tokens = fork.words.flatMap(({ label }) => ids.get(label) ?? []);
      return rule && tokens.length === fork.words.length ? [{ rule, tokens }] : [];
    });
}
