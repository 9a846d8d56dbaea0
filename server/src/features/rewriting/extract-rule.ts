import { holdsCode } from '../../grammar/code';
import { type Expression, partsOf } from '../../grammar/expression';
import type { Fix, Rule } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { Rewrite } from './rewrite';

/** Moves the selected items or alternatives into a rule of their own. Code cannot move: it may use locals. */
export function extractRule(document: Document, rule: Rule, at: Span): Fix | undefined {
  const parts = at.start < at.end ? selectedParts([rule.body], at) : undefined;
  if (!parts || parts.some(holdsCode) || parts.some(startsWithLookahead)) return undefined;
  const rewrite = new Rewrite(document, rule);
  const name = rewrite.names.after(rule.name, 'part');
  const [first] = parts;
  const body = rewrite.copy(parts.length === 1 && first.kind === 'group' ? first.body.at : at);
  return rewrite
    .addRule(name, body)
    .replaceText(at, rewrite.writer.call(name))
    .finish(`Extract the rule ${name}`);
}

/** It steers the decision around the selection, which could not see it in another rule. */
function startsWithLookahead(expression: Expression): boolean {
  return (expression.kind === 'sequence' ? expression.items[0] : expression)?.kind === 'lookahead';
}

/** The run of neighbours that the selection covers exactly. */
function selectedParts(neighbours: readonly Expression[], { start, end }: Span): Expression[] | undefined {
  const touched = neighbours.filter(({ at }) => at.start < end && start < at.end);
  if (!touched.length) return undefined;
  if (touched[0].at.start === start && touched[touched.length - 1].at.end === end) return touched;
  const [around] = touched;
  const isSpelling = around.kind === 'inline-token' || around.kind === 'exception';
  return touched.length === 1 && !isSpelling
    ? selectedParts(partsOf(around), { ...around.at, start, end })
    : undefined;
}
