import { type GraphNode, ruleGraph } from '../../analysis/graph';
import type { Finding } from '../../checks/check';
import type { Fix, Rule, TokenDefinition } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { contains } from '../rewriting/text';

/** The fixes for one finding, best first. */
export type Fixer = (document: Document, finding: Finding) => Iterable<Fix>;

export function ruleAt({ grammar }: Document, at: Span): Rule | undefined {
  return grammar.rules.find((rule) => contains(rule.at, at));
}

export function tokenAt({ grammar }: Document, at: Span): TokenDefinition | undefined {
  return grammar.tokens.find((token) => contains(token.at, at));
}

export function decisionOf({ analysis }: Document, { decision }: Finding): GraphNode | undefined {
  return ruleGraph(analysis).decisions.find(({ expression }) => expression === decision);
}
