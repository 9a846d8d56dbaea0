// What the client and the server say to each other beyond the Language Server Protocol.
import { NotificationType, RequestType0 } from 'vscode-languageclient/node';

/** How the server reads one document. */
export interface Reading {
  readonly uri: string;
  readonly language: string;
  /** The notation as users know it, such as "ISO 14977". */
  readonly label: string;
  readonly comments: { readonly line?: string; readonly block?: [open: string, close: string] };
  /** The setting or override in force: a notation's id, or `auto`. */
  readonly notation: string;
}

export interface NotationChoice {
  readonly id: string;
  readonly label: string;
}

export const readingChanged = new NotificationType<Reading>('parsewright/reading');
export const listNotations = new RequestType0<NotationChoice[], void>('parsewright/notations');
export const setNotation = new NotificationType<{ uri: string; notation: string }>('parsewright/setNotation');
