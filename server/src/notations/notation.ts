import type { Grammar } from '../grammar/grammar';
import type { Reader, SyntaxTree } from '../syntax/syntax-tree';
import type { Declaration } from '../syntax/tree';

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
  /** Present where a grammar may be made of several files. */
  readonly includes?: Includes;
}

/** A file of a grammar, with what each of its includes came to. */
export interface Part {
  readonly tree: SyntaxTree;
  readonly reading: Reading;
  readonly included: ReadonlyMap<Declaration, Inclusion>;
}

export type Inclusion =
  | { readonly kind: 'part'; readonly part: Part }
  /** It is in the grammar already. */
  | { readonly kind: 'repeated' }
  /** No file has any of its names. */
  | { readonly kind: 'absent' }
  | { readonly kind: 'unreadable'; readonly reason: string };

export interface Include {
  readonly declaration: Declaration;
  /** The paths that it may mean. The first that exists counts. */
  readonly paths: readonly string[];
}

export interface Includes {
  in(tree: SyntaxTree): readonly Include[];
  /** The paths that a text seems to include, found without parsing it. */
  namedIn(text: string): readonly string[];
  /** The reading of a file that is included after all that this reading has seen. */
  next(text: string): Reading;
  /** `isFragment` says that the root itself is only included by some grammar that could not be used. */
  lower(root: Part, isFragment: boolean): Grammar;
}

/** What each folder under notations/ exports. `fileName` is there for its extension. */
export type Notation = (text: string, fileName: string, settings: ReadingSettings) => Reading;
