import { firstSets } from '../../analysis/first';
import type { GraphNode } from '../../analysis/graph';
import { factored, itemsOf, sharedLength } from '../../analysis/rewrites/common-prefix';
import type { Fix } from '../../grammar/grammar';
import { writerOf } from '../../notations/writers';
import type { Document } from '../../workspace/document';
import { Rewrite } from '../rewriting/rewrite';
import { barBefore, insertAfter, insertBefore } from '../rewriting/text';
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
  const amount = taken.lookahead
    ? (taken.lookahead.amount ?? Infinity)
    : document.grammar.semantics.lookahead;

  if (canSteer && outcome === 'settled' && amount <= prefix.length)
    yield steer(document, taken, `${prefix.length + 1}`);
  if (rival) yield* factor(document, decision, taken);
  if (!canSteer || outcome === 'settled') return;
  if (outcome !== 'contained') {
    const scan = scanOf(itemsOf(taken.expression).slice(0, distinguishingLength(document, taken, rival)));
    if (scan) yield steer(document, taken, scan);
    return;
  }
  const isProven = finding.code === 'ambiguity';
  if (rival && !isProven && !rival.isNullable) {
    yield* tryRivalFirst(document, taken, rival);
    return;
  }
  const scan = !isProven && scanPastOption(document, decision, prefix[0]);
  if (scan) yield steer(document, taken, scan);
  if (!taken.lookahead)
    yield { ...steer(document, taken, '1'), title: "Keep the parser's choice with LOOKAHEAD(1)" };
};

/** For a CongoCC alternative that an earlier one hides, by looking at one token only. */
export const scanFurther: Fixer = function* (document, finding) {
  const decision = decisionOf(document, finding);
  const [taken, rival] = (finding.alternatives?.[0] ?? []).map((index) => decision?.children[index]);
  if (!decision || !taken || !rival || taken.isNullable) return;
  const items = itemsOf(taken.expression);
  // However far it scans, an alternative that is the start of the other fits that one's input too.
  if (sharedLength([items, itemsOf(rival.expression)]) < items.length) {
    const last = items[Math.min(distinguishingLength(document, taken, rival), items.length) - 1];
    const edits = [insertAfter(writerOf(document.reading).extentOf(last), ' =>||')];
    yield { title: 'Insert =>|| in the earlier alternative', edits };
  }
  yield* factor(document, decision, taken);
};

function steer({ reading }: Document, { lookahead, expression }: GraphNode, argument: string): Fix {
  const text = `LOOKAHEAD(${argument})`;
  const title = `${lookahead ? 'Change to' : 'Insert'} ${text.length > 60 ? `${text.slice(0, 58)}…)` : text}`;
  if (lookahead) return { title, edits: [{ at: lookahead.at, text }] };
  const at = writerOf(reading).extentOf(expression);
  // Before a bare choice it would steer the first alternative, and not the loop around them all.
  const isBare = expression.kind === 'choice';
  return {
    title,
    edits: isBare ? [insertBefore(at, `${text} ( `), insertAfter(at, ' )')] : [insertBefore(at, `${text} `)],
  };
}

/** In `[ x ] y`, where y can start as x does: x and y, which must both be there for the option to be right. */
function scanPastOption({ analysis }: Document, option: GraphNode, terminal?: number): string | undefined {
  if (option.kind !== 'repeat' || option.max !== 1 || option.parent?.kind !== 'sequence') return undefined;
  const later = option.parent.children.slice(option.index + 1);
  const needed = later.slice(0, later.findIndex(({ isNullable }) => !isNullable) + 1);
  if (terminal === undefined || !needed.some((node) => firstSets(analysis).of(node).has(terminal)))
    return undefined;
  return scanOf([...itemsOf(option.children[0].expression), ...needed.map(({ expression }) => expression)]);
}

/** How many of its items tell an alternative from all later ones: those it shares, and one that only it starts with. */
function distinguishingLength(
  { analysis }: Document,
  taken: GraphNode,
  rival: GraphNode | undefined,
): number {
  const first = firstSets(analysis);
  const nodesOf = (node: GraphNode): GraphNode[] => {
    const items = new Set(itemsOf(node.expression));
    return [node, ...node.children].filter(({ expression }) => items.has(expression));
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
  const { lookahead } = rival;
  // A count that was enough in the old order would now take the shorter one's input.
  const isKept = lookahead?.isSemantic || lookahead?.syntax;
  const scan = isKept ? '' : scanOf(itemsOf(rival.expression));
  if (!rule || scan === undefined) return;
  const rewrite = new Rewrite(document, rule);
  const { writer } = rewrite;
  const [place, whole] = [taken, rival].map(({ expression }) => writer.extentOf(expression));
  const rest = lookahead && !isKept ? { ...whole, start: lookahead.at.end } : whole;
  const moved = `${scan && `LOOKAHEAD(${scan}) `}${rewrite.copy(rest).trimStart()}`;
  rewrite.replaceText({ ...place, end: place.start }, moved + barBefore(document, whole, writer.bar));
  yield rewrite.removeAlternative(rival.expression).finish('Try the longer alternative first');
}
