import type { Lexer } from './lexer';

/** Says whether the text from `start`, which leads up to a `: {` whose colon is at `colon`, has left Java. */
export type LeavesJava = (start: number, colon: number) => boolean;

const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')', '[': ']' };

/** The offset after the bracket that closes the one at `opener`, or nothing when it is not closed. */
export function balancedEnd(lexer: Lexer, opener: number, leavesJava?: LeavesJava): number | undefined {
  lexer.seek(opener);
  const open = lexer.symbol;
  const close = CLOSERS[open];
  let [depth, braces, statementStart, colon] = [0, 0, opener, -1];
  for (; lexer.type !== 'end'; lexer.next()) {
    const { symbol } = lexer;
    if (symbol === '{' && colon >= 0 && leavesJava) {
      const { start } = lexer;
      if (leavesJava(statementStart, colon)) return undefined;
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
