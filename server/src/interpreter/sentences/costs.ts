import { type Analysis, fact } from '../../analysis/analysis';
import { type GraphNode, type GraphRule, ruleGraph } from '../../analysis/graph';
import { endlessKnots } from '../../analysis/productive';
import { declaredTerminals } from '../../analysis/tokens/declared';
import { sampleText } from '../../analysis/tokens/samples';
import { END_OF_INPUT, type Terminal } from '../../analysis/tokens/terminal';
import { initialStateOf } from '../../grammar/grammar';
import { reachedNodes } from '../reach';
import { solveSizes } from '../sizes';

/** A call costs a little, so that the cheapest way through a rule never leads back to it. */
const CALL_COST = 0.01;
/** JAVACODE is run as if it read nothing, which is seldom right. */
const CODE_COST = 50;
/** A node with no cheaper sentence counts as having none. */
const MAX_COST = 2000;

/** The lexical states that the grammar itself, with no action, can enter. */
const enteredStates = fact((analysis): ReadonlySet<string> => {
  const states = new Set([initialStateOf(analysis.grammar)]);
  const switches = analysis.grammar.tokens.filter(({ nextState }) => nextState);
  for (const state of states) {
    for (const token of switches)
      if (declaredTerminals(analysis).statesOf(token).includes(state))
        states.add(token.nextState?.name ?? state);
  }
  return states;
});

export function canSpell(analysis: Analysis, terminal: Terminal): boolean {
  const { definition } = terminal;
  const states = definition
    ? declaredTerminals(analysis).statesOf(definition)
    : [initialStateOf(analysis.grammar)];
  if (!states.some((state) => enteredStates(analysis).has(state))) return false;
  return terminal === END_OF_INPUT || Boolean(sampleText(analysis, terminal));
}

/** By node id, about the tokens in its shortest sentence that can be written down; Infinity if there is none. */
export const sentenceCosts = fact((analysis): Float64Array => {
  const costOf = (node: GraphNode, costs: Float64Array): number => {
    const { terminal, target, children } = node;
    if (terminal) return canSpell(analysis, terminal) ? 1 : node.isNullable ? 0 : Infinity;
    if (target) return costs[target.body.id] + CALL_COST;
    if (node.expression.kind === 'unknown' && node.expression.reason === 'code') return CODE_COST;
    if (node.kind === 'unknown') return Infinity;
    if (node.kind === 'choice')
      return children.reduce((least, { id }) => Math.min(least, costs[id]), Infinity);
    const round = children.reduce((sum, { id }) => sum + costs[id], 0);
    return node.min && node.min * (node.min > 1 ? round + CALL_COST : round);
  };
  return solveSizes(ruleGraph(analysis), (node, costs) => {
    const cost = costOf(node, costs);
    return cost > MAX_COST ? Infinity : cost;
  });
});

/** By node id, the least that a sentence of `start` costs around the node. */
export function contextCosts(analysis: Analysis, start: GraphRule): Float64Array {
  const costs = sentenceCosts(analysis);
  const around = new Float64Array(costs.length).fill(Infinity);
  const pending = new Map([[start, 0]]);
  const visit = (node: GraphNode, cost: number): void => {
    if (costs[node.id] === Infinity) return;
    around[node.id] = cost;
    const { target } = node;
    if (target && !node.terminal && cost + CALL_COST < (pending.get(target) ?? around[target.body.id]))
      pending.set(target, cost + CALL_COST);
    for (const child of node.max > 0 ? node.children : []) {
      const beside = node.kind === 'sequence' ? Math.max(0, costs[node.id] - costs[child.id]) : 0;
      visit(child, cost + beside);
    }
  };
  for (const [rule, cost] of pending) {
    pending.delete(rule);
    if (cost < around[rule.body.id]) visit(rule.body, cost);
  }
  return around;
}

/** What keeps the sentences of a rule from being written down: leaves that have no text, and rules that never end. */
export function obstaclesFor(analysis: Analysis, start: GraphRule): GraphNode[] {
  const costs = sentenceCosts(analysis);
  const endless = new Set(endlessKnots(analysis).map(([{ body }]) => body));
  const isTextless = (node: GraphNode): boolean =>
    (node.terminal !== undefined || node.kind === 'unknown') && costs[node.id] === Infinity;
  return reachedNodes(analysis, start, false).filter((node) => endless.has(node) || isTextless(node));
}
