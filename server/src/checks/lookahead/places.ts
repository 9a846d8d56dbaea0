import type { Analysis } from '../../analysis/analysis';
import type { GraphNode } from '../../analysis/graph';
import { sentenceThrough } from '../../analysis/lookahead/example';
import { type Route, routeOf } from '../../analysis/lookahead/routes';
import type { Settlement } from '../../analysis/lookahead/settlement';
import type { Branch } from '../../analysis/lookahead/walker';
import { END_OF_INPUT } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { Place } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Example, Finding } from '../check';
import { chain, labels, spelling } from '../wording';

/** From a node's start to the end of the first thing in it that reads input: an alternative may run for pages. */
export function headOf(node: GraphNode): Span {
  let head = node;
  while (head.children.length) {
    head =
      head.children.find((child) => child.kind !== 'guard' && child.expression.kind !== 'action') ??
      head.children[0];
  }
  const { at } = node.expression;
  return node.kind === 'repeat' && at.end - at.start < 60
    ? at
    : { ...at, end: Math.max(at.start, head.expression.at.end) };
}

export function nounOf(decision: GraphNode): 'alternative' | 'option' | 'loop' {
  return decision.kind === 'choice' ? 'alternative' : decision.max > 1 ? 'loop' : 'option';
}

export function show(analysis: Analysis, ids: readonly number[]): string {
  return labels(ids.map((id) => terminals(analysis).all[id]));
}

/** Where no count of tokens helps, the first few say enough. */
export function showPrefix(analysis: Analysis, { outcome, prefix }: Settlement): string {
  return outcome === 'beyond' ? `${show(analysis, prefix.slice(0, 3))} …` : show(analysis, prefix);
}

/** What every finding about two branches holds: where they are, and how each comes to read the same token. */
export function clashOf(
  analysis: Analysis,
  decision: GraphNode,
  taken: Branch,
  rival: Branch,
  prefix: readonly number[],
): Pick<Finding, 'at' | 'related' | 'decision' | 'alternatives'> & { via: string } {
  const isChoice = decision.kind === 'choice';
  const routes = [taken, rival].map((branch) =>
    prefix.length ? routeOf(analysis, branch, prefix[0]) : undefined,
  );
  const token = show(analysis, prefix.slice(0, 1));
  const related: Place[] = isChoice ? [{ at: headOf(rival.node), message: 'The other alternative' }] : [];
  routes.forEach((route, side) => {
    if (!route || !(route.isAfterDecision || route.path.length > 1)) return;
    const who =
      side === 0 ? `This ${nounOf(decision)}` : route.isAfterDecision ? 'What follows' : 'The other';
    related.push({
      at: route.path[route.path.length - 1].expression.at,
      message: `${who} reads ${token} here${byWayOf(route, ', ')}`,
    });
  });
  const [own, other] = routes.map((route) => (route ? byWayOf(route, '') : ''));
  const rivalNoun = routes[1]?.isAfterDecision ? 'what follows' : 'the other';
  const ways = [
    own && `this ${nounOf(decision)} reads ${token} ${own}`,
    other && `${rivalNoun} reads ${own ? 'it' : token} ${other}`,
  ];
  const via = ways.filter(Boolean).join('; ');
  return {
    at: headOf(isChoice ? taken.node : decision),
    related,
    decision: decision.expression,
    alternatives: isChoice ? [[taken.node.index, rival.node.index]] : undefined,
    via: via && ` ${via[0].toUpperCase()}${via.slice(1)}.`,
  };
}

/** Adds the sentence that takes the rival branch. It is found only when it is asked for, which keeps typing quick. */
export function withExample(
  finding: Finding,
  analysis: Analysis,
  rival: Branch,
  prefix: readonly number[],
): Finding {
  return {
    ...finding,
    get example(): Example | undefined {
      const sentence = sentenceThrough(analysis, rival, prefix);
      const tokens = sentence?.tokens.filter((token) => token !== END_OF_INPUT).map(spelling);
      return sentence && tokens && { rule: sentence.rule.name, tokens };
    },
  };
}

function byWayOf({ returns, path }: Route, lead: string): string {
  const entered = path.flatMap((node) => (node.target && !node.terminal ? [node.target.name] : []));
  const parts = [
    returns.length ? `in ${returns[returns.length - 1].rule.name}` : '',
    entered.length ? `through ${chain(entered, 5)}` : '',
  ];
  const text = parts.filter(Boolean).join(' ');
  return text && lead + text;
}
