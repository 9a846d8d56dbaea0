import { END, type Token } from '../syntax/tree';
import { columnAfter, countLineEnds, firstLine, lastLine } from './columns';
import { type Gap, gap, type Layout, none, type Style } from './layout';
import { spaceBefore } from './source';

/** Text that is printed whole, and the gap before it. */
export interface Piece {
  readonly text: string;
  /** Of its first line; 0 for a comment that ends a line, which never makes the code before it wrap. */
  width: number;
  readonly isMultiline: boolean;
  readonly spaces: number;
  readonly lineEnds: number;
  readonly wraps: number;
  readonly column: number;
  /** The innermost group that holds both sides of the gap. */
  readonly group: Group;
  readonly margin: Margin;
  /** How far left of the margin it stands when it starts a line. */
  overhang: number;
  comment?: CommentPlace;
}

export interface CommentPlace {
  /** Its column in the source, where it ended a line and has not left that line. */
  readonly sourceColumn?: number;
  /** What stood before it, where it started a line. */
  readonly indentation?: string;
}

export interface Group {
  readonly parent?: Group;
  readonly depth: number;
  /** Its pieces are those from `start` up to `end`. */
  start: number;
  end: number;
  isBroken: boolean;
}

export interface Margin {
  readonly parent?: Margin;
  /** Columns to add, one step of indentation, or the column of its first piece. */
  readonly by: number | 'step' | 'alignment';
  /** Set by the fitter. */
  indentation?: string;
}

export interface Pieces {
  readonly pieces: readonly Piece[];
  /** In the order that they open. */
  readonly groups: readonly Group[];
}

/** Applies the style to the nodes in a layout, and lists what is to be printed. */
export function piecesOf(layout: Layout, style: Style, tabWidth: number): Pieces {
  const collector = new Collector(style, tabWidth);
  collector.collect(layout);
  return collector;
}

class Collector implements Pieces {
  readonly pieces: Piece[] = [];
  readonly groups: Group[] = [];
  private group: Group = { depth: 0, start: -1, end: Infinity, isBroken: true };
  private margin: Margin = { by: 0, indentation: '' };
  private pending: Gap = none;
  /** The outermost group that was current since the last piece. */
  private gapGroup = this.group;
  private sourceLine = '';
  /** The token whose comments are being printed, and how many of them are done. */
  private commented?: Token;
  private commentsDone = 0;
  /** A stack, so that a deep tree, such as a sample's right-recursive list, needs no recursion. */
  private readonly work: (Layout | (() => void))[] = [];

  constructor(
    private style: Style,
    private readonly tabWidth: number,
  ) {}

  collect(root: Layout): void {
    const { work } = this;
    for (let next: (typeof work)[number] | undefined = root; next; next = work.pop()) {
      if (typeof next === 'function') next();
      else if ('length' in next) for (let i = next.length - 1; i >= 0; i--) work.push(next[i]);
      else if ('type' in next) this.apply(next);
      else if ('children' in next) work.push((this.style.rules[next.kind] ?? this.style.default)(next));
      else this.addToken(next);
    }
  }

  private apply(layout: Extract<Layout, { type: string }>): void {
    const { group, margin, style, work } = this;
    const start = this.pieces.length;
    switch (layout.type) {
      case 'gap':
        this.pending = widest(this.pending, layout);
        break;
      case 'text':
        this.add(layout.text);
        break;
      case 'hanging':
        this.addHanging(layout.token);
        break;
      case 'comments':
        this.addComments(layout.token, layout.count);
        // What follows comments that were placed apart from their token is for the layout to say.
        this.pending = none;
        break;
      case 'respelled':
        this.addTrivia(layout.first);
        this.pass(layout.source);
        work.push(layout.content);
        break;
      case 'styled':
        this.style = layout.style;
        work.push(() => (this.style = style), layout.content);
        break;
      case 'group':
        this.group = { parent: group, depth: group.depth + 1, start, end: start, isBroken: false };
        this.groups.push(this.group);
        work.push(() => this.closeGroup(group), layout.content);
        break;
      default: {
        const by = layout.type === 'align' ? 'alignment' : (layout.columns ?? 'step');
        this.margin = { parent: margin, by, indentation: undefined };
        work.push(() => (this.margin = margin), layout.content);
      }
    }
  }

  private closeGroup(parent: Group): void {
    this.group.end = this.pieces.length;
    parent.isBroken ||= this.group.isBroken;
    this.group = parent;
    if (parent.depth < this.gapGroup.depth) this.gapGroup = parent;
  }

  private addToken(token: Token): Piece {
    this.addTrivia(token);
    this.pass(token.text);
    return this.add(token.text);
  }

  private addHanging(token: Token): void {
    const piece = this.addToken(token);
    piece.overhang = piece.width + 1;
    // A comment that labels the line stands further out still, so that the token keeps its column.
    const label = token.comments.length > 0 ? this.pieces[this.pieces.length - 2] : undefined;
    if (label?.comment && label.lineEnds > 0 && piece.lineEnds === 0) {
      label.overhang = label.width + piece.spaces + piece.overhang;
    }
  }

  private addTrivia(token: Token): void {
    const { length } = token.comments;
    if (length > 0) this.addComments(token, length);
    this.addSpace(spaceBefore(token, length), length > 0);
  }

  /** The author's white space has a say through `keeps`, and beside a comment, which stays on its line. */
  private addSpace(white: string, isByComment: boolean): void {
    if (white === '') return;
    const lineEnds = countLineEnds(white);
    this.sourceLine = lineEnds > 0 ? lastLine(white) : this.sourceLine + white;
    const forces = Math.min(lineEnds, Math.max(this.pending.keeps, isByComment ? 1 : 0));
    if (isByComment || forces > this.pending.forces) {
      this.pending = widest(this.pending, gap({ forces, spaces: 1 }));
    }
  }

  private addComments(token: Token, count: number): void {
    if (this.commented !== token) [this.commented, this.commentsDone] = [token, 0];
    for (; this.commentsDone < count; this.commentsDone++) this.addComment(token, this.commentsDone);
  }

  private addComment(token: Token, index: number): void {
    const { text } = token.comments[index];
    const white = spaceBefore(token, index);
    const startsLine = countLineEnds(white) > 0 || this.pieces.length === 0;
    const endsFile = token.kind === END && index === token.comments.length - 1;
    const endsLine = endsFile || countLineEnds(spaceBefore(token, index + 1)) > 0;
    const asked = this.pending;
    const isLifted = startsLine && asked.liftsComment && countLineEnds(text) === 0;
    if (startsLine && !isLifted) {
      this.addSpace(white, true);
    } else {
      this.sourceLine = isLifted ? lastLine(white) : this.sourceLine + white;
      const isApart = white !== '' || asked.spaces > 0 || (endsLine && index === 0);
      this.pending = gap({ spaces: isApart ? 1 : 0 });
    }
    const sourceColumn = endsLine && !isLifted ? columnAfter(this.sourceLine, 0, this.tabWidth) : undefined;
    const piece = this.add(text, this.gapGroup);
    piece.comment = { sourceColumn, indentation: startsLine ? this.sourceLine : undefined };
    if (endsLine) piece.width = 0;
    this.pass(text);
    // The gap that the style asked for is still owed, unless the comment's own line has supplied it.
    if (isLifted) this.pending = none;
    else if (startsLine) this.pending = gap({ column: asked.column, keeps: 2 });
    else this.pending = gap({ ...asked, liftsComment: false });
  }

  private pass(source: string): void {
    this.sourceLine = countLineEnds(source) > 0 ? lastLine(source) : this.sourceLine + source;
  }

  /** A comment's `holder` is the group of its gap: it is no part of a group that opens with its token. */
  private add(text: string, holder = this.group): Piece {
    const { spaces, forces, wraps, column } = this.pending;
    const isMultiline = countLineEnds(text) > 0;
    const piece: Piece = {
      text,
      width: columnAfter(isMultiline ? firstLine(text) : text, 0, this.tabWidth),
      isMultiline,
      spaces,
      lineEnds: forces,
      wraps,
      column,
      group: this.gapGroup,
      margin: this.margin,
      overhang: 0,
      comment: undefined,
    };
    if (forces > 0) this.gapGroup.isBroken = true;
    if (isMultiline) holder.isBroken = true;
    this.pieces.push(piece);
    for (let open: Group | undefined = this.group; open && open !== holder; open = open.parent) open.start++;
    this.pending = none;
    this.gapGroup = holder;
    return piece;
  }
}

function widest(a: Gap, b: Gap): Gap {
  if (a === none) return b;
  return gap({
    spaces: Math.max(a.spaces, b.spaces),
    wraps: Math.max(a.wraps, b.wraps),
    forces: Math.max(a.forces, b.forces),
    keeps: Math.max(a.keeps, b.keeps),
    column: Math.max(a.column, b.column),
    liftsComment: a.liftsComment || b.liftsComment,
  });
}
