import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range, TextEdit, WorkspaceEdit } from 'vscode-languageserver-types';
import { walk } from '../../grammar/expression';
import { DEFAULT_STATE } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { namingOf } from './naming';
import { locationsAcross, occurrenceAt, occurrencesOf, sightingsOf, usesInCode } from './occurrences';
import { written } from './source';
import { type GrammarSymbol, isDefined, type Occurrence, type SymbolKind, symbolsOf } from './symbols';

/** Why nothing was renamed, for the user. */
export interface Refusal {
  readonly refusal: string;
}

const NOUNS: Readonly<Record<SymbolKind, string>> = {
  rule: 'rule',
  token: 'token',
  state: 'lexical state',
  string: 'string',
};

export function prepareRename(
  document: Document,
  offset: number,
): { range: Range; placeholder: string } | Refusal {
  const found = renamableAt(document, offset);
  if ('refusal' in found) return found;
  const { at } = found;
  const range = document.locationOf(at)?.range;
  return range ? { range, placeholder: written(at) } : { refusal: 'This name is in no file.' };
}

export function rename(document: Document, offset: number, typed: string): WorkspaceEdit | Refusal {
  const found = renamableAt(document, offset);
  if ('refusal' in found) return found;
  const { symbol } = found;
  const naming = namingOf(document);
  const name = naming.nameFrom(typed.trim());
  if (!name) return { refusal: 'The new name is empty.' };
  const sightings = sightingsOf(document, symbol);
  const objection =
    name === symbol.name
      ? undefined
      : (naming.objection(document, symbol, name) ??
        sightings.map((each) => clash(each.document, each.symbol, name)).find(Boolean));
  if (objection) return { refusal: objection };

  const changes: Record<string, TextEdit[]> = {};
  const names = locationsAcross(sightings, (...where) =>
    occurrencesOf(...where).filter(({ role }) => role !== 'spelling'),
  );
  for (const { uri, range } of names) (changes[uri] ??= []).push({ range, newText: name });
  const isInOneFile = Object.keys(changes).every((uri) => uri === document.uri);
  const damage = isInOneFile && damageOf(document, changes[document.uri] ?? [], symbol, name);
  return damage ? { refusal: damage } : { changes };
}

function renamableAt(document: Document, offset: number): Occurrence | Refusal {
  const { notice } = document.grammar;
  if (notice) return { refusal: `Not all uses of a name can be found in this file. ${notice.message}` };
  const found = occurrenceAt(document, offset);
  if (!found) return { refusal: 'Only the name of a rule, a token or a lexical state can be renamed.' };
  const { kind, name, rules } = found.symbol;
  if (kind === 'string') return { refusal: 'This is text that the grammar matches, not a name.' };
  if (found.role === 'spelling')
    return { refusal: `This string stands for ${name}. Rename that at its name.` };
  const isBuiltIn =
    kind === 'state' ? name === DEFAULT_STATE : document.grammar.builtInRules.includes(rules[0]);
  return isBuiltIn
    ? { refusal: `${name} is built into ${document.reading.label}, so it cannot be renamed.` }
    : found;
}

/** An undefined name may take a defined one's: that mends a slip. */
function clash(document: Document, symbol: GrammarSymbol, name: string): string | undefined {
  if (!isDefined(symbol)) return undefined;
  if (document.settings.externals.includes(name)) return `The settings declare ${name} as defined elsewhere.`;
  const { keyOf } = namingOf(document);
  // Tokens and lexical states become constants of one class.
  const kinds: SymbolKind[] = symbol.kind === 'rule' ? ['rule'] : ['token', 'state'];
  const other = kinds
    .flatMap((kind) => symbolsOf(document.grammar).defined(kind))
    .find((each) => each !== symbol && keyOf(document, each.name) === keyOf(document, name));
  if (!other) return undefined;
  const definition = other.occurrences.find(({ role }) => role === 'definition');
  const where = definition ? `on ${document.whereIs(definition.at)}` : `built into ${document.reading.label}`;
  return `There is already a ${NOUNS[other.kind]} named ${other.name}, ${where}.`;
}

/** Reads the renamed text, and objects if anything but the name has changed. */
function damageOf(
  document: Document,
  edits: TextEdit[],
  symbol: GrammarSymbol,
  name: string,
): string | undefined {
  const { uri, text } = document;
  const renamed = document.withText(TextDocument.applyEdits(TextDocument.create(uri, '', 0, text), edits));
  const { keyOf } = namingOf(document);
  const before = shapeOf(document, (each, kind) =>
    keyOf(document, each === symbol.name && kind === symbol.kind ? name : each),
  );
  const successor = symbolsOf(renamed.grammar).find(symbol.kind, name);
  if (before !== shapeOf(renamed, (each) => keyOf(document, each))) {
    return `With the name ${name} this file would be read differently: here that is a terminal, or not one name.`;
  }
  if (!successor || !isDefined(symbol)) return undefined;
  const keepsCode = usesInCode(renamed, successor).length === usesInCode(document, symbol).length;
  return keepsCode ? undefined : `The name ${name} already means something else in this grammar's code.`;
}

function shapeOf({ grammar }: Document, keyOf: (name: string, kind: SymbolKind) => string): string {
  const shape: unknown[] = [];
  for (const { name, body, isBroken } of grammar.rules) {
    shape.push(keyOf(name, 'rule'), isBroken);
    walk(body, (part) => shape.push(part.kind === 'reference' ? keyOf(part.name, part.to) : part.kind));
  }
  return shape.join('\n');
}
