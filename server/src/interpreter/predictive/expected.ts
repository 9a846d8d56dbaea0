import type { Analysis } from '../../analysis/analysis';
import { firstSets } from '../../analysis/first';
import { type Terminal, UNKNOWN } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { Rejection } from '../outcome';
import type { Test } from './decisions';
import type { Input } from './input';
import { LookaheadScanner, type MissListener } from './scan';

export interface Failure {
  readonly position: number;
  /** The token that the parser was about to read, unless it failed at a choice. */
  readonly wanted: Terminal | undefined;
  /** The tests that failed at this position. */
  readonly tests: readonly Test[];
}

/** Says what would have let the parser go on. Where a lookahead got further than it, the slip is there. */
export function explain(analysis: Analysis, input: Input, { position, wanted, tests }: Failure): Rejection {
  const first = firstSets(analysis);
  let [furthest, expected] = [position, first.emptySet()];
  if (wanted) expected.add(wanted.id);
  for (const test of tests) {
    if (test.first) expected.addAll(test.first);
    else if (!test.scan) first.addTo(expected, test.branch);
  }
  const onMiss: MissListener = (terminal, at) => {
    if (at > furthest) [furthest, expected] = [at, first.emptySet()];
    if (at === furthest) first.addTo(expected, terminal);
  };
  const scanner = new LookaheadScanner(analysis, input, () => true, onMiss);
  for (const { scan, condition } of tests) {
    const before = { furthest, expected: expected.copy() };
    // A scan that matches was overruled by its condition, and says nothing about the slip.
    if (scan && scanner.matches(scan.node, position, scan.amount) && condition)
      ({ furthest, expected } = before);
  }
  expected.delete(UNKNOWN.id);
  const { all } = terminals(analysis);
  return { found: input.at(furthest), expected: expected.members().map((id) => all[id]) };
}
