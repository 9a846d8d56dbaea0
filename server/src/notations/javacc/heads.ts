// Recognises how declarations begin, so that reading can resume at the next one after a slip.
import type { Lexer } from '../java/lexer';
import { MODIFIERS, PRIMITIVES, RESERVED, wordSet } from '../java/words';
import { SECTION_KEYWORDS } from './kinds';

// No head has more lexemes in one pair of brackets, or words in a row. That keeps a search through stray text linear.
const MAX_BRACKETED = 300;
const MAX_WORDS = 20;
const CPP_QUALIFIERS = wordSet('const unsigned signed struct typename long short');

const isName = (lexer: Lexer): boolean => lexer.type === 'name';
const isPlainName = (lexer: Lexer): boolean => isName(lexer) && !RESERVED.has(lexer.image);

function skipName(lexer: Lexer): boolean {
  if (!isName(lexer)) return false;
  lexer.next();
  return true;
}

/** Passes a pair of brackets that holds no block or statement. */
export function skipBracketed(lexer: Lexer, open: string, close: string): boolean {
  if (lexer.symbol !== open) return false;
  for (let [depth, steps] = [0, 0]; steps < MAX_BRACKETED && lexer.type !== 'end'; steps++) {
    const { symbol } = lexer;
    if (symbol === '{' || symbol === '}' || symbol === ';') break;
    lexer.next();
    if (symbol === open) depth++;
    else if (symbol === close && --depth === 0) return true;
  }
  return false;
}

export function skipDottedName(lexer: Lexer): boolean {
  do if (!skipName(lexer)) return false;
  while (lexer.skip('.'));
  return true;
}

function skipScope(lexer: Lexer): boolean {
  return lexer.text.startsWith('::', lexer.start) && lexer.skip(':') && lexer.skip(':');
}

/** Passes a Java or C++ type. */
export function skipType(lexer: Lexer): boolean {
  if (lexer.skip('template') && !skipBracketed(lexer, '<', '>')) return false;
  let words = 0;
  while (CPP_QUALIFIERS.has(lexer.image) && words++ < MAX_WORDS) {
    const { start } = lexer;
    const mayStandAlone = !lexer.is('const');
    lexer.next();
    const isTypeNext = skipName(lexer) && lexer.symbol !== '(';
    lexer.seek(start);
    if (mayStandAlone && !isTypeNext) break;
    lexer.next();
  }
  skipScope(lexer);
  do {
    if (words++ > MAX_WORDS || !(isPlainName(lexer) || PRIMITIVES.has(lexer.image))) return false;
    lexer.next();
    if (lexer.symbol === '<' && !skipBracketed(lexer, '<', '>')) return false;
  } while (lexer.skip('.') || skipScope(lexer));
  while (lexer.skip('[')) if (!lexer.skip(']')) return false;
  while (lexer.skip('*') || lexer.skip('&') || lexer.skip('const'));
  return true;
}

function skipProductionHead(lexer: Lexer): boolean {
  for (let words = 0; words < MAX_WORDS && MODIFIERS.has(lexer.image); words++) lexer.next();
  if (!skipType(lexer)) return false;
  skipName(lexer);
  if (!skipBracketed(lexer, '(', ')')) return false;
  if (lexer.skip('throws')) while (skipDottedName(lexer) && lexer.skip(','));
  if (lexer.skip('#') && skipDottedName(lexer)) skipBracketed(lexer, '(', ')');
  lexer.skip('!');
  return lexer.skip(':') && lexer.symbol === '{';
}

function skipSectionHead(lexer: Lexer): boolean {
  if (lexer.symbol === '<') {
    lexer.next();
    while (lexer.skip('*') || lexer.skip(',') || skipName(lexer));
    if (!lexer.skip('>')) return false;
  }
  if (!SECTION_KEYWORDS.some((keyword) => lexer.skip(keyword))) return false;
  skipBracketed(lexer, '[', ']');
  // In Java, `SKIP: {` may be a label, but no statement starts as a token does.
  return lexer.skip(':') && lexer.skip('{') && (lexer.is('<') || lexer.type === 'string');
}

function skipKeywordHead(lexer: Lexer): boolean {
  if (lexer.skip('JAVACODE') || lexer.skip('CPPCODE')) return isName(lexer);
  if (lexer.skip('TOKEN_MGR_DECLS')) return lexer.skip(':');
  if (lexer.skip('options')) return lexer.skip('{');
  return lexer.skip('PARSER_BEGIN') && lexer.skip('(');
}

/** Where the head of a declaration that starts at this offset ends, if one does. */
export function headEnd(lexer: Lexer, start: number): number | undefined {
  for (const skipHead of [skipKeywordHead, skipSectionHead, skipProductionHead]) {
    lexer.seek(start);
    if (skipHead(lexer)) return lexer.previousEnd;
  }
  return undefined;
}

/** Where the text stops before the first declaration that starts between the offsets, if one does. */
export function endBeforeNextHead(lexer: Lexer, from: number, to: number): number | undefined {
  let isAfterBrace = false;
  for (lexer.seek(from); lexer.type !== 'end' && lexer.start < to; lexer.next()) {
    const { start, previousEnd, symbol } = lexer;
    const mayBeHead =
      (isName(lexer) || symbol === '<') &&
      (isAfterBrace || lexer.is('void') || /[\r\n]/.test(lexer.text.slice(previousEnd, start)));
    if (mayBeHead) {
      if (headEnd(lexer, start) !== undefined) return previousEnd;
      lexer.seek(start);
    }
    isAfterBrace = symbol === '}';
  }
  return undefined;
}
