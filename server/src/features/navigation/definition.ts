import type { Location } from 'vscode-languageserver-types';
import { DEFAULT_STATE } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { locationsOf, occurrenceAt } from './occurrences';

/** Several where a head is repeated, or several sections belong to a lexical state. */
export function definition(document: Document, offset: number): Location[] {
  const symbol = occurrenceAt(document, offset)?.symbol;
  if (!symbol) return [];
  const definitions = symbol.occurrences.filter(({ role }) => role === 'definition');
  if (definitions.length > 0 || symbol.kind !== 'state' || symbol.name !== DEFAULT_STATE) {
    return locationsOf(document, definitions);
  }
  // The default state needs no naming, so its first section stands for it.
  const section = document.grammar.tokens.find((token) => token.section?.states.length === 0)?.section;
  return locationsOf(document, section ? [{ at: section.keywordAt }] : []);
}
