import { DEFAULT_STATE } from '../../grammar/grammar';
import { type Analysis, fact } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets } from '../first';
import { followSets } from '../follow';
import { type GraphNode, ruleGraph } from '../graph';
import { ruleUses } from '../start';
import { isKeyword, lexicalState } from './lexical-states';
import { comparisons, lexerFact } from './lexer-fact';
import { tokenPatterns } from './patterns';
import { shapeOf } from './shapes';
import type { Terminal } from './terminal';
import { terminals } from './terminals';
import { tokenRules } from './token-rules';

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
/** One or two rules may only say what the lexer skips. */
const RULES_WITH_BLANKS = 3;
/** How many times a pair may be tried at a decision. */
const MAX_TRIALS = 2_000_000;

/** The token rules of an inferred lexer that cannot be told apart where it matters. */
export const confusions = fact((analysis): Confusions => {
  if (analysis.grammar.semantics.lexer !== 'inferred') return { found: [] };
  if (spellsItsBlanks(analysis)) return { found: [] };
  const known = terminals(analysis);
  const overlaps = overlappingTokens(analysis);
  const open = new Set(overlaps.pairs);
  let { culprit } = overlaps;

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

const overlappingTokens = lexerFact((analysis) => {
  const compiled = tokenPatterns(analysis);
  // A rule for any one character is meant to overlap the rest.
  const isAnyCharacter = (token: Terminal): boolean =>
    compiled.of(token).term.set !== undefined && shapeOf(analysis, token).isCatchAll;
  const tokens = terminals(analysis).all.filter((token) => token.rule && !isAnyCharacter(token));
  const terms = tokens.map((token) => compiled.of(token).term);
  const { culprit, meetings } = comparisons(analysis).survey(terms, LEADERS);
  const pairs = meetings
    // A list of words beside an open-ended token is a list of keywords.
    .filter(
      ({ earlier, later, text }) => terms[earlier].isFinite === terms[later].isFinite || !isKeyword(text),
    )
    .map(({ earlier, later, text }) => ({ earlier: tokens[earlier], later: tokens[later], text }));
  return { pairs, culprit: culprit === undefined ? undefined : tokens[culprit] };
});

/** A grammar that says where its spaces go, or is built on its notation's characters, is run without a lexer. */
function spellsItsBlanks(analysis: Analysis): boolean {
  const { rules, builtInRules } = analysis.grammar;
  if (builtInRules.length > 0) return true;
  if (rules.some((rule) => rule.isDeclaredToken)) return false;
  const { names, used } = ruleUses(analysis);
  const { roles, isBlank } = tokenRules(analysis);
  const users = names.filter(
    (_, id) => roles[id] === 'syntax' && !isBlank[id] && used[id].some((target) => isBlank[target]),
  );
  return users.length >= RULES_WITH_BLANKS;
}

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
