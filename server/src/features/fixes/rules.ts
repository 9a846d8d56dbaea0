import { ruleDefinitions } from '../../analysis/definitions';
import { type GraphRule, ruleGraph } from '../../analysis/graph';
import { leftRecursion } from '../../analysis/left-recursion';
import { withoutLeftRecursion } from '../../analysis/rewrites/left-recursion';
import { startRule } from '../../analysis/start';
import { unusedRules } from '../../analysis/unused';
import { list } from '../../checks/wording';
import { fromDraft } from '../../grammar/build';
import type { Draft } from '../../grammar/draft';
import { type Expression, partsOf, referencesIn } from '../../grammar/expression';
import { mentionsOf, type Rule } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { textOf } from '../../syntax/tree';
import { Rewrite } from '../rewriting/rewrite';
import { indentAt, removal, surroundings } from '../rewriting/text';
import { type Fixer, ruleAt } from './fixer';

export const removeUnusedRule: Fixer = function* (document, { at }) {
  const group = unusedRules(document.analysis).find(([rule]) => rule.nameAt === at);
  if (!group) return;
  const names = [...new Set(group.map(({ name }) => name))];
  yield { title: `Remove ${list(names)}`, edits: group.map((rule) => removal(document, rule.at)) };
};

export const removeLeftRecursion: Fixer = function* (document, { at }) {
  const rule = ruleGraph(document.analysis).byName.get(ruleAt(document, at)?.name ?? '');
  const draft = rule && withoutLeftRecursion(document.analysis, rule);
  // A return that ended one alternative would now end the loop after it too.
  if (!draft || rule.definitions.some(({ body }) => returnsEarly(body))) return;
  const [first, ...others] = rule.definitions;
  const rewrite = new Rewrite(document, first);
  rewrite.replace(rewrite.writer.extentOf(first.body), draft, 'body');
  for (const other of [...others, ...leftOver(document, rule, draft)]) rewrite.remove(other.at);
  yield rewrite.finish(`Rewrite ${rule.name} without left recursion`);
};

/** The other rules of the knot, if the new body leaves none of them in use. JavaCC would find conflicts by them. */
function leftOver({ analysis, grammar }: Document, rule: GraphRule, body: Draft): Rule[] {
  const knot = leftRecursion(analysis).knots.get(rule);
  if (!knot || grammar.semantics.decisions !== 'predictive') return [];
  const others = [...knot].filter((member) => member !== rule);
  const called = new Set([startRule(analysis), ...referencesIn(fromDraft(body)).map(({ name }) => name)]);
  const isUsed = ({ name, callers }: GraphRule): boolean =>
    called.has(name) || callers.some((call) => !knot.has(call.rule)) || mentionsOf(grammar, name).length > 0;
  return others.some(isUsed) ? [] : others.flatMap(({ definitions }) => definitions);
}

function returnsEarly(expression: Expression): boolean {
  if (expression.kind === 'action') return /\breturn\b/.test(textOf(expression.at));
  return partsOf(expression).some(returnsEarly);
}

export const joinDuplicate: Fixer = function* (document, { at }) {
  const duplicate = ruleAt(document, at);
  const [first] = ruleDefinitions(document.analysis).get(duplicate?.name ?? '') ?? [];
  if (!duplicate || [first, duplicate].some((rule) => rule.isBroken || rule.carriesCode)) return;
  const rewrite = new Rewrite(document, first);
  const { writer } = rewrite;
  const end = writer.extentOf(first.body);
  const text = rewrite.copy(writer.extentOf(duplicate.body)) || writer.empty;
  const last = { ...end, start: end.end };
  const fits =
    !/[\r\n]/.test(textOf(end) + text) && surroundings(document, last).before.length + text.length < 80;
  const added = `${fits ? ' ' : `\n${indentAt(document, last) || '  '}`}${writer.bar} ${text}`;
  yield rewrite
    .replaceText(last, added)
    .remove(duplicate.at)
    .finish('Add these alternatives to the first definition');
};
