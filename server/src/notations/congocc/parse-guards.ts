// What steers a decision, or stops the parser, without reading a token.
import { END } from '../../syntax/tree';
import type { Cursor } from '../javacc/cursor';
import { parseInteger } from '../javacc/parse-patterns';
import { acceptMessage, isAtCode, parseCode } from './parse-code';

type Parse = (cursor: Cursor) => void;

const CARDINALITY = /&(?:[ \t]{0,2}\d{0,4}(?::\d{0,4})?[ \t]{0,2}&)?/y;

/** `SCAN … =>`, a bare number, or JavaCC 21's bare `=>`. */
export function parseScan(cursor: Cursor, parseChoice: Parse): void {
  const mark = cursor.tree.mark();
  cursor.accept('SCAN');
  const hasAmount = cursor.at('number');
  if (hasAmount) parseInteger(cursor);
  while (isAtCode(cursor)) {
    parseCode(cursor, 'a condition');
    cursor.accept('#');
  }
  if (isAtLookBehind(cursor)) parseLookBehind(cursor);
  if (!hasAmount && !cursor.at('=>') && isArrowAhead(cursor)) {
    cursor.accept('~');
    parseChoice(cursor);
    cursor.expect('=>', '"=>" after what to scan for');
  } else cursor.accept('=>');
  cursor.tree.wrap(mark, 'scan');
}

/** Tells `SCAN A => B` from `SCAN A`, which scans for the alternative itself. */
function isArrowAhead({ scout, lexer }: Cursor): boolean {
  let [depth, braces, last] = [0, 0, ''];
  for (scout.seek(lexer.start); scout.type !== END; scout.next()) {
    const { symbol } = scout;
    if (depth + braces === 0 && symbol === '=>') return last !== '|';
    if (depth + braces === 0 && (scout.is('SCAN') || scout.type === 'number')) return false;
    braces += Number(symbol === '{') - Number(symbol === '}');
    if (braces === 0)
      depth += Number(symbol === '(' || symbol === '[') - Number(symbol === ')' || symbol === ']');
    if (depth < 0 || braces < 0 || (braces === 0 && symbol === ';')) return false;
    last = symbol;
  }
  return false;
}

/** JavaCC's `LOOKAHEAD(…)`, whose parentheses JavaCC 21 made optional. */
export function parseLookahead(cursor: Cursor, parseChoice: Parse): void {
  const mark = cursor.tree.mark();
  cursor.take();
  if (cursor.at('(')) {
    const opener = cursor.open();
    if (cursor.at('number')) parseInteger(cursor);
    cursor.accept(',');
    cursor.accept('~');
    if (!cursor.at('{') && !cursor.at(')')) parseChoice(cursor);
    cursor.accept(',');
    if (cursor.at('{')) cursor.embedded('{', 'a condition');
    cursor.accept('#');
    cursor.close(opener, ')', '"," or ")"');
  }
  cursor.tree.wrap(mark, 'lookahead');
}

function isAtLookBehind(cursor: Cursor): boolean {
  if (cursor.at('~')) return cursor.peek().is('/') || cursor.scout.is('\\');
  return cursor.at('/') || cursor.at('\\');
}

function parseLookBehind(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.accept('~');
  const slash = cursor.kind;
  while (cursor.accept(slash)) {
    if (cursor.accept('.') || cursor.accept('...')) continue;
    cursor.accept('~');
    cursor.expect('name', 'the name of a production, "." or "..."');
  }
  cursor.accept(slash === '/' ? '\\' : '/');
  cursor.tree.wrap(mark, 'look-behind');
}

export function parseAssertion(cursor: Cursor, parseChoice: Parse): void {
  const mark = cursor.tree.mark();
  while (cursor.accept('ASSERT') || cursor.accept('ENSURE'));
  if (isAtLookBehind(cursor)) parseLookBehind(cursor);
  else if (isAtCode(cursor)) {
    do parseCode(cursor, 'a condition');
    while (cursor.at('raw-code') && /^\{+[JPCR]/.test(cursor.lexer.image));
    cursor.accept('#');
  } else {
    cursor.accept('~');
    if (cursor.at('(')) {
      const group = cursor.tree.mark();
      const opener = cursor.open();
      parseChoice(cursor);
      cursor.close(opener, ')', 'more of the expansion, "|" or ")"');
      cursor.tree.wrap(group, 'group');
    } else cursor.failExpecting('a { condition } or an ( expansion )');
  }
  if (cursor.accept(':')) {
    if (!acceptMessage(cursor)) cursor.failExpecting('a message');
    cursor.accept(':');
  }
  cursor.tree.wrap(mark, 'assertion');
}

export function parseFailure(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.take();
  if (cursor.at('=>') && cursor.peek().symbol === '{%') cursor.take();
  if (isAtCode(cursor)) parseCode(cursor, 'code');
  else {
    cursor.accept(':');
    if (acceptMessage(cursor)) cursor.accept(':');
  }
  cursor.tree.wrap(mark, 'failure');
}

/** `&`, `&&` or `&1:3&`: how often the loop around it may take this alternative. */
export function parseCardinality(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const { text, start, end, limit } = cursor.lexer;
  CARDINALITY.lastIndex = start;
  cursor.take('&', CARDINALITY.test(text) && CARDINALITY.lastIndex <= limit ? CARDINALITY.lastIndex : end);
  cursor.tree.wrap(mark, 'cardinality');
}
