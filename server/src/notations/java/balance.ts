import type { Range, SyntaxFault } from '../../syntax/tree';
import { Lexer } from './lexer';

/** Whether a grammar's declaration starts between the offsets. It is asked only at `: {` and at JAVACODE. */
export type LeavesJava = (from: number, to: number) => boolean;

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };

/** The offset after the bracket that closes the one at `opener`, or nothing when it is not closed. */
export function balancedEnd(lexer: Lexer, opener: number, leavesJava: LeavesJava): number | undefined {
  lexer.seek(opener);
  const open = lexer.symbol;
  const close = CLOSERS[open];
  let depth = 0;
  let braces = 0;
  let statementStart = opener;
  let colon = -1;
  for (; lexer.type !== 'end'; lexer.next()) {
    const { symbol } = lexer;
    if (symbol === '{' ? colon >= 0 : symbol === '' && lexer.is('JAVACODE')) {
      const { start, end } = lexer;
      if (leavesJava(statementStart, symbol === '{' ? colon : end)) return undefined;
      lexer.seek(start);
    }
    colon = symbol === ':' ? lexer.start : -1;
    if (symbol === '') continue;
    if (symbol === open) depth++;
    else if (symbol === close && --depth === 0) return lexer.end;
    if (symbol === '{') braces++;
    else if (symbol === '}' && --braces < 0) return undefined;
    if (symbol === '{' || symbol === '}' || symbol === ';') statementStart = lexer.start;
  }
  return undefined;
}

/**
 * Where a brace is known to be missing between two offsets: the first `{` that is closed by a `}` indented less
 * than its own statement, which the author will have meant for an outer one.
 */
export function braceLeftOpen(text: string, from: number, to: number): number | undefined {
  const lexer = new Lexer(text, to);
  const open: { at: number; margin?: string }[] = [];
  let margin: string | undefined;
  let isNewStatement = true;
  for (lexer.seek(from); lexer.type !== 'end'; lexer.next()) {
    const { symbol, start } = lexer;
    const gap = text.slice(lexer.previousEnd, start);
    const lineStart = Math.max(gap.lastIndexOf('\n'), gap.lastIndexOf('\r')) + 1;
    const own = lineStart > 0 ? gap.slice(lineStart) : undefined;
    if (own !== undefined && (isNewStatement || symbol === '{' || own.length < (margin?.length ?? 0)))
      margin = own;
    if (symbol === '{') open.push({ at: start, margin });
    else if (symbol === '}') {
      const opener = open.pop();
      if (own !== undefined && opener?.margin !== own && opener?.margin?.startsWith(own)) return opener.at;
    }
    isNewStatement = symbol === '{' || symbol === '}' || symbol === ';';
  }
  return undefined;
}

export function unclosedFault(
  { start, end }: Range,
  opener: string,
  closer: string,
  found?: string,
): SyntaxFault {
  const instead = found ? `, but found ${found}` : '';
  return { start, end, message: `This "${opener}" is not closed: expected "${closer}"${instead}.` };
}
