// Recognises how declarations begin, so that reading can resume at the next one after a slip.
import type { Lexer } from '../java/lexer';
import { RESERVED, wordSet } from '../java/words';
import { skipBracketed, skipDottedName, skipType } from '../javacc/heads';

export const SECTION_WORDS = wordSet(
  'TOKEN REGULAR_TOKEN SKIP MORE INCOMPLETE_TOKEN SPECIAL_TOKEN UNPARSED CONTEXTUAL',
);
export const ACCESS_WORDS = wordSet('public protected private');
const DECLARATION_WORDS = wordSet('INJECT INCLUDE INCLUDE_GRAMMAR JAVACODE TOKEN_MGR_DECLS PARSER_BEGIN');
const EXPANSION_WORDS = wordSet('ASSERT ENSURE FAIL SCAN');
const LABELLED_STATEMENTS = wordSet('for while do switch try if');
const MAX_INJECTED_WORDS = 12;
const CLOSERS: Readonly<Record<string, string>> = { '{': '}', '(': ')' };

const startsLine = ({ text, previousEnd, start }: Lexer): boolean =>
  /[\r\n]/.test(text.slice(previousEnd, start));
const isInMargin = ({ text, start, previousEnd }: Lexer): boolean =>
  start > previousEnd && (text[start - 1] === '\n' || text[start - 1] === '\r');

function skipNodeDescriptor(lexer: Lexer): void {
  if (!lexer.skip('#')) return;
  if (!lexer.is('RECOVER_TO')) skipDottedName(lexer);
  skipBracketed(lexer, '(', ')');
}

/** Passes a production's result type, if a name follows it. */
export function skipResultType(lexer: Lexer): boolean {
  const { start } = lexer;
  if (skipType(lexer) && lexer.type === 'name' && !lexer.is('throws') && !lexer.is('RECOVER_TO')) return true;
  lexer.seek(start);
  return false;
}

function skipProductionHead(lexer: Lexer): boolean {
  if (ACCESS_WORDS.has(lexer.image)) lexer.next();
  const isVoid = lexer.is('void');
  // A name at the end of a line is the last call of a production that lacks its semicolon.
  if (!lexer.skip('#') && skipResultType(lexer) && startsLine(lexer) && !isVoid) return false;
  if (lexer.type !== 'name' || RESERVED.has(lexer.image) || EXPANSION_WORDS.has(lexer.image)) return false;
  lexer.next();
  skipBracketed(lexer, '(', ')');
  if (lexer.skip('throws')) while (skipDottedName(lexer) && lexer.skip(','));
  skipNodeDescriptor(lexer);
  if (lexer.skip('RECOVER_TO')) return true;
  return lexer.skip(':') && !LABELLED_STATEMENTS.has(lexer.image) && !lexer.is('=') && !lexer.is(':');
}

function skipSectionHead(lexer: Lexer): boolean {
  if (lexer.skip('<')) {
    while (lexer.skip('*') || lexer.skip(',') || skipDottedName(lexer));
    if (!lexer.skip('>')) return false;
  }
  if (!SECTION_WORDS.has(lexer.image)) return false;
  lexer.next();
  skipBracketed(lexer, '[', ']');
  skipNodeDescriptor(lexer);
  return lexer.skip(':');
}

/** Passes what stands between INJECT and its colon, such as `non-sealed class Name`. */
export function skipInjectedClass(lexer: Lexer): void {
  for (let words = 0; words < MAX_INJECTED_WORDS; words++) {
    if (!skipDottedName(lexer) && !lexer.skip('(') && !lexer.skip(')') && !lexer.skip('-')) return;
  }
}

function skipKeywordHead(lexer: Lexer): boolean {
  if (!DECLARATION_WORDS.has(lexer.image)) return false;
  const isInjection = lexer.is('INJECT');
  lexer.next();
  if (!isInjection) return lexer.type !== 'symbol' || lexer.is('(') || lexer.is(':');
  skipInjectedClass(lexer);
  return lexer.skip(':') || lexer.symbol === '{%';
}

/** Where the head of a declaration that starts at this offset ends, if one does. */
export function headEnd(lexer: Lexer, start: number): number | undefined {
  for (const skipHead of [skipKeywordHead, skipSectionHead, skipProductionHead]) {
    lexer.seek(start);
    if (skipHead(lexer)) return lexer.previousEnd;
  }
  return undefined;
}

function isAtHead(lexer: Lexer): boolean {
  const { start, previousEnd, type, symbol } = lexer;
  if (type !== 'name' && symbol !== '<' && symbol !== '#') return false;
  const isHead = headEnd(lexer, start) !== undefined;
  lexer.seek(previousEnd);
  return isHead;
}

/** Where the text stops before the declaration after the one at an offset. */
export function endOfDeclaration(lexer: Lexer, offset: number): number {
  lexer.seek(offset);
  const { start, end } = lexer;
  let [depth, last] = [0, ''];
  for (lexer.seek(headEnd(lexer, start) ?? end); lexer.type !== 'end'; lexer.next()) {
    const isPlaced = isInMargin(lexer) || (depth <= 0 && (last === ';' || startsLine(lexer)));
    if (isPlaced && last !== '<' && isAtHead(lexer)) break;
    last = lexer.symbol;
    depth += Number(last === '{') - Number(last === '}');
  }
  return lexer.previousEnd;
}

/** The offset after the bracket that closes the one at `opener`. It is not looked for in later declarations. */
export function closerOf(lexer: Lexer, opener: number): number | undefined {
  lexer.seek(opener);
  const open = lexer.symbol;
  let [depth, braces, last] = [0, 0, ''];
  for (; lexer.type !== 'end'; lexer.next()) {
    if ((last === ';' || last === '}') && isInMargin(lexer) && isAtHead(lexer)) return undefined;
    last = lexer.symbol;
    if (last === open) depth++;
    else if (last === CLOSERS[open] && --depth === 0) return lexer.end;
    braces += Number(last === '{') - Number(last === '}');
    if (braces < 0 || (braces === 0 && last === ';')) return undefined;
  }
  return undefined;
}
