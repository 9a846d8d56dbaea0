import {
  type CallHierarchyIncomingCall,
  type CallHierarchyItem,
  type CallHierarchyOutgoingCall,
  type Range,
  SymbolKind,
} from 'vscode-languageserver-types';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { groupBy } from './collections';
import { locationsOf, occurrenceAt, usesInCode } from './occurrences';
import { signatureDetail } from './outline';
import { usesOf } from './references';
import { holds } from './source';
import { type GrammarSymbol, type Occurrence, symbolsOf } from './symbols';

/** An item's `data`. It goes by name, so it outlives an edit. */
export interface Callable {
  /** The open document whose grammar it is in. */
  readonly uri: string;
  readonly kind: 'rule' | 'token';
  readonly name: string;
}

export function callableAt(document: Document, offset: number): CallHierarchyItem[] {
  const symbol = occurrenceAt(document, offset)?.symbol;
  return symbol ? itemsOf(document, symbol) : [];
}

export function incomingCalls(document: Document, { kind, name }: Callable): CallHierarchyIncomingCall[] {
  const symbol = symbolsOf(document.grammar).find(kind, name);
  const uses = symbol ? usesOf(document, symbol) : [];
  return [...groupBy(uses, ({ at }) => ownerOf(document, at))].flatMap(([owner, calls]) =>
    (owner ? itemsOf(document, owner) : []).map((from) => ({ from, fromRanges: rangesOf(document, calls) })),
  );
}

/** The rules that a rule calls, or the tokens that a token is built of. */
export function outgoingCalls(document: Document, { kind, name }: Callable): CallHierarchyOutgoingCall[] {
  const symbols = symbolsOf(document.grammar);
  const symbol = symbols.find(kind, name);
  const inCode = symbols.defined(kind).flatMap((each) => usesInCode(document, each));
  const calls = [...(symbol?.rules ?? []), ...(symbol?.tokens ?? [])].flatMap(({ at: whole }) =>
    [...symbols.occurrencesIn(whole.declaration), ...inCode]
      .filter(({ at }) => at.declaration === whole.declaration && holds(whole, at))
      .filter((each) => each.role === 'use' && each.symbol.kind === kind)
      .sort((a, b) => a.at.start - b.at.start),
  );
  return [...groupBy(calls, (call) => call.symbol)].flatMap(([callee, uses]) =>
    itemsOf(document, callee).map((to) => ({ to, fromRanges: rangesOf(document, uses) })),
  );
}

function ownerOf({ grammar }: Document, use: Span): GrammarSymbol | undefined {
  const isAround = ({ at }: { at: Span }): boolean => at.declaration === use.declaration && holds(at, use);
  return symbolsOf(grammar)
    .occurrencesIn(use.declaration)
    .find(
      ({ role, symbol }) =>
        role === 'definition' && (symbol.rules.some(isAround) || symbol.tokens.some(isAround)),
    )?.symbol;
}

function rangesOf(document: Document, uses: readonly Occurrence[]): Range[] {
  return locationsOf(document, uses).map(({ range }) => range);
}

/** None for what is no rule or named token of a file. */
function itemsOf(document: Document, { kind, name, rules, tokens }: GrammarSymbol): CallHierarchyItem[] {
  const definition = rules.at(0) ?? tokens.at(0);
  if (!definition || (kind !== 'rule' && kind !== 'token')) return [];
  const [whole, named] = [document.locationOf(definition.at), document.locationOf(definition.nameAt)];
  if (!whole || !named) return [];
  const data: Callable = { uri: document.uri, kind, name };
  const [symbolKind, detail] =
    kind === 'rule' ? [SymbolKind.Function, signatureDetail(rules[0])] : [SymbolKind.Constant, undefined];
  return [{ name, kind: symbolKind, detail, ...whole, selectionRange: named.range, data }];
}
