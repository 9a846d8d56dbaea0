import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import type { Offer } from './dialect';
import { dialectOf } from './dialects';

export interface CompletionAbilities {
  readonly snippets: boolean;
  /** The user chooses whether the rest of the word is replaced. */
  readonly insertReplace: boolean;
}

const KINDS: Readonly<Record<Offer['kind'], CompletionItemKind>> = {
  rule: CompletionItemKind.Function,
  token: CompletionItemKind.Constant,
  state: CompletionItemKind.Enum,
  option: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
  keyword: CompletionItemKind.Keyword,
  snippet: CompletionItemKind.Snippet,
};

export function completion(document: Document, offset: number, can: CompletionAbilities): CompletionItem[] {
  const offers = dialectOf(document).offers(document, offset);
  if (!offers) return [];
  const insert = document.rangeAt({ start: offers.word.start, end: offset });
  const replace = document.rangeAt(offers.word);
  const order = [...new Set(offers.items.map(({ kind }) => kind))];
  return offers.items
    .filter(({ kind }) => kind !== 'snippet' || can.snippets)
    .map(({ kind, label, filter, text = label, snippet, detail, documentation }) => {
      const isSnippet = can.snippets && snippet !== undefined;
      const newText = isSnippet ? snippet : text;
      return {
        label,
        kind: KINDS[kind],
        detail,
        documentation,
        filterText: filter,
        sortText: `${order.indexOf(kind)}${filter ?? label}`,
        insertTextFormat: isSnippet ? InsertTextFormat.Snippet : undefined,
        textEdit: can.insertReplace ? { newText, insert, replace } : { newText, range: insert },
      };
    });
}
