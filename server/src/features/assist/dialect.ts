import type { SignatureHelp } from 'vscode-languageserver-types';
import type { Rule } from '../../grammar/grammar';
import type { Range } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { Block } from './markup';

/** All that hover, completion, signature help and semantic tokens must know of a notation beyond the model. */
export interface Dialect {
  /** A rule as the notation writes it, without its actions. */
  definitionOf(rule: Rule): string;
  /** What the option or keyword at an offset means. */
  explain(
    document: Document,
    offset: number,
  ): { readonly range: Range; readonly blocks: Block[] } | undefined;
  offers(document: Document, offset: number): Offers | undefined;
  signatureAt(document: Document, offset: number): SignatureHelp | undefined;
  /** The colours of all but the names of rules, tokens and states, by offsets in the file. */
  paint(document: Document): Paint[];
}

/** What may be written at a place. */
export interface Offers {
  /** The word there, which a completion replaces. */
  readonly word: Range;
  /** Best first. */
  readonly items: readonly Offer[];
}

export interface Offer {
  readonly kind: 'rule' | 'token' | 'state' | 'option' | 'value' | 'keyword' | 'snippet';
  readonly label: string;
  /** What the typed word is matched against, where that is not the label. */
  readonly filter?: string;
  /** What is inserted, where that is not the label. */
  readonly text?: string;
  /** The same in snippet syntax, for the editors that know it. */
  readonly snippet?: string;
  readonly detail?: string;
  readonly documentation?: string;
}

export const COLOURS = [
  'function',
  'enumMember',
  'namespace',
  'string',
  'regexp',
  'comment',
  'keyword',
  'operator',
  'number',
  'macro',
] as const;

export const MODIFIERS = ['declaration', 'defaultLibrary'] as const;

export interface Paint extends Range {
  readonly colour: (typeof COLOURS)[number];
  readonly modifier?: (typeof MODIFIERS)[number];
}

/** Text from a grammar stays text in a snippet. */
export function escapeSnippet(text: string): string {
  return text.replace(/[\\$}]/g, '\\$&');
}
