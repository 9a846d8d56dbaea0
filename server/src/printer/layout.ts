import type { SyntaxElement, SyntaxNode, Token } from '../syntax/tree';

/**
 * How to print part of a tree. A token prints with the comments before it, and a node prints as its style
 * says. Neighbours touch unless a gap stands between them.
 */
export type Layout =
  SyntaxElement | readonly Layout[] | Gap | Text | Enclosure | Hanging | Comments | Respelled | Styled;

export type LayoutRule = (node: SyntaxNode) => Layout;

/** A map from node kind to layout. */
export interface Style {
  readonly rules: Readonly<Partial<Record<string, LayoutRule>>>;
  readonly default: LayoutRule;
}

/** When the width turns a gap into a line break. */
export const Wraps = { never: 0, ifNextOverflows: 1, withGroup: 2 } as const;

/** White space. Where several gaps meet, the largest value of each field counts. */
export interface Gap {
  readonly type: 'gap';
  readonly spaces: number;
  readonly wraps: number;
  /** The line ends it always has: 2 makes a blank line. */
  readonly forces: number;
  /** How many of the author's line ends it keeps. */
  readonly keeps: number;
  /** What follows starts no further left than this. */
  readonly column: number;
  /** A comment on the next line moves up to this one. */
  readonly liftsComment: boolean;
}

interface Text {
  readonly type: 'text';
  readonly text: string;
}

interface Enclosure {
  readonly type: 'group' | 'indent' | 'align';
  readonly content: Layout;
  readonly columns?: number;
}

interface Hanging {
  readonly type: 'hanging';
  readonly token: Token;
}

interface Comments {
  readonly type: 'comments';
  readonly token: Token;
  readonly count: number;
}

interface Respelled {
  readonly type: 'respelled';
  readonly first: Token;
  readonly source: string;
  readonly content: Layout;
}

interface Styled {
  readonly type: 'styled';
  readonly style: Style;
  readonly content: Layout;
}

export function gap(fields: Partial<Omit<Gap, 'type'>>): Gap {
  const { spaces = 0, wraps = Wraps.never, forces = 0, keeps = 0, column = 0, liftsComment = false } = fields;
  return { type: 'gap', spaces, wraps, forces, keeps, column, liftsComment };
}

export const none = gap({});
export const space = gap({ spaces: 1 });
/** A space, or a break where its group does not fit. */
export const line = gap({ spaces: 1, wraps: Wraps.withGroup });
/** The author's break or blank line; else a space, or a break where the next item does not fit. */
export const flow = gap({ spaces: 1, wraps: Wraps.ifNextOverflows, keeps: 2 });
export const newline = gap({ forces: 1 });
/** A break, or the author's blank line. */
export const paragraph = gap({ forces: 1, keeps: 2 });
export const blank = gap({ forces: 2 });

export function text(value: string): Layout {
  return { type: 'text', text: value };
}

/** Its `line`s all break, when it is too wide or holds a break, or none does. */
export function group(...content: Layout[]): Layout {
  return { type: 'group', content };
}

/** Lines that start inside it stand one step further in. */
export function indent(...content: Layout[]): Layout {
  return { type: 'indent', content };
}

export function indentBy(columns: number, ...content: Layout[]): Layout {
  return { type: 'indent', content, columns };
}

/** Lines that start inside it stand under its start. */
export function align(...content: Layout[]): Layout {
  return { type: 'align', content };
}

/** At the start of a line the token stands in the margin, so that what follows it is at the indentation. */
export function hanging(token: Token): Layout {
  return { type: 'hanging', token };
}

/** Prints the first comments before a token here, such as inside the bracket that the token closes. */
export function commentsOf(token: Token, count = token.comments.length): Layout {
  return { type: 'comments', token, count };
}

/** Prints `content`, made of `text`, for the source that starts with the token `first`. */
export function respelled(first: Token, source: string, content: Layout): Layout {
  return { type: 'respelled', first, source, content };
}

/** Prints the nodes inside by another style. */
export function styled(style: Style, content: Layout): Layout {
  return { type: 'styled', style, content };
}

export function joined(items: readonly Layout[], between: Layout): Layout[] {
  const layouts: Layout[] = [];
  for (const item of items) {
    if (layouts.length > 0) layouts.push(between);
    layouts.push(item);
  }
  return layouts;
}

/** Brackets around indented content, with `edge` inside each. Comments before the closer are content too. */
export function block(open: Token, content: Layout, close: Token, edge: Gap): Layout {
  const remarks = close.comments.length > 0 ? [gap({ keeps: 2 }), commentsOf(close)] : [];
  return group(open, indent(edge, content, remarks), edge, close);
}

export function override(base: Style, rules: Style['rules'], fallback = base.default): Style {
  return { rules: { ...base.rules, ...rules }, default: fallback };
}
