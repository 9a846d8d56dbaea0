/** Offsets in UTF-16 units. Inside a declaration they count from its start, so an edit elsewhere moves nothing. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

export interface Comment extends Range {
  readonly text: string;
}

export interface Token<Kind extends string = string> extends Range {
  readonly kind: Kind;
  readonly text: string;
  /** All the white space and comments between the token before and this one. */
  readonly trivia: string;
  /** The comments in `trivia`. */
  readonly comments: readonly Comment[];
}

/** Its range runs from its first token to its last, without the first one's trivia. */
export interface SyntaxNode<Kind extends string = string> extends Range {
  readonly kind: Kind;
  readonly children: readonly SyntaxElement[];
}

export type SyntaxElement = SyntaxNode | Token;

export interface SyntaxFault extends Range {
  /** Says what was found and what was expected. */
  readonly message: string;
  /** Set when the text is right but past a limit, such as the one on nesting. */
  readonly isLimit?: boolean;
  readonly related?: Range & { readonly message: string };
  /** Text for the fault's range that mends it, where that is certain. */
  readonly repair?: { readonly title: string; readonly text: string };
}

/** A top-level piece of a file, with the trivia before it: the unit of reuse after an edit. */
export interface Declaration {
  readonly node: SyntaxNode;
  readonly width: number;
  /** How many characters the parser looked at, the end of the file counting as one. At least `width`. */
  readonly reach: number;
  readonly faults: readonly SyntaxFault[];
}

/** A range in a declaration. It stays valid for as long as the declaration is reused. */
export interface Span extends Range {
  readonly declaration: Declaration;
}

/** The kind of every file's last declaration, and of its one token, which carries the closing trivia. */
export const END = 'end';

/** Parsers open no more brackets than this at once, so a walk over one declaration may recurse. */
export const MAX_NESTING = 200;

export const NO_COMMENTS: readonly Comment[] = [];

export function isNode(element: SyntaxElement): element is SyntaxNode {
  return 'children' in element;
}

export function spanOf(declaration: Declaration, { start, end }: Range): Span {
  return { declaration, start, end };
}

export function childOfKind(node: SyntaxNode, kind: string): SyntaxElement | undefined {
  return node.children.find((child) => child.kind === kind);
}

export function tokensOf(element: SyntaxElement, found: Token[] = []): Token[] {
  if (!isNode(element)) found.push(element);
  else for (let i = 0; i < element.children.length; i++) tokensOf(element.children[i], found);
  return found;
}

let lastSource: { declaration: Declaration; text: string } | undefined;

/** The source of a declaration, which the offsets of its nodes index. The last is kept, as its parts are often read in turn. */
export function sourceOf(declaration: Declaration): string {
  if (lastSource?.declaration !== declaration) {
    const pieces = tokensOf(declaration.node).map((token) => token.trivia + token.text);
    lastSource = { declaration, text: pieces.join('') };
  }
  return lastSource.text;
}

export function textOf({ declaration, start, end }: Span): string {
  return sourceOf(declaration).slice(start, end);
}
