import { declaredTerminals } from '../../analysis/tokens/declared';
import type { Loss } from '../../analysis/tokens/rivalry';
import { quote, type Terminal } from '../../analysis/tokens/terminal';
import type { Place, TokenDefinition } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

/** Among tokens, each goes by its own name where it has one. */
export function nameOf({ name, label }: Terminal): string {
  return name ?? label;
}

/** For a terminal that this file defines. */
export function placeOf({ definition, rule }: Terminal): Span {
  return (definition ?? rule)?.nameAt as Span;
}

export function nameAndLine(document: Document, token: Terminal): string {
  return `${nameOf(token)} (${document.whereIs(placeOf(token))})`;
}

/** The earliest winner first. */
export function winningPlaces(losses: readonly Loss[]): Place[] {
  return losses
    .toSorted((a, b) => a.winner.id - b.winner.id)
    .map(({ winner, text }) => ({ at: placeOf(winner), message: `${nameOf(winner)} takes ${quote(text)}` }));
}

/** " in state X", unless the lexer has no other. */
export function inState({ analysis }: Document, state: string): string {
  return declaredTerminals(analysis).states.size > 1 ? ` in state ${state}` : '';
}

const KEYWORDS = { token: 'TOKEN', skip: 'SKIP', more: 'MORE', special: 'SPECIAL_TOKEN' };

export function keywordOf({ section }: TokenDefinition): string {
  return KEYWORDS[section?.kind ?? 'token'];
}
