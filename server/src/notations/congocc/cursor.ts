import type { Comment, Range, Token } from '../../syntax/tree';
import type { Lexer } from '../java/lexer';
import { RESERVED } from '../java/words';
import { Cursor } from '../javacc/cursor';
import type { TokenKind } from '../javacc/kinds';
import { closerOf } from './heads';
import { CongoLexer } from './lexer';
import type { View } from './preprocessor';

const SAME = `INCLUDE INJECT SCAN ASSERT ENSURE FAIL ATTEMPT RECOVER RECOVER_TO LEXICAL_STATE ACTIVATE_TOKENS
  UNCACHE_TOKENS => =>| ... / \\ @ & !->`.split(/\s+/) as TokenKind[];

/** Words that mean the same, or differ only in what lowering reads from their text, share a kind. */
const KINDS = new Map<string, TokenKind>([
  ...SAME.map((kind) => [kind, kind] as const),
  ['{%', 'raw-code'],
  ['INCLUDE_GRAMMAR', 'INCLUDE'],
  ['REGULAR_TOKEN', 'TOKEN'],
  ['CONTEXTUAL', 'TOKEN'],
  ['UNPARSED', 'SPECIAL_TOKEN'],
  ['INCOMPLETE_TOKEN', 'MORE'],
  ['DEACTIVATE_TOKENS', 'ACTIVATE_TOKENS'],
  ['ACTIVE_TOKENS', 'ACTIVATE_TOKENS'],
  ['CPPCODE', 'name'],
]);

/** The words that no production, token or state can be named. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `FAIL UNCACHE_TOKENS ACTIVE_TOKENS ACTIVATE_TOKENS DEACTIVATE_TOKENS ASSERT SCAN IGNORE_CASE TOKEN REGULAR_TOKEN
  SPECIAL_TOKEN UNPARSED MORE SKIP ATTEMPT RECOVER RECOVER_TO ON_ERROR LEXICAL_STATE`.split(/\s+/),
);

const DIALECT = { isJtb: false, isCpp: false, isCongo: true };

/** It reads the text that the preprocessor leaves, and gives its tokens the text as it is written. */
export class CongoCursor extends Cursor {
  constructor(
    private readonly source: string,
    private readonly preprocessed: View,
    offset: number,
    limit?: number,
  ) {
    super(preprocessed.visible, offset, DIALECT, limit);
  }

  override closerOf(opener: number): number | undefined {
    return closerOf(this.scout, opener);
  }

  protected override newLexer(text: string, limit: number | undefined): Lexer {
    return new CongoLexer(text, limit);
  }

  protected override isReserved(word: string): boolean {
    return RESERVED_WORDS.has(word) || RESERVED.has(word);
  }

  protected override nextKind(): TokenKind {
    const { type, symbol, image } = this.lexer;
    if (type === 'character') return 'string';
    return (type === 'string' ? undefined : KINDS.get(symbol || image)) ?? super.nextKind();
  }

  protected override tokenUpTo(end: number, kind: TokenKind): Token {
    const { start, previousEnd } = this.lexer;
    const token = super.tokenUpTo(end, kind);
    if (this.preprocessed.hidden.length === 0) return token;
    const { source, offset } = this;
    const hidden = this.hiddenIn(previousEnd, start).filter(
      (range) => !token.comments.some((comment) => comment.start < range.start && range.start < comment.end),
    );
    const comments = [...token.comments, ...hidden]
      .sort((a, b) => a.start - b.start)
      .map((range): Comment => ({ ...range, text: source.slice(offset + range.start, offset + range.end) }));
    return { ...token, text: source.slice(start, end), trivia: source.slice(previousEnd, start), comments };
  }

  /** By their offsets in the declaration. */
  private hiddenIn(from: number, to: number): Range[] {
    const { hidden } = this.preprocessed;
    let [low, high] = [0, hidden.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (hidden[middle].start < from) low = middle + 1;
      else high = middle;
    }
    const found: Range[] = [];
    for (; low < hidden.length && hidden[low].end <= to; low++)
      found.push({ start: hidden[low].start - this.offset, end: hidden[low].end - this.offset });
    return found;
  }
}
