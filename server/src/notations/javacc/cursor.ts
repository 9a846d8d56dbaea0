import { TreeBuilder } from '../../syntax/builder';
import {
  type Comment,
  END,
  MAX_NESTING,
  NO_COMMENTS,
  type Range,
  type SyntaxFault,
  type Token,
} from '../../syntax/tree';
import { balancedEnd, braceLeftOpen, unclosedFault } from '../java/balance';
import { Lexer } from '../java/lexer';
import { readUnicodeEscapes } from '../java/literals';
import { RESERVED } from '../java/words';
import { endBeforeNextHead } from './heads';
import { KEYWORDS, type NodeKind, SYMBOLS, type TokenKind } from './kinds';
import { describe, lexicalFault, slipInJava } from './slips';

/** What steers reading besides the text. */
export interface Dialect {
  /** JTB's `!` and `%` marks are allowed. */
  readonly isJtb: boolean;
  /** The embedded code is C++, which is not checked. */
  readonly isCpp: boolean;
  /** The text is CongoCC's or JavaCC 21's, whose patterns are JavaCC's but for `<?LAZY: …>` and `\s`. */
  readonly isCongo?: boolean;
}

const FIXED_KINDS = new Map([...KEYWORDS, ...SYMBOLS].map((kind) => [kind, kind as TokenKind]));
/** Past this many, the rest of a declaration is left unread. */
const MAX_FAULTS = 25;
const CLOSING_KINDS: readonly TokenKind[] = [')', ']', '}', END];

/** Walks over the tokens of one declaration and builds its tree. After `fail` it shows only END. */
export class Cursor {
  readonly tree = new TreeBuilder<NodeKind>();
  /** Stands on the token that is next. */
  readonly lexer: Lexer;
  /** Free for looking ahead. */
  readonly scout: Lexer;
  /** The embedded code that was taken, in order. */
  private readonly code: Token[] = [];
  kind: TokenKind = END;
  hasFailed = false;
  last?: Token;
  private readonly comments: Range[] = [];
  private depth = 0;

  /** `limit` is where the next declaration starts. It is looked for only once a fault is known. */
  constructor(
    text: string,
    readonly offset: number,
    readonly dialect: Dialect,
    readonly limit?: number,
  ) {
    this.lexer = this.newLexer(text, limit);
    this.scout = this.newLexer(text, limit);
    this.lexer.comments = this.comments;
    this.moveTo(offset);
  }

  /** The next token's range in the declaration. */
  get range(): Range {
    return { start: this.lexer.start - this.offset, end: this.lexer.end - this.offset };
  }

  /** It has failed, and reading on from a later place in the declaration is worth while. */
  get wantsToResume(): boolean {
    return this.hasFailed && this.limit !== undefined && this.tree.faults.length < MAX_FAULTS;
  }

  at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  /** Puts the scout on the lexeme after the next token. */
  peek(): Lexer {
    this.scout.seek(this.lexer.end);
    return this.scout;
  }

  /** Adds the next token, or all the text from it to `end`, to the tree. */
  take(kind: TokenKind = this.kind, end: number = this.lexer.end): Token {
    const token = this.tokenUpTo(end, kind);
    this.tree.add(token);
    this.moveTo(end);
    return (this.last = token);
  }

  accept(kind: TokenKind): Token | undefined {
    return this.kind === kind ? this.take() : undefined;
  }

  expect(kind: TokenKind, expected: string = `"${kind}"`): Token | undefined {
    if (this.kind === kind) return this.take();
    this.failExpecting(expected);
    return undefined;
  }

  /** Takes a name that the grammar gives or uses. A reserved word is a fault, but still serves. */
  name(expected: string): void {
    const word = this.lexer.image;
    if (this.hasFailed || this.lexer.type !== 'name') return this.failExpecting(expected);
    if (this.isReserved(word)) {
      this.report({ ...this.range, message: `Expected ${expected}, but "${word}" is a reserved word.` });
    }
    this.take('name');
  }

  /** Takes an opening bracket, which `close` must follow. */
  open(): Token {
    const opener = this.take();
    if (++this.depth > MAX_NESTING) {
      const message = `Brackets are nested more than ${MAX_NESTING} deep here, so the rest of this declaration is not read.`;
      this.fail({ start: opener.start, end: opener.end, message, isLimit: true });
    }
    return opener;
  }

  close(opener: Token, closer: TokenKind, expected: string = `"${closer}"`): void {
    this.depth--;
    if (this.accept(closer)) return;
    if (CLOSING_KINDS.includes(this.kind) || (closer === '>' && this.at('|')))
      this.failUnclosed(opener, closer);
    else this.failExpecting(expected);
  }

  /** Takes Java in braces or parentheses as one token. */
  embedded(opener: '{' | '(', expected: string): Token | undefined {
    if (this.kind !== opener) {
      this.failExpecting(expected);
      return undefined;
    }
    const end = this.closerOf(this.lexer.start);
    if (end !== undefined) return this.takeCode(opener === '{' ? 'java-block' : 'java-parens', end);
    if (!this.failAtCulprit({ ...this.range, text: opener }))
      this.fail(unclosedFault(this.range, opener, opener === '{' ? '}' : ')'));
    return undefined;
  }

  takeCode(kind: TokenKind, end: number): Token {
    const token = this.take(kind, end);
    this.code.push(token);
    return token;
  }

  closerOf(opener: number): number | undefined {
    return balancedEnd(this.scout, opener, this.leavesJava);
  }

  /** Notes a fault that reading goes on from. */
  report(fault: SyntaxFault): void {
    if (this.hasFailed || this.tree.faults.push(fault) < MAX_FAULTS) return;
    this.hasFailed = true;
    this.kind = END;
  }

  /** Reports a token that is certainly missing after the last one, and reads on as if it were there. */
  reportMissing(missing: string, why: string): void {
    if (!this.last) return;
    const { start, end, text } = this.last;
    const from = /[\r\n]/.test(text) ? end - 1 : start;
    const repair = { title: `Insert "${missing.trim()}"`, text: text.slice(from - start) + missing };
    this.report({ start: from, end, message: `Expected "${missing.trim()}" ${why}.`, repair });
  }

  fail(fault: SyntaxFault): void {
    this.report(fault);
    this.hasFailed = true;
    this.kind = END;
  }

  failExpecting(expected: string): void {
    if (this.hasFailed) return;
    const lexical = lexicalFault(this.lexer, this.offset);
    if (lexical) return this.fail(lexical);
    const { start, end } = this.at(END) && this.last ? this.last : this.range;
    this.fail({ start, end, message: `Expected ${expected}, but found ${describe(this.lexer)}.` });
  }

  failUnclosed(opener: Token, closer: string): void {
    if (this.failAtCulprit(opener)) return;
    const related = this.at(END) ? undefined : { ...this.range, message: `"${closer}" is due before this` };
    this.fail({ ...unclosedFault(opener, opener.text, closer, describe(this.lexer)), related });
  }

  /** After a failure, takes the text up to `end` as unread, and reads on from there. */
  resumeAt(end: number): void {
    this.hasFailed = false;
    this.depth = 0;
    if (this.lexer.start < end) this.take('unread', end);
    else this.classify();
  }

  protected newLexer(text: string, limit: number | undefined): Lexer {
    return new Lexer(text, limit);
  }

  protected isReserved(word: string): boolean {
    return this.kind !== 'name' || RESERVED.has(word) || word === 'template' || word === 'typename';
  }

  protected tokenUpTo(end: number, kind: TokenKind): Token {
    const { text, start, previousEnd } = this.lexer;
    return {
      kind,
      start: start - this.offset,
      end: end - this.offset,
      text: text.slice(start, end),
      trivia: text.slice(previousEnd, start),
      comments: this.comments.length > 0 ? this.takeComments() : NO_COMMENTS,
    };
  }

  protected nextKind(): TokenKind {
    const { type, symbol } = this.lexer;
    if (type === 'symbol') return FIXED_KINDS.get(symbol) ?? 'unread';
    if (type === 'name') return FIXED_KINDS.get(readUnicodeEscapes(this.lexer.image)) ?? 'name';
    return type === 'string' || type === 'number' || type === END ? type : 'unread';
  }

  /** The bracket that is left without a closer is not always the one that lost it. */
  private failAtCulprit(opener: Range & { readonly text: string }): boolean {
    const { limit, offset, lexer } = this;
    if (limit === undefined || this.hasFailed) return false;
    const inside = this.dialect.isCpp ? [] : this.code.filter(({ start }) => start > opener.start);
    const isBraceLost = opener.text === '{' && (this.at(END) || this.range.start === opener.start);
    const brace = isBraceLost ? braceLeftOpen(lexer.text, offset + opener.start, limit) : undefined;
    const inJava = slipInJava(inside, this.last);
    const byMargin =
      brace === undefined || inJava?.isLexical
        ? undefined
        : { start: brace - offset, end: brace - offset + 1 };
    const culprit = byMargin ? unclosedFault(byMargin, '{', '}') : inJava;
    if (culprit) this.fail(culprit);
    return culprit !== undefined;
  }

  private readonly leavesJava = (from: number, to: number): boolean =>
    endBeforeNextHead(this.scout, from, to) !== undefined;

  private moveTo(offset: number): void {
    this.lexer.seek(offset);
    this.classify();
  }

  private classify(): void {
    this.kind = this.hasFailed ? END : this.nextKind();
  }

  private takeComments(): Comment[] {
    const { offset, lexer } = this;
    return this.comments.splice(0).map(({ start, end }) => ({
      start: start - offset,
      end: end - offset,
      text: lexer.text.slice(start, end),
    }));
  }
}
