import {
  type CodeLens,
  type DocumentHighlight,
  DocumentHighlightKind,
  type Location,
} from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import { SHOW_REFERENCES } from './commands';
import { locationsAcross, occurrenceAt, occurrencesOf, sightingsOf } from './occurrences';
import { type GrammarSymbol, type Occurrence, symbolsOf } from './symbols';

export function references(document: Document, offset: number, withDefinitions: boolean): Location[] {
  const symbol = occurrenceAt(document, offset)?.symbol;
  if (!symbol) return [];
  return locationsAcross(sightingsOf(document, symbol), withDefinitions ? occurrencesOf : usesOf);
}

export function highlights(document: Document, offset: number): DocumentHighlight[] {
  const symbol = occurrenceAt(document, offset)?.symbol;
  return (symbol ? occurrencesOf(document, symbol) : []).flatMap(({ at, role }) => {
    const location = document.locationOf(at);
    const kind = role === 'definition' ? DocumentHighlightKind.Write : DocumentHighlightKind.Read;
    return location?.uri === document.uri ? { range: location.range, kind } : [];
  });
}

/** A count above each rule and named token, where the settings ask for it. */
export function referenceCounts(document: Document): CodeLens[] {
  if (!document.settings.showsReferenceCounts) return [];
  const symbols = symbolsOf(document.grammar);
  return [...symbols.defined('token'), ...symbols.defined('rule')].flatMap((symbol) => {
    const location = document.locationOf((symbol.rules[0] ?? symbol.tokens[0]).nameAt);
    if (location?.uri !== document.uri) return [];
    const count = usesOf(document, symbol).length;
    const title = `${count} ${count === 1 ? 'reference' : 'references'}`;
    const { uri, range } = location;
    return { range, command: { title, command: SHOW_REFERENCES, arguments: [uri, range.start] } };
  });
}

export function usesOf(document: Document, symbol: GrammarSymbol): Occurrence[] {
  // A string that defines its token by standing in a rule is a use of it too.
  const isInRule = symbol.kind === 'string' && symbol.tokens[0]?.use !== undefined;
  return occurrencesOf(document, symbol).filter(({ role }) => role !== 'definition' || isInRule);
}
