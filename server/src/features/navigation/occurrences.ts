import type { Location } from 'vscode-languageserver-types';
import { mentionsOf } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { namingOf } from './naming';
import { holds, spansAt } from './source';
import { type GrammarSymbol, type Occurrence, symbolsOf } from './symbols';

const LONGEST_NAME = 200;

/** The name or string at an offset, or just before it. */
export function occurrenceAt(document: Document, offset: number): Occurrence | undefined {
  const symbols = symbolsOf(document.grammar);
  const places = spansAt(document, offset);
  const among = (candidates: (place: Span) => readonly Occurrence[]): Occurrence | undefined =>
    places
      .flatMap((place) => candidates(place).filter(({ at }) => holds(at, place)))
      .sort((a, b) => b.at.start - a.at.start)[0];
  const found = among(({ declaration }) => symbols.occurrencesIn(declaration));
  if (found) return found;
  const word = wordAt(document.text, offset);
  const inCode = (['rule', 'token', 'state'] as const).flatMap((kind) => {
    const symbol = symbols.find(kind, word);
    return symbol ? usesInCode(document, symbol) : [];
  });
  return among(({ declaration }) => inCode.filter(({ at }) => at.declaration === declaration));
}

function wordAt(text: string, offset: number): string {
  const before = /[\p{L}\p{N}\p{M}_$]*$/u.exec(text.slice(Math.max(0, offset - LONGEST_NAME), offset));
  const after = /^[\p{L}\p{N}\p{M}_$]*/u.exec(text.slice(offset, offset + LONGEST_NAME));
  return `${before?.[0]}${after?.[0]}`;
}

/** The plain uses in embedded code, and in text that a syntax error kept from being read. */
function usesInCode(document: Document, symbol: GrammarSymbol): Occurrence[] {
  if (symbol.kind === 'string') return [];
  const { isPlainUse } = namingOf(document);
  return mentionsOf(document.grammar, symbol.name)
    .filter((mention) => isPlainUse(document, mention, symbol.kind))
    .map(({ at }) => ({ symbol, at, role: 'use' }));
}

export function locationsOf(document: Document, places: readonly { readonly at: Span }[]): Location[] {
  return places.flatMap(({ at }) => document.locationOf(at) ?? []);
}
