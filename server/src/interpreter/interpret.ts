import type { Analysis } from '../analysis/analysis';
import { type GraphRule, ruleGraph } from '../analysis/graph';
import type { Terminal } from '../analysis/tokens/terminal';
import { terminals } from '../analysis/tokens/terminals';
import { parseFirstFit } from './first-fit/parser';
import { parseGenerally } from './general-run';
import type { Outcome } from './outcome';
import { parsePredictively } from './predictive/parser';
import { matchToken } from './token-run';

/** What a run starts from. */
export type Entry =
  | { readonly kind: 'rule'; readonly name: string; readonly rule: GraphRule }
  | { readonly kind: 'token'; readonly name: string; readonly terminal: Terminal };

const PARSERS = { predictive: parsePredictively, 'first-fit': parseFirstFit, general: parseGenerally };
const BASE_STEPS = 5_000_000;
const STEPS_PER_CHARACTER = 200;

export function entryOf(analysis: Analysis, name: string): Entry | undefined {
  const known = terminals(analysis);
  const rule = ruleGraph(analysis).byName.get(name);
  if (rule && known.roleOf(name) === 'syntax') return { kind: 'rule', name, rule };
  const { ignoresCase } = analysis.grammar.semantics;
  const part = rule && { id: -1, name, label: name, pattern: known.patternOf(name), ignoresCase };
  const terminal = known.named(name) ?? part;
  return terminal?.pattern && { kind: 'token', name, terminal };
}

/** Runs a grammar on a whole sample, the way that its notation's tool would. */
export function interpret(
  analysis: Analysis,
  entry: Entry,
  sample: string,
  steps: number = BASE_STEPS + STEPS_PER_CHARACTER * sample.length,
): Outcome {
  if (entry.kind === 'token') return matchToken(analysis, entry.terminal, sample);
  return PARSERS[analysis.grammar.semantics.decisions](analysis, entry.rule, sample, steps);
}
