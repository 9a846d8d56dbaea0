import type { CommentMarks, Language } from '../notations/notation';

// What our own client and server say to each other beyond the standard protocol.

export const READING_CHANGED = 'parsewright/reading';
export interface ReadingChanged {
  readonly uri: string;
  readonly language: Language;
  readonly label: string;
  readonly comments: CommentMarks;
  /** The setting or override in force. */
  readonly notation: string;
}

export const LIST_NOTATIONS = 'parsewright/notations';
export interface NotationChoice {
  readonly id: string;
  readonly label: string;
}

export const SET_NOTATION = 'parsewright/setNotation';
export interface SetNotation {
  readonly uri: string;
  readonly notation: string;
}

/** Takes a diagnostic code and gives its page in Markdown. */
export const EXPLAIN = 'parsewright/explain';

export interface InitializationOptions {
  readonly isTrusted?: boolean;
  /** A URI to which a diagnostic's code and `.md` are added, to link it to its page. */
  readonly pagesUri?: string;
}
