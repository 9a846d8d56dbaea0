import type { Expression } from '../grammar/expression';
import type { Span } from '../syntax/tree';

/** Puts marks around a part. `isAtom` says that the part needs no brackets of its own. */
export type Enclose = (text: string, isAtom: boolean) => string;

/** How to write more text in a file's own notation. */
export interface Writer {
  /** Between the items of a sequence. */
  readonly joiner: string;
  readonly bar: string;
  /** What stands for the empty sentence. */
  readonly empty: string;
  /** Each is absent where the notation lacks it, as classic BNF does, and a rule of its own must do. */
  readonly group?: Enclose;
  readonly option?: Enclose;
  readonly loop?: Enclose;
  call(name: string): string;
  rule(name: string, body: string): string;
  /** Present where each rule adds a node to a tree, as in JJTree: it writes a rule that adds none. */
  ruleWithoutNode?(name: string, body: string): string;
  /** The body of a rule that the author has yet to write. */
  readonly placeholder: string;
  /** Absent where tokens are rules. */
  readonly tokens?: {
    use(name: string): string;
    section(name: string, pattern: string): string;
  };
  /** All the text that moves with an expression, such as an assignment before it. */
  extentOf(expression: Expression): Span;
}
