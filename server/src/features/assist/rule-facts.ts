import type { Analysis } from '../../analysis/analysis';
import type { BitSet } from '../../analysis/bit-set';
import { firstSets } from '../../analysis/first';
import { followSets, forEachNext } from '../../analysis/follow';
import { type GraphRule, ruleGraph } from '../../analysis/graph';
import { shortestSentences } from '../../analysis/shortest';
import { startRule } from '../../analysis/start';
import { END_OF_INPUT, UNKNOWN } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import { type Block, codeList, fact, type Inline } from './markup';

const MOST_LISTED = 12;
const LONGEST_SENTENCE = 30;

/** Whether a rule can be empty, what starts and follows it, and its shortest sentence. */
export function ruleFacts(analysis: Analysis, name: string): Block[] {
  const rule = ruleGraph(analysis).byName.get(name);
  if (!rule) return [];
  const { body } = rule;
  const first = listOf(analysis, firstSets(analysis).of(body), false);
  const follow = listOf(analysis, followSets(analysis).ofRule(rule), canEndInput(analysis, rule));
  const following = follow.length > 0 ? [fact('Followed by', ...follow)] : [];
  if (body.kind === 'unknown') return [['The grammar does not say what it matches.'], ...following];

  const sentence = shortestSentences(analysis).of(body) ?? [];
  const isUnknown = sentence.length > 0 && sentence.every((terminal) => terminal === UNKNOWN);
  const labels = sentence.slice(0, LONGEST_SENTENCE).map(({ label }) => label);
  const code = labels.join(' ') + (labels.length < sentence.length ? ' …' : '');
  return [
    fact('Can be empty', body.isNullable ? 'yes' : isUnknown ? 'not known' : 'no'),
    ...(first.length > 0 ? [fact('Starts with', ...first)] : []),
    ...following,
    ...(code && !isUnknown ? [fact('Shortest sentence', { code })] : []),
  ];
}

function listOf(analysis: Analysis, set: BitSet, canEnd: boolean): Inline[] {
  const members = set.members().map((id) => terminals(analysis).all[id]);
  const labels = members
    .filter((each) => each !== UNKNOWN && each !== END_OF_INPUT)
    .map(({ label }) => label);
  const others = [
    ...(canEnd || set.has(END_OF_INPUT.id) ? ['the end of the input'] : []),
    ...(set.has(UNKNOWN.id) ? ['text that the grammar does not describe'] : []),
  ];
  return codeList(labels, 'or', MOST_LISTED, others);
}

/** Whether the rule can stand at the very end of the start rule. */
function canEndInput(analysis: Analysis, rule: GraphRule): boolean {
  const enclosing = new Set([rule]);
  for (const { name, callers } of enclosing) {
    // A start rule that ends with EOF has had the end already.
    if (name === startRule(analysis)) return !endsWithEnd(analysis, name);
    for (const call of callers) if (forEachNext(call, () => undefined)) enclosing.add(call.rule);
  }
  return false;
}

function endsWithEnd(analysis: Analysis, name: string): boolean {
  const { nodes } = ruleGraph(analysis);
  return nodes.some((node) => node.terminal === END_OF_INPUT && node.rule.name === name);
}
