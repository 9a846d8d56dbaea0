import { type Comment, NO_COMMENTS, type Token } from '../../syntax/tree';
import type { TokenKind } from './kinds';
import { endOfBlockComment, endOfLine, endOfMatch, restOfLine } from './lexemes';
import type { CommentOpener, Traits } from './traits';

export type EbnfToken = Token<TokenKind>;

/** The white space and comments before a token. Offsets count from the start of the file. */
export interface Trivia {
  readonly start: number;
  readonly end: number;
  readonly comments: readonly Comment[];
  readonly breaksLine: boolean;
}

const NOT_A_COMMENT = /#x[\da-fA-F]+\b|#\d+\b|#(["'])\S.{0,300}\1|--+>|%[^\s%]|%%[ \t]*(?:[\r\n]|$)/y;
const WIDE_SPACE = /[\s\u200b]/;

/** The text as one declaration sees it. Whatever looks ahead looks no further than the end of a visited line. */
export class Source {
  /** The furthest offset visited. */
  furthest: number;

  constructor(
    readonly text: string,
    readonly base: number,
    readonly traits: Traits,
  ) {
    this.furthest = base;
  }

  visit(offset: number): void {
    if (offset > this.furthest) this.furthest = offset;
  }

  match(pattern: RegExp, at: number): number {
    return endOfMatch(pattern, this.text, at);
  }

  lineFrom(at: number): string {
    return restOfLine(this.text, at);
  }

  /** The offset after the next `close`, on any line, or -1. */
  after(close: string, from: number): number {
    const found = this.text.indexOf(close, from);
    this.visit(found < 0 ? this.text.length : found);
    return found < 0 ? -1 : found + close.length;
  }

  triviaAt(start: number): Trivia {
    const { text, base } = this;
    let comments: Comment[] | undefined;
    let breaksLine = false;
    let at = start;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === 10 || code === 13) breaksLine = true;
      if (code === 32 || (code >= 9 && code <= 13) || (code > 127 && WIDE_SPACE.test(text[at]))) {
        at++;
        continue;
      }
      const end = code < 60 ? this.endOfComment(at, breaksLine || start === base) : -1;
      if (end < 0) break;
      const comment = { start: at - base, end: end - base, text: text.slice(at, end) };
      (comments ??= []).push(comment);
      breaksLine ||= /[\r\n]/.test(comment.text);
      at = end;
    }
    this.visit(at);
    return { start, end: at, comments: comments ?? NO_COMMENTS, breaksLine };
  }

  commentOpenerAt(at: number): CommentOpener | undefined {
    const opener = this.traits.comments.find((each) => this.text.startsWith(each, at));
    return opener && this.match(NOT_A_COMMENT, at) < 0 ? opener : undefined;
  }

  private endOfComment(at: number, startsLine: boolean): number {
    const opener = this.commentOpenerAt(at);
    if (!opener) return -1;
    if (opener === '(*' || opener === '/*') {
      const end = endOfBlockComment(this.text, at);
      if (end < 0) this.visit(this.text.length);
      return end;
    }
    const mayBeTerminal = this.traits.bareTerminals || opener === '%';
    if (mayBeTerminal && !startsLine && !/^\S+ ?\w+ \w|^\/\/ ?\w/.test(this.lineFrom(at))) return -1;
    return endOfLine(this.text, at);
  }

  token(kind: TokenKind, trivia: Trivia, end: number): EbnfToken {
    this.visit(end);
    return {
      kind,
      start: trivia.end - this.base,
      end: end - this.base,
      text: this.text.slice(trivia.end, end),
      trivia: this.text.slice(trivia.start, trivia.end),
      comments: trivia.comments,
    };
  }
}
