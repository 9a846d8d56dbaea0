import { DEFAULT_STATE } from '../../grammar/grammar';
import { type Analysis, fact } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets } from '../first';
import { followSets } from '../follow';
import { type GraphNode, ruleGraph } from '../graph';
import { isKeyword, lexicalState } from './lexical-states';
import { comparisons } from './lexer-fact';
import { tokenPatterns } from './patterns';
import { shapeOf } from './shapes';
import type { Terminal } from './terminal';
import { terminals } from './terminals';

/** Two token rules that match one text, and a decision that hangs on which of them it is. */
export interface Confusion {
  readonly earlier: Terminal;
  readonly later: Terminal;
  readonly text: string;
  readonly decision: GraphNode;
}

export interface Confusions {
  readonly found: readonly Confusion[];
  /** The token that took the budget, if the tokens were not all compared. */
  readonly culprit?: Terminal;
}

/** Of many tokens that match one text, only so many are paired with all the others. */
const LEADERS = 8;
/** How many times a pair may be tried at a decision. */
const MAX_TRIALS = 2_000_000;

/** The token rules of an inferred lexer that cannot be told apart where it matters. */
export const confusions = fact((analysis): Confusions => {
  if (analysis.grammar.semantics.lexer !== 'inferred') return { found: [] };
  const compiled = tokenPatterns(analysis);
  const known = terminals(analysis);
  // A rule for any one character is meant to overlap the rest.
  const isAnyCharacter = (token: Terminal): boolean =>
    compiled.of(token).term.set !== undefined && shapeOf(analysis, token).isCatchAll;
  const tokens = known.all.filter((token) => token.rule && !isAnyCharacter(token));
  const terms = tokens.map((token) => compiled.of(token).term);
  const survey = comparisons(analysis).survey(terms, LEADERS);
  let culprit = survey.culprit === undefined ? undefined : tokens[survey.culprit];
  const open = new Set(
    survey.meetings
      // A list of words beside an open-ended token is a list of keywords.
      .filter(
        ({ earlier, later, text }) => terms[earlier].isFinite === terms[later].isFinite || !isKeyword(text),
      )
      .map(({ earlier, later, text }) => ({ earlier: tokens[earlier], later: tokens[later], text })),
  );

  const found: Confusion[] = [];
  let trials = 0;
  for (const decision of ruleGraph(analysis).decisions) {
    if (!open.size) break;
    const { expression, rule } = decision;
    if (known.roleOf(rule.name) !== 'syntax' || (expression.kind === 'choice' && expression.isOrdered))
      continue;
    const ways = waysOn(analysis, decision);
    trials += open.size * ways.length;
    if (trials > MAX_TRIALS) {
      culprit ??= [...open][0].later;
      break;
    }
    for (const pair of open) {
      if (!dividesWays(ways, pair.earlier, pair.later)) continue;
      open.delete(pair);
      const text = unreserved(analysis, pair);
      if (text) found.push({ ...pair, text, decision });
    }
  }
  return { found, culprit };
});

/** The terminals that each way on from a decision can start with. */
function waysOn(analysis: Analysis, decision: GraphNode): BitSet[] {
  const first = firstSets(analysis);
  const after = (): BitSet => followSets(analysis).of(decision);
  if (decision.kind === 'repeat') return [first.of(decision.children[0]), after()];
  return decision.children.map((way) => (way.isNullable ? first.of(way).addAll(after()) : first.of(way)));
}

/** One way starts with one of them, and another with the other. */
function dividesWays(ways: readonly BitSet[], a: Terminal, b: Terminal): boolean {
  return (
    ways.some((way) => way.has(a.id) && !way.has(b.id)) && ways.some((way) => way.has(b.id) && !way.has(a.id))
  );
}

function unreserved(
  analysis: Analysis,
  { earlier, later, text }: Omit<Confusion, 'decision'>,
): string | undefined {
  if (!isKeyword(text)) return text;
  const areBothOffered = (offered: readonly Terminal[]): boolean =>
    offered.includes(earlier) && offered.includes(later);
  return lexicalState(analysis, DEFAULT_STATE)?.sharedText(earlier, later, areBothOffered);
}
