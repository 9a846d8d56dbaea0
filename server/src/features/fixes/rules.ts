import { ruleDefinitions } from '../../analysis/definitions';
import { ruleGraph } from '../../analysis/graph';
import { leftRecursion } from '../../analysis/left-recursion';
import { withoutLeftRecursion } from '../../analysis/rewrites/left-recursion';
import { unusedRules } from '../../analysis/unused';
import { list } from '../../checks/wording';
import { holdsCode } from '../../grammar/code';
import { written } from '../../grammar/draft';
import { Rewrite } from '../rewriting/rewrite';
import { removal } from '../rewriting/text';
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
  if (!draft) return;
  const [first, ...others] = rule.definitions;
  const rewrite = new Rewrite(document, first);
  rewrite.replace(rewrite.writer.extentOf(first.body), draft, 'body');
  for (const other of others) rewrite.remove(other.at);
  yield rewrite.finish(`Rewrite ${rule.name} without left recursion`);
};

export const joinDuplicate: Fixer = function* (document, { at }) {
  const duplicate = ruleAt(document, at);
  const [first] = ruleDefinitions(document.analysis).get(duplicate?.name ?? '') ?? [];
  if (!duplicate || [first, duplicate].some((rule) => rule.isBroken || rule.carriesCode)) return;
  const rewrite = new Rewrite(document, first);
  const { writer } = rewrite;
  const end = writer.extentOf(first.body);
  const added = ` ${writer.bar} ${rewrite.write(written(duplicate.body), 'body')}`;
  yield rewrite
    .replaceText({ ...end, start: end.end }, added)
    .remove(duplicate.at)
    .finish('Add these alternatives to the first definition');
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
  const isPlain = ({ expression }: typeof inner): boolean =>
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
  }
};
