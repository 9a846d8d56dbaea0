import type { Range } from '../../syntax/tree';

export type Lexeme =
  | 'name'
  | 'number'
  | 'string'
  | 'character'
  | 'text-block'
  | 'symbol'
  | 'open-quote'
  | 'open-comment'
  | 'end';

const TAB = 9;
const LF = 10;
const FORM_FEED = 12;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;
const APOSTROPHE = 39;
const STAR = 42;
const PLUS = 43;
const MINUS = 45;
const DOT = 46;
const SLASH = 47;
const BACKSLASH = 92;
const LOWER_E = 101;
const LOWER_P = 112;
const BYTE_ORDER_MARK = 0xfeff;
const NOTHING = -1;
/** No decision looks further past its lexeme than two escaped characters. */
const PEEK = 20;

const asciiTable = (members: RegExp): Uint8Array =>
  Uint8Array.from({ length: 128 }, (_, c) => +members.test(String.fromCharCode(c)));
const ASCII_WORD = asciiTable(/[\w$]/);
const BLANK = asciiTable(/[ \t\r\n]/);
const IN_LINE = asciiTable(/[^\r\n\\]/);
const OTHER_WORD = /[\p{L}\p{Nl}\p{Nd}\p{Sc}\p{Pc}\p{Mn}\p{Mc}\p{Cf}\p{Cs}\x80-\x9f]/u;
const UNICODE_ESCAPE = /\\u{1,4}([\da-fA-F]{4})/y;
const TEXT_BLOCK_START = /"""[ \t]{0,12}[\r\n]/y;

const isDigit = (c: number): boolean => c >= 48 && c <= 57;
const isWordPart = (c: number): boolean =>
  c < 128 ? c > 0 && ASCII_WORD[c] === 1 : OTHER_WORD.test(String.fromCharCode(c));

/** Passes plain characters in one small loop, which is compiled early. The caller reads escapes and the rest. */
function endOfRun(text: string, from: number, limit: number, table: Uint8Array): number {
  let at = from;
  for (let c; at < limit && (c = text.charCodeAt(at)) < 128 && table[c] === 1;) at++;
  return at;
}

/**
 * Splits Java, and the grammar around it, into lexemes without allocating. Like Java it reads `\uXXXX` as the
 * character that it names. Each symbol is one character.
 */
export class Lexer {
  type: Lexeme = 'end';
  /** The character of a `symbol`, else empty. */
  symbol = '';
  start = 0;
  end = 0;
  previousEnd = 0;
  /** When set, the comments that are passed are added to it. */
  comments?: Range[];
  protected furthest = 0;
  private after = 0;

  constructor(
    readonly text: string,
    public limit: number = text.length,
  ) {}

  /** All that was read so far depends only on the text before this offset. */
  get reach(): number {
    return this.furthest + PEEK;
  }

  get image(): string {
    return this.text.slice(this.start, this.end);
  }

  is(word: string): boolean {
    return this.end - this.start === word.length && this.text.startsWith(word, this.start);
  }

  /** Reads the first lexeme at or after an offset. */
  seek(offset: number): Lexeme {
    this.end = offset;
    return this.next();
  }

  /** Moves on if the lexeme is this symbol or word. */
  skip(image: string): boolean {
    if (!this.is(image)) return false;
    this.next();
    return true;
  }

  next(): Lexeme {
    this.previousEnd = this.end;
    this.symbol = '';
    this.type = this.scan();
    if (this.end > this.furthest) this.furthest = this.end;
    return this.type;
  }

  private scan(): Lexeme {
    const { text, limit } = this;
    for (let at = this.end; ;) {
      at = endOfRun(text, at, limit, BLANK);
      const c = this.read(at);
      const { after } = this;
      if (c === SPACE || c === LF || c === TAB || c === CR || c === FORM_FEED) at = after;
      else if (c === BYTE_ORDER_MARK && at === 0) at = after;
      else {
        const second = c === SLASH ? this.read(after) : NOTHING;
        this.start = at;
        if (second !== SLASH && second !== STAR) return this.lexeme(c, after);
        const end = second === SLASH ? this.lineCommentEnd(this.after) : this.blockCommentEnd(this.after);
        if (end === NOTHING) return this.until(this.limit, 'open-comment');
        this.comments?.push({ start: at, end });
        at = end;
      }
    }
  }

  private lexeme(c: number, after: number): Lexeme {
    if (c === NOTHING) return this.until(this.start, 'end');
    if (isDigit(c) || (c === DOT && isDigit(this.read(after)))) return this.number(after);
    if (isWordPart(c)) {
      let at = endOfRun(this.text, after, this.limit, ASCII_WORD);
      while (isWordPart(this.read(at))) at = this.after;
      return this.until(at, 'name');
    }
    if (c === QUOTE || c === APOSTROPHE) return this.textBlock() ?? this.quoted(c, after);
    this.symbol = String.fromCharCode(c);
    return this.until(after, 'symbol');
  }

  private number(from: number): Lexeme {
    const exponent = /^0x/i.test(this.text.slice(this.start, this.start + 2)) ? LOWER_P : LOWER_E;
    for (let [at, last] = [from, 0]; ; at = this.after) {
      const c = this.read(at);
      const isSign = (c === PLUS || c === MINUS) && (last | 32) === exponent;
      if (!isWordPart(c) && c !== DOT && !isSign) return this.until(at, 'number');
      last = c;
    }
  }

  /** An escaped line break is left in the literal, so that its fault can be explained. */
  private quoted(quote: number, from: number): Lexeme {
    for (let [at, isEscaped] = [from, false]; ; at = this.after) {
      const c = this.read(at);
      if (c === NOTHING || ((c === LF || c === CR) && this.after === at + 1))
        return this.until(at, 'open-quote');
      if (c === quote && !isEscaped) return this.until(this.after, quote === QUOTE ? 'string' : 'character');
      isEscaped = c === BACKSLASH && !isEscaped;
    }
  }

  private textBlock(): Lexeme | undefined {
    const { text, limit } = this;
    if (text.charCodeAt(this.start + 1) !== QUOTE) return undefined;
    TEXT_BLOCK_START.lastIndex = this.start;
    if (!TEXT_BLOCK_START.test(text)) return undefined;
    for (let at = TEXT_BLOCK_START.lastIndex; at + 3 <= limit; at += text[at] === '\\' ? 2 : 1) {
      if (text.startsWith('"""', at)) return this.until(at + 3, 'text-block');
    }
    this.furthest = Math.max(this.furthest, limit);
    return undefined;
  }

  private lineCommentEnd(from: number): number {
    for (let at = from; ; at = this.after) {
      at = endOfRun(this.text, at, this.limit, IN_LINE);
      const c = this.read(at);
      if (c === NOTHING) return at;
      if (c === LF || c === CR) return this.after === at + 1 ? at : this.after;
    }
  }

  private blockCommentEnd(from: number): number {
    const close = this.text.indexOf('*/', from);
    return close >= 0 && close + 2 <= this.limit ? close + 2 : NOTHING;
  }

  /** The character at an offset. Sets `after` to the offset of the next. */
  private read(at: number): number {
    if (at >= this.limit) return NOTHING;
    const c = this.text.charCodeAt(at);
    this.after = at + 1;
    return c === BACKSLASH ? this.escaped(at) : c;
  }

  private escaped(at: number): number {
    UNICODE_ESCAPE.lastIndex = at;
    const digits = UNICODE_ESCAPE.exec(this.text)?.[1];
    if (!digits || UNICODE_ESCAPE.lastIndex > this.limit) return BACKSLASH;
    let first = at;
    while (first > this.start && this.text[first - 1] === '\\') first--;
    if ((at - first) % 2 === 1) return BACKSLASH;
    this.after = UNICODE_ESCAPE.lastIndex;
    return parseInt(digits, 16);
  }

  private until(end: number, type: Lexeme): Lexeme {
    this.end = end;
    return type;
  }
}
