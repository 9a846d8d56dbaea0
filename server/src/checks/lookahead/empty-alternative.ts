import type { Analysis } from '../../analysis/analysis';
import { firstSets } from '../../analysis/first';
import { graphFact, type GraphNode, ruleGraph } from '../../analysis/graph';
import { isSpoilt } from '../../analysis/lookahead/branches';
import { decisionsFact } from '../../analysis/rule-facts';
import { UNKNOWN } from '../../analysis/tokens/terminal';
import type { Semantics } from '../../grammar/grammar';
import type { Check, Finding } from '../check';
import { headOf, nounOf } from './places';

/** The decisions with a branch that can be empty too early, or can start with what the grammar does not describe. */
const suspects = decisionsFact((analysis) => {
  const first = firstSets(analysis);
  const unknown = first.emptySet();
  unknown.add(UNKNOWN.id);
  const isSuspect = (node: GraphNode): boolean => node.isNullable || first.startsWithAny(node, unknown);
  return (decision) => (candidatesIn(decision).some(isSuspect) ? [decision] : []);
});

function candidatesIn({ kind, children }: GraphNode): readonly GraphNode[] {
  return kind === 'choice' ? children.slice(0, -1) : children;
}

/** Each is a branch that always fits, by being empty or through that JAVACODE. */
const alwaysFitting = graphFact((analysis) => {
  const { semantics } = analysis.grammar;
  const hasCode = ruleGraph(analysis).rules.some(({ body }) => isCode(body));
  return suspects(analysis).flatMap((decision) => {
    for (const node of candidatesIn(decision)) {
      const code = hasCode && !node.isNullable ? leadingCode(analysis, node) : undefined;
      const isEmpty =
        node.isNullable &&
        decision.kind === 'choice' &&
        (!node.lookahead || isJudged(node, decision, semantics));
      if (code || isEmpty) return isSpoilt(analysis, decision) ? [] : [{ node, decision, code }];
    }
    return [];
  });
});

export const emptyAlternative: Check = ({ analysis, grammar: { semantics } }) =>
  semantics.decisions === 'predictive' && semantics.checksSanity
    ? alwaysFitting(analysis).map(({ node, decision, code }) =>
        code ? forcedByCode(node, decision, code) : alwaysFits(node, decision),
      )
    : [];

/** JavaCC passes over an alternative with a LOOKAHEAD only while every one before it has one too. */
function isJudged({ index }: GraphNode, choice: GraphNode, semantics: Semantics): boolean {
  if (semantics.forcesLookaheadCheck) return true;
  return semantics.lookahead === 1 && choice.children.slice(0, index).some(({ lookahead }) => !lookahead);
}

function alwaysFits(node: GraphNode, choice: GraphNode): Finding {
  const isSteered = node.lookahead?.isSemantic || node.lookahead?.syntax;
  return {
    code: 'empty-alternative',
    at: headOf(node),
    message: isSteered
      ? 'This alternative can match nothing, so JavaCC warns that it hides those after it. It does so only when its LOOKAHEAD succeeds.'
      : 'This alternative can match nothing, so it always fits and those after it are never tried. Move it to the end.',
    related: [{ at: headOf(choice.children[node.index + 1]), message: 'The next alternative' }],
    decision: choice.expression,
    alternatives: [[node.index, node.index + 1]],
  };
}

function forcedByCode(node: GraphNode, decision: GraphNode, code: GraphNode): Finding {
  const effect = decision.kind === 'choice' ? 'those after it are never tried' : 'it is always entered';
  return {
    code: 'empty-alternative',
    at: headOf(node),
    message: `This ${nounOf(decision)} can start with the JAVACODE production ${code.rule.name}, which always fits, so ${effect}. Give it a LOOKAHEAD.`,
    related: [{ at: code.rule.definitions[0].nameAt, message: `${code.rule.name} is defined here` }],
  };
}

function isCode({ expression }: GraphNode): boolean {
  return expression.kind === 'unknown' && expression.reason === 'code';
}

/** The JAVACODE body that a node can start with, on a way that no LOOKAHEAD guards. */
function leadingCode(analysis: Analysis, root: GraphNode): GraphNode | undefined {
  const first = firstSets(analysis);
  const unknown = first.emptySet();
  unknown.add(UNKNOWN.id);
  const reached = new Set([root]);
  for (const node of reached) {
    if (isCode(node)) return node;
    if (node.lookahead || !first.startsWithAny(node, unknown)) continue;
    if (node.target) reached.add(node.target.body);
    for (const child of node.children) {
      reached.add(child);
      if (node.kind === 'sequence' && !child.isNullable) break;
    }
  }
  return undefined;
}
