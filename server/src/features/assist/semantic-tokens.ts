import type { SemanticTokens, SemanticTokensLegend } from 'vscode-languageserver-types';
import { terminals } from '../../analysis/tokens/terminals';
import type { Document } from '../../workspace/document';
import { usesInCode } from '../navigation/occurrences';
import { type GrammarSymbol, isDefined, symbolsOf } from '../navigation/symbols';
import { COLOURS, MODIFIERS, type Paint } from './dialect';
import { dialectOf } from './dialects';

export const LEGEND: SemanticTokensLegend = { tokenTypes: [...COLOURS], tokenModifiers: [...MODIFIERS] };

export function semanticTokens(document: Document): SemanticTokens {
  const paints = [...paintNames(document), ...dialectOf(document).paint(document)];
  return {
    data: encode(
      document.text,
      paints.sort((a, b) => a.start - b.start),
    ),
  };
}

function paintNames(document: Document): Paint[] {
  const { grammar, tree } = document;
  const symbols = symbolsOf(grammar);
  const inCode = (['rule', 'token', 'state'] as const)
    .flatMap((kind) => symbols.defined(kind))
    .flatMap((symbol) => usesInCode(document, symbol));
  const builtIn = new Set(grammar.builtInRules);
  const paints: Paint[] = [];
  for (const { symbol, at, role } of [
    ...tree.declarations.flatMap((each) => symbols.occurrencesIn(each)),
    ...inCode,
  ]) {
    const range = role !== 'spelling' && symbol.kind !== 'string' && tree.rangeOf(at);
    if (!range) continue;
    const modifier =
      role === 'definition' ? 'declaration' : builtIn.has(symbol.rules[0]) ? 'defaultLibrary' : undefined;
    paints.push({ start: range.start, end: range.end, colour: colourOf(document, symbol), modifier });
  }
  return paints;
}

function colourOf(document: Document, symbol: GrammarSymbol): Paint['colour'] {
  const { kind, name } = symbol;
  if (kind !== 'rule') return kind === 'state' ? 'namespace' : 'enumMember';
  if (document.grammar.semantics.lexer !== 'inferred') return 'function';
  const isToken = isDefined(symbol)
    ? terminals(document.analysis).roleOf(name) !== 'syntax'
    : !/\p{Ll}/u.test(name);
  return isToken ? 'enumMember' : 'function';
}

/** The protocol's relative form, in one pass. No token may span lines or overlap the one before. */
function encode(text: string, paints: readonly Paint[]): number[] {
  const data: number[] = [];
  const breaks = /\r\n?|\n|$/g;
  let lineEnd = breaks.exec(text)?.index ?? 0;
  let [linesPassed, lastStart, painted] = [0, 0, 0];
  for (const { start, end, colour, modifier } of paints) {
    if (start < painted) continue;
    painted = end;
    for (let from = start; from < end; from = Math.max(breaks.lastIndex, from + 1)) {
      while (from >= breaks.lastIndex && lineEnd < text.length) {
        lastStart = breaks.lastIndex;
        lineEnd = breaks.exec(text)?.index ?? text.length;
        linesPassed++;
      }
      const length = Math.min(end, lineEnd) - from;
      if (length <= 0) continue;
      const modifiers = modifier ? 1 << MODIFIERS.indexOf(modifier) : 0;
      data.push(linesPassed, from - lastStart, length, COLOURS.indexOf(colour), modifiers);
      [linesPassed, lastStart] = [0, from];
    }
  }
  return data;
}
