import { type GraphNode, ruleGraph } from '../../analysis/graph';
import { leftRecursion } from '../../analysis/left-recursion';
import { holdsCode } from '../../grammar/code';
import { choiceOf, written } from '../../grammar/draft';
import type { Expression } from '../../grammar/expression';
import { textOf } from '../../syntax/tree';
import { Rewrite } from '../rewriting/rewrite';
import { barBefore } from '../rewriting/text';
import { decisionOf, type Fixer, ruleAt } from './fixer';

export const moveAlternativeLast: Fixer = function* (document, finding) {
  const decision = decisionOf(document, finding);
  const index = finding.alternatives?.[0][0];
  const rule = ruleAt(document, finding.at);
  if (!decision || index === undefined || !rule) return;
  const rewrite = new Rewrite(document, rule);
  const { writer } = rewrite;
  const alternatives = decision.children.map(({ expression }) => expression);
  const [moved, next, last] = [index, index + 1, alternatives.length - 1].map((i) =>
    writer.extentOf(alternatives[i]),
  );
  const isNeedless = textOf(last).replace(/\s/g, '') === writer.empty;
  if (isNeedless && index === alternatives.length - 2) {
    yield rewrite.removeAlternative(alternatives[index + 1]).finish('Remove the needless empty alternative');
    return;
  }
  const text = rewrite.copy(moved);
  rewrite.replaceText({ ...moved, end: next.start }, '');
  // It takes the place of an empty last alternative, which it would hide.
  if (isNeedless) rewrite.replaceText(last, text);
  else rewrite.replaceText({ ...last, start: last.end }, barBefore(document, last, writer.bar) + text);
  yield rewrite.finish('Move this alternative to the end');
};

/** `{ [ x ] }` and `( ( x )* )+` match what `{ x }` does. */
export const simplifyEmptyLoop: Fixer = function* (document, { at }) {
  const outer = ruleGraph(document.analysis).nodes.find(
    (node) => node.kind === 'repeat' && node.expression.at === at,
  );
  const rule = ruleAt(document, at);
  // In a left-recursive rule, the body may be empty only because the repeat is.
  if (!outer || !rule || leftRecursion(document.analysis).rules.has(outer.rule)) return;
  const rewrite = new Rewrite(document, rule);
  let [inner] = outer.children;
  const isPlain = ({ expression }: GraphNode): boolean =>
    rewrite.writer.extentOf(expression) === expression.at;
  while (inner.expression.kind === 'group' && !inner.expression.hasHandlers && isPlain(inner))
    [inner] = inner.children;
  if (outer.max === 1 && !inner.lookahead && !holdsCode(inner.expression)) {
    yield rewrite
      .replace(at, written(outer.children[0].expression), 'item')
      .finish('Remove the needless option');
  } else if (outer.max === Infinity && inner.kind === 'repeat' && inner.min === 0 && isPlain(inner)) {
    yield rewrite
      .replace(at, { kind: 'loop', body: written(inner.children[0].expression) }, 'item')
      .finish('Repeat the inner part itself');
  } else if (outer.max === Infinity && inner.expression.kind === 'choice' && !inner.expression.isOrdered) {
    const once = (node: GraphNode): Expression =>
      (node.kind === 'repeat' && node.min === 0 && isPlain(node) ? node.children[0] : node).expression;
    const body = choiceOf(inner.children.map((alternative) => written(once(alternative))));
    yield rewrite
      .replace(at, { kind: 'loop', body: body.kind === 'option' ? body.body : body }, 'item')
      .finish('Let every alternative take something');
  }
};
