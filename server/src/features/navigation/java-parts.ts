import { Lexer } from '../../notations/java/lexer';
import type { Range, Token } from '../../syntax/tree';
import { cached } from './collections';

export interface CodePart extends Range {
  readonly kind: 'brackets' | 'comment';
}

/** The pairs of brackets and the comments in a token of Java, by their offsets in its declaration. */
export const javaPartsOf = cached(({ text, start: base }: Token): CodePart[] => {
  const lexer = new Lexer(text);
  const comments: Range[] = (lexer.comments = []);
  const parts: CodePart[] = [];
  const open: number[] = [];
  while (lexer.next() !== 'end') {
    if (lexer.symbol === '{' || lexer.symbol === '(') open.push(lexer.start);
    const start = lexer.symbol === '}' || lexer.symbol === ')' ? open.pop() : undefined;
    if (start !== undefined) parts.push({ kind: 'brackets', start: base + start, end: base + lexer.end });
  }
  for (const { start, end } of comments)
    parts.push({ kind: 'comment', start: base + start, end: base + end });
  return parts;
});
