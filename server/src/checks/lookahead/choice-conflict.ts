import { type Conflict, generalConflicts, predictiveConflicts } from '../../analysis/lookahead/conflicts';
import type { Document } from '../../workspace/document';
import type { Check, Finding } from '../check';
import { clashOf, nounOf, show, showPrefix, withExample } from './places';
import { remedy } from './remedy';

export const choiceConflict: Check = (document) =>
  conflictsOf(document).map((conflict) => describe(document, conflict));

function conflictsOf({ analysis, grammar: { semantics } }: Document): readonly Conflict[] {
  if (semantics.decisions === 'predictive') return predictiveConflicts(analysis);
  if (semantics.decisions !== 'general' || !semantics.lookahead) return [];
  return generalConflicts(analysis);
}

function describe(document: Document, conflict: Conflict): Finding {
  const { decision, taken, rival, prefix } = conflict;
  const { via, ...clash } = clashOf(document.analysis, decision, taken, rival, prefix);
  const other = rival.isExit
    ? 'what follows it'
    : `the one on line ${document.lineOf(rival.node.expression.at)}`;
  const shared = prefix.length ? `start with ${showPrefix(document.analysis, conflict)}` : 'be empty';
  const message = conflict.isPhantom
    ? phantom(document, conflict)
    : `Choice conflict: this ${nounOf(decision)} and ${other} can both ${shared}${shared.endsWith('…') ? '' : '.'} ${advice(document, conflict)}${via}`;
  return withExample(
    { code: 'choice-conflict', message, settlement: conflict, ...clash },
    document.analysis,
    rival,
    prefix,
  );
}

function advice({ grammar: { semantics } }: Document, conflict: Conflict): string {
  const { lookahead } = conflict.taken.node;
  const isSteered = lookahead?.syntax || lookahead?.isSemantic;
  const isLongEnough =
    conflict.outcome === 'settled' && conflict.prefix.length < (lookahead?.amount ?? semantics.lookahead);
  return semantics.forcesLookaheadCheck && (isSteered || isLongEnough)
    ? 'Its lookahead decides, but FORCE_LA_CHECK makes JavaCC warn all the same.'
    : remedy(conflict, conflict.decision, semantics.decisions === 'general');
}

function phantom({ analysis }: Document, { decision, prefix }: Conflict): string {
  const claim = `JavaCC warns that ${show(analysis, prefix)} can both start and follow this ${nounOf(decision)}`;
  return `${claim}, but no input does that: another LOOKAHEAD misleads it. LOOKAHEAD(1) here silences it.`;
}
