import { type SymbolInformation, SymbolKind } from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import { cached } from './collections';
import { flatOutline } from './outline';

const MOST_RESULTS = 500;
const SEARCHABLE: readonly SymbolKind[] = [SymbolKind.Function, SymbolKind.Constant, SymbolKind.Enum];

/** A file's rules, named tokens and lexical states. */
export const searchableSymbols = cached((document: Document): SymbolInformation[] =>
  flatOutline(document).filter(({ kind }) => SEARCHABLE.includes(kind)),
);

/** The symbols whose names hold the query's characters in order, the closest first. */
export function search(symbols: readonly SymbolInformation[], query: string): SymbolInformation[] {
  const wanted = query.trim().toLowerCase();
  return symbols
    .map((symbol) => ({ symbol, rank: rankOf(symbol.name.toLowerCase(), wanted) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_RESULTS)
    .map(({ symbol }) => symbol);
}

function rankOf(name: string, wanted: string): number {
  if (name.startsWith(wanted)) return name === wanted ? 0 : 1;
  if (name.includes(wanted)) return 2;
  let from = 0;
  for (const character of wanted) {
    from = name.indexOf(character, from) + 1;
    if (from === 0) return Infinity;
  }
  return 3;
}
