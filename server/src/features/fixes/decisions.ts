import { firstSets } from '../../analysis/first';
import type { GraphNode } from '../../analysis/graph';
import { factored, itemsOf, sharedLength } from '../../analysis/rewrites/common-prefix';
import { written } from '../../grammar/draft';
import type { Fix } from '../../grammar/grammar';
import { writerOf } from '../../notations/writers';
import type { Document } from '../../workspace/document';
import { Rewrite } from '../rewriting/rewrite';
import { insertBefore } from '../rewriting/text';
import { decisionOf, type Fixer, ruleAt } from './fixer';
import { scanOf } from './scan';

/** For a conflict, a short lookahead or an ambiguity. */
export const settleDecision: Fixer = function* (document, finding) {
  const decision = decisionOf(document, finding);
  if (!decision) return;
  const [earlier, later] = finding.alternatives?.[0] ?? [0];
  const taken = decision.children[earlier];
  const rival = later === undefined ? undefined : decision.children[later];
  const { outcome = 'contained', prefix = [] } = finding.settlement ?? {};
  const canSteer = document.grammar.semantics.decisions === 'predictive' && !taken.lookahead?.isSemantic;

  if (canSteer && outcome === 'settled') yield steer(document, taken, `${prefix.length + 1}`);
  if (rival) yield* factor(document, decision, taken);
  if (!canSteer || outcome === 'settled') return;
  if (outcome !== 'contained') {
    const scan = scanOf(taken, distinguishingLength(document, taken, rival));
    if (scan) yield steer(document, taken, scan);
  } else if (rival && finding.code !== 'ambiguity' && !rival.isNullable)
    yield* tryRivalFirst(document, taken, rival);
  else if (!taken.lookahead) {
    yield { ...steer(document, taken, '1'), title: "Keep the parser's choice with LOOKAHEAD(1)" };
  }
};

function steer({ reading }: Document, { lookahead, expression }: GraphNode, argument: string): Fix {
  const text = `LOOKAHEAD(${argument})`;
  return {
    title: `${lookahead ? 'Change to' : 'Insert'} ${text.length > 60 ? `${text.slice(0, 58)}…)` : text}`,
    edits: [
      lookahead
        ? { at: lookahead.at, text }
        : insertBefore(writerOf(reading).extentOf(expression), `${text} `),
    ],
  };
}

/** How many of its items tell an alternative from all later ones: those it shares, and one that only it starts with. */
function distinguishingLength(
  { analysis }: Document,
  taken: GraphNode,
  rival: GraphNode | undefined,
): number {
  const first = firstSets(analysis);
  const nodesOf = (node: GraphNode): GraphNode[] => {
    const items = itemsOf(node.expression);
    return [node, ...node.children].filter(({ expression }) => items.includes(expression));
  };
  const own = nodesOf(taken);
  const rivals = taken.parent?.children
    .slice(taken.index + 1)
    .filter((other) => first.startsWithAny(other, first.of(taken)));
  if (!rival || !rivals?.length) return Infinity;
  const length = sharedLength([taken, ...rivals].map(({ expression }) => itemsOf(expression)));
  const [next, ...others] = [own, ...rivals.map(nodesOf)].map((items) => items.at(length));
  const differs = (other: GraphNode | undefined): boolean =>
    !!next && !!other && !next.isNullable && !other.isNullable && !first.startsWithAny(other, first.of(next));
  return others.every(differs) ? length + 1 : Infinity;
}

function* factor(document: Document, { expression }: GraphNode, taken: GraphNode): Generator<Fix> {
  const factoring = expression.kind === 'choice' ? factored(expression, taken.expression) : undefined;
  const rule = factoring && ruleAt(document, factoring.merged[0].at);
  if (!factoring || !rule) return;
  const [first, ...others] = factoring.merged;
  const rewrite = new Rewrite(document, rule);
  rewrite.replace(rewrite.writer.extentOf(first), factoring.draft, 'body');
  for (const other of others) rewrite.removeAlternative(other);
  yield rewrite.finish('Factor out the common prefix');
}

/** The earlier alternative is a prefix of the later, which must therefore be tried, in full, before it. */
function* tryRivalFirst(document: Document, taken: GraphNode, rival: GraphNode): Generator<Fix> {
  const rule = ruleAt(document, taken.expression.at);
  const scan = rival.lookahead ? '' : scanOf(rival, Infinity);
  if (!rule || scan === undefined) return;
  const rewrite = new Rewrite(document, rule);
  const place = rewrite.writer.extentOf(taken.expression);
  const moved = `${scan && `LOOKAHEAD(${scan}) `}${rewrite.copy(rewrite.writer.extentOf(rival.expression))}`;
  rewrite.replaceText({ ...place, end: place.start }, `${moved} | `).removeAlternative(rival.expression);
  yield rewrite.finish('Try the longer alternative first');
}

export const moveAlternativeLast: Fixer = function* (document, finding) {
  const decision = decisionOf(document, finding);
  const index = finding.alternatives?.[0][0];
  const rule = ruleAt(document, finding.at);
  if (!decision || index === undefined || !rule) return;
  const rewrite = new Rewrite(document, rule);
  const [moved, next, last] = [index, index + 1, decision.children.length - 1].map((i) =>
    rewrite.writer.extentOf(decision.children[i].expression),
  );
  const text = rewrite.write(written(decision.children[index].expression), 'body');
  rewrite
    .replaceText({ ...moved, end: next.start }, '')
    .replaceText({ ...last, start: last.end }, ` | ${text}`);
  yield rewrite.finish('Move this alternative to the end');
};
