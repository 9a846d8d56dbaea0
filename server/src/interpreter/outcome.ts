import type { GraphNode } from '../analysis/graph';
import type { Terminal } from '../analysis/tokens/terminal';
import type { Range, Span } from '../syntax/tree';
import type { Lexeme, LexicalError } from './lexer/lexeme';

/** What a rule matched. It may be as deep as the sample is long, so no walk over it may recurse. */
export interface ParseNode extends Range {
  readonly kind: 'rule';
  readonly rule: string;
  readonly children: readonly ParseElement[];
}

export type ParseElement = ParseNode | Lexeme;

export interface Rejection {
  readonly found: Lexeme | LexicalError;
  readonly expected: readonly Terminal[];
  /** The run was given up here, after this many steps, so the sample may yet be right. */
  readonly limit?: number;
}

/** A part of the grammar that was not run as its tool would, and that could change the outcome. */
export interface Caveat {
  readonly at: Span;
  readonly message: string;
  /** Where in the sample it was first met. */
  readonly offset?: number;
}

export interface Outcome {
  /** As far as they could be read. The end of the input is the last, where it was reached. */
  readonly tokens: readonly Lexeme[];
  /** None for a rejected sample, and two for an ambiguous one. */
  readonly trees: readonly ParseNode[];
  readonly rejection?: Rejection;
  readonly caveats: readonly Caveat[];
  /** The alternatives and loop bodies that a predictive parser entered. */
  readonly taken?: readonly GraphNode[];
}

/** Builds a tree from its parts in source order. A rule that matched nothing stands after the token before it. */
export class TreeBuilder {
  private readonly open: { rule: string; from: number }[] = [];
  private readonly done: ParseElement[] = [];
  private offset = 0;

  enter(rule: string): void {
    this.open.push({ rule, from: this.done.length });
  }

  add(token: Lexeme): void {
    this.done.push(token);
    this.offset = token.end;
  }

  leave(): ParseNode {
    const { rule, from } = this.open.pop() as { rule: string; from: number };
    const children = this.done.splice(from);
    const start = children.find((child) => child.end > child.start)?.start ?? this.offset;
    const node: ParseNode = { kind: 'rule', rule, start, end: this.offset, children };
    this.done.push(node);
    return node;
  }
}
