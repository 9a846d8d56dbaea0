import type { Semantics } from '../grammar/grammar';
import { isSameSemantics } from '../grammar/same';
import { type Analysis, type Fact, factOn, revisedFact } from './analysis';
import { BitSet } from './bit-set';
import { ruleDefinitions } from './definitions';
import type { RuleGraph } from './linking/nodes';
import { type Linked, revise } from './linking/revise';
import { terminals } from './tokens/terminals';

export type { GraphNode, GraphRule, RuleGraph } from './linking/nodes';
export { isDecision, isSemanticGuard } from './linking/nodes';

const linked = revisedFact<Linked & { semantics: Semantics }>((analysis, earlier) => {
  const known = terminals(analysis);
  const { semantics } = analysis.grammar;
  // What was derived from a graph's rules holds only under the same semantics, and in sets of the same size.
  const isRevised =
    earlier &&
    isSameSemantics(earlier.semantics, semantics) &&
    BitSet.areAlike(earlier.terminals.all.length, known.all.length);
  const graph = revise(ruleDefinitions(analysis), known, isRevised ? earlier : undefined);
  return { graph, terminals: known, semantics };
});

/** The grammar with its names resolved. It stays the same object until an edit changes a rule's shape. */
export const ruleGraph: Fact<RuleGraph> = (analysis) => linked(analysis).graph;

/** A fact that follows from the graph's shape and the semantics alone. It may hold nodes, but no expressions or spans. */
export function graphFact<T>(derive: (analysis: Analysis, earlier: T | undefined) => T): Fact<T> {
  return factOn(ruleGraph, derive);
}
