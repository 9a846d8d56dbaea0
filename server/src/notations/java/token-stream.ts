import { MAX_NESTING, type SyntaxFault } from '../../syntax/tree';
import { unclosedFault } from './balance';
import { Lexer } from './lexer';
import { literalFault, readUnicodeEscapes } from './literals';
import { PRIMITIVES, RESERVED } from './words';

/** A `>` always stands alone, since it may close type arguments. */
const OPERATOR = /\.\.\.|::|->|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=/y;
const OPERATOR_PARTS = new Set('.:>+-&|<=');
/** A slice of the source is slower to compare than the one string that stands for it. */
const KEYWORDS = new Map([...RESERVED].map((word) => [word, word]));
const CLOSERS = new Set([')', ']', '}', 'end']);

/** Thrown to leave the checker at its first fault. */
export class Stop {
  constructor(readonly fault: SyntaxFault) {}
}

/** The tokens of a piece of Java. A token's kind is `name`, `literal`, `end`, or its own text. */
export class TokenStream {
  index = 0;
  /** The first fault that the tokens show by themselves, such as a malformed literal. */
  readonly lexicalFault?: SyntaxFault;
  private readonly kinds: string[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private closingParens?: Map<number, number>;
  private depth = 0;

  constructor(private readonly source: string) {
    const lexer = new Lexer(source);
    const hasEscapes = source.includes('\\u');
    while (lexer.next() !== 'end') {
      let kind = 'literal';
      if (lexer.type === 'symbol') kind = this.operatorAt(lexer);
      else if (lexer.type === 'name') {
        kind = KEYWORDS.get(hasEscapes ? readUnicodeEscapes(lexer.image) : lexer.image) ?? 'name';
      } else this.lexicalFault ??= literalFault(lexer);
      if (kind === '>' || kind === ',') this.lexicalFault ??= this.primitiveArgumentFault(kind);
      this.kinds.push(kind);
      this.starts.push(lexer.start);
      this.ends.push(lexer.end);
    }
  }

  get lacksClosingBrace(): boolean {
    return this.kinds.reduce((depth, kind) => depth + Number(kind === '{') - Number(kind === '}'), 0) > 0;
  }

  get kind(): string {
    return this.index < this.kinds.length ? this.kinds[this.index] : 'end';
  }

  kindAt(index: number): string {
    return index >= 0 && index < this.kinds.length ? this.kinds[index] : 'end';
  }

  peek(distance: number = 1): string {
    return this.kindAt(this.index + distance);
  }

  /** For words such as `record`, which are keywords only in their place. */
  isWord(word: string, index: number = this.index): boolean {
    const start = this.starts[index];
    return this.ends[index] - start === word.length && this.source.startsWith(word, start);
  }

  /** Whether nothing stands between the next token and the one before. */
  get isJoined(): boolean {
    return this.starts[this.index] === this.ends[this.index - 1];
  }

  /** The index after the `)` that closes the `(` at an index, or -1. */
  afterParens(index: number): number {
    return ((this.closingParens ??= this.pairParens()).get(index) ?? -2) + 1;
  }

  private pairParens(): Map<number, number> {
    const pairs = new Map<number, number>();
    const open: number[] = [];
    this.kinds.forEach((kind, index) => {
      if (kind === '(') open.push(index);
      else if (kind === ')') pairs.set(open.pop() ?? -1, index);
    });
    return pairs;
  }

  at(kind: string): boolean {
    return this.kind === kind;
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.index++;
    return true;
  }

  expect(kind: string, expected: string = `"${kind}"`): void {
    if (!this.accept(kind)) this.fail(expected);
  }

  semicolon(): void {
    if (this.accept(';')) return;
    const [start, end] = [this.starts[this.index - 1], this.ends[this.index - 1]];
    const endsHere = this.at('}') || /[\r\n]/.test(this.source.slice(end, this.starts[this.index]));
    if (!endsHere) this.fail('";"');
    const repair = { title: 'Insert ";"', text: `${this.source.slice(start, end)};` };
    throw new Stop({ start, end, message: 'Expected ";" at the end of this Java statement.', repair });
  }

  /** Takes an opening bracket, and returns what `close` needs. */
  open(opener: string): number {
    this.expect(opener);
    this.enter();
    return this.index - 1;
  }

  close(opener: number, closer: string, expected: string = `"${closer}"`): void {
    this.leave();
    if (this.accept(closer)) return;
    if (!CLOSERS.has(this.kind) && !this.at(';')) this.fail(expected);
    const range = { start: this.starts[opener], end: this.ends[opener] };
    throw new Stop(unclosedFault(range, this.kinds[opener], closer, this.found()));
  }

  enter(): void {
    if (++this.depth <= MAX_NESTING) return;
    const message = `This Java is nested more than ${MAX_NESTING} deep, so its syntax is not checked.`;
    throw new Stop({ ...this.place(), message, isLimit: true });
  }

  leave(): void {
    this.depth--;
  }

  fail(expected: string): never {
    throw new Stop({
      ...this.place(),
      message: `Expected ${expected} in this Java, but found ${this.found()}.`,
    });
  }

  private place(): { start: number; end: number } {
    const index = Math.min(this.index, this.kinds.length - 1);
    return { start: this.starts[index] ?? 0, end: this.ends[index] ?? 0 };
  }

  private found(): string {
    if (this.at('end')) return 'no more code';
    const image = this.source.slice(this.starts[this.index], this.ends[this.index]);
    const shown = image.length > 30 ? `${image.slice(0, 30)}…` : image;
    return this.at('literal') ? shown : `"${shown}"`;
  }

  /** `List<int>`: no Java has a primitive type there. Asked of the token before a `>` or a comma. */
  private primitiveArgumentFault(next: string): SyntaxFault | undefined {
    const last = this.kinds.length - 1;
    const kind = this.kindAt(last);
    if (!PRIMITIVES.has(kind) || (next === ',' && this.kindAt(last - 1) !== '<')) return undefined;
    const boxed =
      kind === 'int' ? 'Integer' : kind === 'char' ? 'Character' : kind[0].toUpperCase() + kind.slice(1);
    const message = `A type between "<" and ">" must be a class. Write ${boxed} for ${kind}.`;
    return {
      start: this.starts[last],
      end: this.ends[last],
      message,
      repair: { title: `Write ${boxed}`, text: boxed },
    };
  }

  private operatorAt(lexer: Lexer): string {
    if (!OPERATOR_PARTS.has(this.source[lexer.end])) return lexer.symbol;
    OPERATOR.lastIndex = lexer.start;
    const operator = OPERATOR.exec(this.source)?.[0];
    if (operator) lexer.end = OPERATOR.lastIndex;
    return operator ?? lexer.symbol;
  }
}
