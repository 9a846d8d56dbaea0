// Where the code in an expansion ends. A call needs no parentheses, so those after it may hold either.
import { END, NO_COMMENTS } from '../../syntax/tree';
import { unclosedFault } from '../java/balance';
import { type Fragment, javaFault } from '../java/check';
import type { Lexer } from '../java/lexer';
import { RESERVED } from '../java/words';
import type { Cursor } from '../javacc/cursor';
import { skipBracketed, skipDottedName } from '../javacc/heads';

const ASSIGNMENT = /:?\+=|:?=[?$]?(?!>)/y;
const OPERATOR = /[-+*/%?]|[=!]=|&&|\|\|/y;
const TOKEN_REFERENCE = /^(?![^]*\bnew\b)[^]*<\s*\w+\s*>/;

export function isAtCode(cursor: Cursor): boolean {
  return cursor.at('{') || cursor.at('raw-code');
}

export function parseCode(cursor: Cursor, expected: string): void {
  if (!cursor.at('raw-code')) return void cursor.embedded('{', expected);
  const { image } = cursor.lexer;
  if (image.endsWith('}')) cursor.take();
  else cursor.fail(unclosedFault(cursor.range, image, image.endsWith('%%') ? '%%}}' : '%}'));
}

/** `Name (…)` passes arguments if it can, unless a bar inside or a suffix shows that it is a group. */
export function acceptParentheses(cursor: Cursor, fragment: Fragment, suffixes: string): void {
  const end = cursor.at('(') ? cursor.closerOf(cursor.lexer.start) : undefined;
  if (end === undefined) return;
  const { scout, lexer } = cursor;
  const text = lexer.text.slice(lexer.start, end);
  if (text.length > 2) {
    scout.seek(end);
    if ((scout.symbol && suffixes.includes(scout.symbol)) || hasBar(scout, lexer.end, end)) return;
    const token = {
      kind: 'java-parens',
      start: 0,
      end: text.length,
      text,
      trivia: '',
      comments: NO_COMMENTS,
    };
    const isSigned = fragment === 'node-condition' && /^\(\s*[<>+-]/.test(text) && !/^\(\s*<\w+>/.test(text);
    if (!isSigned && (TOKEN_REFERENCE.test(text) || javaFault(token, fragment))) return;
  }
  cursor.takeCode('java-parens', end);
}

function hasBar(scout: Lexer, from: number, to: number): boolean {
  let depth = 0;
  for (scout.seek(from); scout.end < to && scout.type !== END; scout.next()) {
    depth += Number(scout.is('(')) - Number(scout.is(')'));
    if (depth > 0 || !scout.is('|')) continue;
    if (scout.text[scout.end] !== '|') return true;
    scout.next();
  }
  return false;
}

export interface Assignment {
  readonly targetEnd: number;
  readonly end: number;
}

/** `x =`, `a.b =`, `@x :=`, `@x +=` or `/x/ =`, if one is next. */
export function nextAssignment(cursor: Cursor): Assignment | undefined {
  if (!cursor.at('name') && !cursor.at('@') && !cursor.at('/')) return undefined;
  const { scout } = cursor;
  scout.seek(cursor.lexer.start);
  const isSlashed = scout.skip('/');
  const isMarked = isSlashed || scout.skip('@');
  if (!skipDottedName(scout) || (isSlashed && !scout.skip('/')) || scout.type !== 'symbol') return undefined;
  ASSIGNMENT.lastIndex = scout.start;
  if (!ASSIGNMENT.test(scout.text) || ASSIGNMENT.lastIndex > scout.limit) return undefined;
  if (!isMarked) return scout.is('=') ? { targetEnd: scout.previousEnd, end: scout.end } : undefined;
  return { targetEnd: scout.previousEnd, end: ASSIGNMENT.lastIndex };
}

export function takeAssignment(cursor: Cursor, { targetEnd, end }: Assignment): void {
  cursor.take('java-target', targetEnd);
  cursor.take('=', end);
}

/** Takes the Java expression that is the message of an ASSERT or a FAIL, if one is next. */
export function acceptMessage(cursor: Cursor): boolean {
  if (!cursor.at('string') && !cursor.at('name') && !cursor.at('(') && cursor.lexer.type !== 'text-block')
    return false;
  const { scout } = cursor;
  let [end, questions] = [-1, 0];
  for (scout.seek(cursor.lexer.start); skipOperand(cursor);) {
    end = scout.previousEnd;
    OPERATOR.lastIndex = scout.start;
    if (scout.type !== 'symbol') break;
    if (questions > 0 && scout.skip(':')) questions--;
    else if (OPERATOR.test(scout.text)) {
      questions += Number(scout.is('?'));
      scout.seek(OPERATOR.lastIndex);
    } else break;
  }
  if (end >= 0) cursor.takeCode('java-message', end);
  return end >= 0;
}

function skipOperand(cursor: Cursor): boolean {
  const { scout } = cursor;
  const skipParentheses = (): boolean => {
    const end = cursor.closerOf(scout.start);
    return end !== undefined && scout.seek(end) !== undefined;
  };
  while (scout.skip('!') || scout.skip('-') || scout.skip('new'));
  let isCallable = scout.type === 'name' && !RESERVED.has(scout.image);
  if (scout.is('(')) {
    if (!skipParentheses()) return false;
  } else if (scout.type === 'symbol' || scout.type === END || scout.type.startsWith('open-')) return false;
  else scout.next();
  for (;;) {
    if (isCallable && scout.is('(')) {
      if (!skipParentheses()) return false;
      isCallable = false;
    } else if (scout.skip('.')) isCallable = skipDottedName(scout);
    else if (!scout.is('[')) return true;
    else if (!skipBracketed(scout, '[', ']')) return false;
  }
}
