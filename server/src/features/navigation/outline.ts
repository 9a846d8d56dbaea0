import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver-types';
import {
  type Option,
  type Rule,
  type TokenDefinition,
  type TokenSection,
  withOverridden,
} from '../../grammar/grammar';
import { type Span, spanOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { groupBy } from './collections';
import { holds, oneLine, written } from './source';

const LONGEST_DETAIL = 60;

interface Entry {
  readonly name: string;
  readonly kind: SymbolKind;
  readonly detail?: string;
  readonly at: Span;
  readonly nameAt: Span;
  readonly children?: readonly Entry[];
}

/** Options, token sections with their states and tokens, and rules, in source order. */
export function outline(document: Document): DocumentSymbol[] {
  const { options } = document.grammar;
  const { rules, tokens } = withOverridden(document.grammar);
  const inRules = groupBy(
    tokens.filter(({ use, name }) => use && name),
    ({ at }) => at.declaration,
  );
  const seenStates = new Set<string>();
  const entries = [
    ...[...groupBy(options, ({ at }) => at.declaration).values()].map(optionsEntry),
    ...[...groupBy(tokens, ({ section }) => section)].flatMap(([section, members]) =>
      section ? sectionEntry(section, members, seenStates) : [],
    ),
    ...rules.map((rule) => ruleEntry(rule, inRules.get(rule.at.declaration) ?? [])),
  ];
  return toSymbols(document, entries);
}

/** The outline for a client that shows no hierarchy. */
export function flatOutline(document: Document): SymbolInformation[] {
  const flatten = (symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] =>
    symbols.flatMap(({ name, kind, range, children = [] }) => [
      { name, kind, containerName, location: { uri: document.uri, range } },
      ...flatten(children, name),
    ]);
  return flatten(outline(document));
}

function optionsEntry(options: readonly Option[]): Entry {
  const { declaration } = options[0].at;
  const { node } = declaration;
  return {
    name: 'options',
    kind: SymbolKind.Namespace,
    at: spanOf(declaration, node),
    nameAt: spanOf(declaration, node.children[0]),
    children: options.map(({ name, at, nameAt, value }) => {
      return { name, kind: SymbolKind.Property, detail: JSON.stringify(value), at, nameAt };
    }),
  };
}

/** A lexical state is listed once, in the first section that names it. */
function sectionEntry(section: TokenSection, tokens: readonly TokenDefinition[], seen: Set<string>): Entry {
  const states = section.states === 'all' ? [] : section.states;
  const prefix = section.states === 'all' ? '*' : states.map(({ name }) => name).join(', ');
  const newStates = states.filter(({ name }) => !seen.has(name) && seen.add(name));
  return {
    name: `${prefix && `<${prefix}> `}${written(section.keywordAt)}`,
    kind: SymbolKind.Namespace,
    at: section.at,
    nameAt: section.keywordAt,
    children: [
      ...newStates.map(({ name, nameAt }) => {
        return { name, kind: SymbolKind.Enum, detail: 'lexical state', at: nameAt, nameAt };
      }),
      ...tokens.map(tokenEntry),
    ],
  };
}

function tokenEntry({ name, at, nameAt, pattern }: TokenDefinition): Entry {
  const spelling = oneLine(written(name ? pattern.at : nameAt), LONGEST_DETAIL);
  if (name) return { name, kind: SymbolKind.Constant, detail: spelling, at, nameAt };
  return { name: spelling, kind: SymbolKind.String, at, nameAt };
}

function ruleEntry(rule: Rule, tokens: readonly TokenDefinition[]): Entry {
  const { name, at, nameAt, isDeclaredToken } = rule;
  const kind = isDeclaredToken ? SymbolKind.Constant : SymbolKind.Function;
  return { name, kind, detail: signatureDetail(rule), at, nameAt, children: tokens.map(tokenEntry) };
}

/** `(int depth): Node`, or nothing for a rule without parameters and result. */
export function signatureDetail({ signature }: Rule): string | undefined {
  if (!signature) return undefined;
  const { parameters, result } = signature;
  const list = `(${parameters.join(', ')})`;
  return result !== 'void' ? `${list}: ${result}` : parameters.length > 0 ? list : undefined;
}

function toSymbols(document: Document, entries: readonly Entry[]): DocumentSymbol[] {
  return entries
    .flatMap((entry) => {
      const [whole, name] = [document.offsetsOf(entry.at), document.offsetsOf(entry.nameAt)];
      // An editor refuses the whole outline for one blank name, or one name outside its range.
      return whole && name && entry.name.trim()
        ? { entry, whole, name: holds(whole, name) ? name : whole }
        : [];
    })
    .sort((a, b) => a.whole.start - b.whole.start)
    .map(({ entry, whole, name }) => ({
      name: entry.name,
      kind: entry.kind,
      detail: entry.detail,
      range: document.rangeAt(whole),
      selectionRange: document.rangeAt(name),
      children: entry.children?.length ? toSymbols(document, entry.children) : undefined,
    }));
}
