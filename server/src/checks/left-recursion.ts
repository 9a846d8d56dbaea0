import type { GraphNode } from '../analysis/graph';
import { type Cycle, leftRecursion } from '../analysis/left-recursion';
import type { Semantics } from '../grammar/grammar';
import type { Check } from './check';
import { chain, list } from './wording';

const MAX_RELATED = 20;

export const leftRecursive: Check = function* ({ analysis, grammar: { semantics } }) {
  if (!semantics.checksSanity) return;
  for (const cycle of leftRecursion(analysis).cycles) {
    const [first, ...others] = cycle;
    yield {
      code: 'left-recursion',
      severity: semantics.lookahead > 0 ? 'error' : undefined,
      at: first.expression.at,
      message: `${describe(cycle)} ${consequence(semantics)}`,
      related: [
        { at: first.rule.definitions[0].nameAt, message: `${first.rule.name} is defined here` },
        ...others.slice(0, MAX_RELATED).map((call) => ({
          at: call.expression.at,
          message: `${call.rule.name} starts with ${call.target?.name}`,
        })),
      ],
    };
  }
};

function describe(cycle: Cycle): string {
  const { name } = cycle[0].rule;
  const path = chain([...cycle.map((call) => call.rule.name), name], 16);
  const empty = [...new Set(cycle.flatMap(emptyRulesBefore))];
  const since = empty.length ? `, since ${list(empty)} can be empty` : '';
  return `Left recursion: ${name} can start with itself (${path})${since}.`;
}

function emptyRulesBefore(call: GraphNode): string[] {
  const names: string[] = [];
  for (let node = call; node.parent; node = node.parent) {
    if (node.parent.kind !== 'sequence') continue;
    for (const { target } of node.parent.children.slice(0, node.index)) if (target) names.push(target.name);
  }
  return names;
}

function consequence({ decisions, lookahead }: Semantics): string {
  if (decisions !== 'general') return 'The parser would recurse without reading a token: use a loop instead.';
  return lookahead
    ? `An LL(${lookahead}) parser cannot run it: use a loop instead.`
    : 'Only top-down parsers mind.';
}
