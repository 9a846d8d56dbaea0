import type { Location } from 'vscode-languageserver-types';
import { mentionsOf } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { namingOf } from './naming';
import { holds, spansAt, wordAround } from './source';
import { type GrammarSymbol, type Occurrence, symbolsOf } from './symbols';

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
  const { start, end } = wordAround(document.text, offset);
  const word = document.text.slice(start, end);
  const inCode = (['rule', 'token', 'state'] as const).flatMap((kind) => {
    const symbol = symbols.find(kind, word);
    return symbol ? usesInCode(document, symbol) : [];
  });
  return among(({ declaration }) => inCode.filter(({ at }) => at.declaration === declaration));
}

/** The plain uses in embedded code, and in text that a syntax error kept from being read. */
export function usesInCode(document: Document, symbol: GrammarSymbol): Occurrence[] {
  if (symbol.kind === 'string') return [];
  const { isPlainUse } = namingOf(document);
  return mentionsOf(document.grammar, symbol.name)
    .filter((mention) => isPlainUse(document, mention, symbol.kind))
    .map(({ at }) => ({ symbol, at, role: 'use' }));
}

/** Every definition and use, in source order. */
export function occurrencesOf(document: Document, symbol: GrammarSymbol): Occurrence[] {
  const startOf = ({ at }: Occurrence): number => document.offsetsOf(at)?.start ?? Infinity;
  // A notation's shorthand may lower one name into several references.
  return [...symbol.occurrences, ...usesInCode(document, symbol)]
    .sort((a, b) => startOf(a) - startOf(b) || 0)
    .filter(({ at }, index, all) => {
      const before = all[index - 1]?.at;
      return before?.declaration !== at.declaration || before.start !== at.start;
    });
}

export function locationsOf(document: Document, places: readonly { readonly at: Span }[]): Location[] {
  return places.flatMap(({ at }) => document.locationOf(at) ?? []);
}

export interface Sighting {
  readonly document: Document;
  readonly symbol: GrammarSymbol;
}

/** The symbol in its own grammar, then in each other grammar that has it from a file that the two share. */
export function sightingsOf(document: Document, symbol: GrammarSymbol): Sighting[] {
  const relatives = document.relatives();
  const own = new Set(relatives.length > 0 ? locationsOf(document, symbol.occurrences).map(keyOf) : []);
  const others = relatives.flatMap((relative) => {
    const namesake = symbolsOf(relative.grammar).find(symbol.kind, symbol.name);
    const isSame =
      namesake && locationsOf(relative, namesake.occurrences).some((each) => own.has(keyOf(each)));
    return isSame ? { document: relative, symbol: namesake } : [];
  });
  return [{ document, symbol }, ...others];
}

/** The places that are picked in any of the grammars, each once. */
export function locationsAcross(
  sightings: readonly Sighting[],
  pick: (document: Document, symbol: GrammarSymbol) => readonly Occurrence[],
): Location[] {
  const all = sightings.flatMap(({ document, symbol }) => locationsOf(document, pick(document, symbol)));
  return [...new Map(all.map((location) => [keyOf(location), location])).values()];
}

function keyOf({ uri, range: { start } }: Location): string {
  return `${uri} ${start.line} ${start.character}`;
}
