import type { Analysis } from '../analysis/analysis';
import { ruleGraph } from '../analysis/graph';
import { terminals } from '../analysis/tokens/terminals';
import { fingerprint } from './fingerprint';
import type { Proof } from './proof';
import { findAmbiguities } from './search';
import type { Sentence } from './search-grammar';

/** Searches one version of a grammar after another, and keeps what the edits between them leave true. */
export class RepeatedSearch {
  private meaning = '';
  private proofs: readonly Proof[] = [];

  /** Nothing when `goOn` ended the search. */
  run(analysis: Analysis, effort: number, goOn: (spent: number) => boolean): readonly Proof[] | undefined {
    const meaning = meaningOf(analysis, effort);
    if (meaning === this.meaning) return this.proofs;
    let isWanted = true;
    const leads = sentencesOf(this.proofs, analysis);
    const proofs = findAmbiguities(analysis, { effort, leads, goOn: (spent) => (isWanted &&= goOn(spent)) });
    if (!isWanted) return undefined;
    this.meaning = meaning;
    return (this.proofs = proofs);
  }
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
