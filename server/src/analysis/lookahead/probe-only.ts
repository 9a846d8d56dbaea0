import { graphFact, type GraphRule, ruleGraph } from '../graph';

/** The rules that only a syntactic lookahead leads to. They are scanned and never parsed, so they decide nothing. */
export const probeOnlyRules = graphFact((analysis): ReadonlySet<GraphRule> => {
  const { rules } = ruleGraph(analysis);
  const found = new Set(
    rules.filter(({ callers }) => callers.length && callers.every((call) => call.isInProbe)),
  );
  for (const { calls } of found) {
    for (const { target } of calls) {
      if (target?.callers.every((call) => call.isInProbe || found.has(call.rule))) found.add(target);
    }
  }
  return found;
});
