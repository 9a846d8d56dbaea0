import type { Grammar } from '../grammar/grammar';
import type { Reader, SyntaxTree } from '../syntax/syntax-tree';

export type Language = 'javacc' | 'congocc' | 'ebnf';

/** The settings that change how a text is read. */
export interface ReadingSettings {
  /** An EBNF notation to hold the file to, or `auto`. */
  readonly notation: string;
  /** The k that an EBNF grammar is held to, or 0. */
  readonly lookahead: number;
  /** What the build passes to JavaCC. */
  readonly javaccOptions: Readonly<Record<string, string | number | boolean>>;
}

export interface CommentMarks {
  readonly line?: string;
  readonly block?: readonly [open: string, close: string];
}

/** One way to read a text, decided from that text and the settings. */
export interface Reading extends Reader {
  readonly language: Language;
  /** The notation as users know it, such as "ISO 14977". */
  readonly label: string;
  readonly comments: CommentMarks;
  /** Work for one declaration is cached with it, so this is cheap after an edit. */
  lower(tree: SyntaxTree): Grammar;
}

/** What each folder under notations/ exports. `fileName` is there for its extension. */
export type Notation = (text: string, fileName: string, settings: ReadingSettings) => Reading;
