import { type ShortLookahead, shortLookaheads } from '../../analysis/lookahead/short-lookahead';
import { UNKNOWN } from '../../analysis/tokens/terminal';
import { LookaheadScanner } from '../../interpreter/predictive/scan';
import type { Document } from '../../workspace/document';
import type { Check, Finding } from '../check';
import { clashOf, nounOf, show, withExample } from './places';
import { remedy } from './remedy';

export const insufficientLookahead: Check = (document) =>
  document.grammar.semantics.decisions === 'predictive'
    ? shortLookaheads(document.analysis)
        .filter((found) => isPassed(document, found))
        .map((found) => describe(document, found))
    : [];

const SCAN_STEPS = 10_000;

/** The witness is some way through the branch. JavaCC's scan never backs out of an option, so it may miss that way. */
function isPassed({ analysis }: Document, { taken, amount, witness }: ShortLookahead): boolean {
  const input = { stepsLeft: SCAN_STEPS, idAt: (position: number) => witness[position] ?? UNKNOWN.id };
  return new LookaheadScanner(analysis, input, () => true).matches(taken.node, 0, amount, false);
}

function describe(document: Document, found: ShortLookahead): Finding {
  const { decision, taken, rival, amount, witness, hidesRival, settlement } = found;
  const {
    at,
    related,
    decision: expression,
    alternatives,
  } = clashOf(document.analysis, decision, taken, rival, witness);
  const { lookahead } = taken.node;
  const culprit = lookahead ? `LOOKAHEAD(${amount})` : `The option LOOKAHEAD = ${amount}`;
  const other = rival.isExit
    ? 'what follows'
    : `the alternative on line ${document.lineOf(rival.node.expression.at)}`;
  const effect = `${show(document.analysis, witness)} belongs to ${other}, but enters this ${nounOf(decision)} and fails`;
  const isCountToBlame = settlement.outcome !== 'contained';
  const advice =
    settlement.outcome === 'unknown'
      ? ''
      : ` ${decision.kind === 'repeat' && !isCountToBlame ? 'No number of tokens settles it: scan for what must follow the body too.' : remedy(settlement, decision)}`;
  const finding: Finding = {
    code: 'insufficient-lookahead',
    severity: hidesRival ? 'warning' : 'info',
    at: lookahead?.at ?? at,
    message: `${culprit} ${isCountToBlame ? 'is too short' : 'cannot decide this'}: ${effect}.${hidesRival ? ' That alternative can never be taken.' : ''}${advice}`,
    related,
    decision: expression,
    alternatives,
    settlement,
  };
  return withExample(finding, document.analysis, rival, witness);
}
