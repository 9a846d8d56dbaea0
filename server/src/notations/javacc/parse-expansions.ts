// Expansions: the right-hand sides of productions.
import type { Cursor } from './cursor';
import { skipBracketed, skipDottedName } from './heads';
import type { NodeKind, TokenKind } from './kinds';
import { parseBareSuffix, parseInteger, parseRegularExpression } from './parse-patterns';

const UNIT = 'a string, a <TOKEN>, a call such as Name(), "(", "[" or an action';
const UNIT_STARTS: ReadonlySet<TokenKind> = new Set([
  'string',
  'name',
  '<',
  '(',
  '[',
  '{',
  'LOOKAHEAD',
  'try',
]);

export function parseBody(cursor: Cursor, expected: string): void {
  if (cursor.at('{')) parseBracketed(cursor, '}', 'body');
  else cursor.failExpecting(expected);
}

/** JJTree's `#Name` or `#Name(condition)`. */
export function parseNodeDescriptor(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.take();
  parseDottedName(cursor, 'a node\'s name after "#"');
  if (cursor.at('(')) cursor.embedded('(', 'a condition');
  cursor.tree.wrap(mark, 'node-descriptor');
}

export function parseDottedName(cursor: Cursor, expected: string): void {
  const { scout } = cursor;
  scout.seek(cursor.lexer.start);
  if (cursor.at('name') && skipDottedName(scout)) cursor.take('java-type', scout.previousEnd);
  else cursor.failExpecting(expected);
}

function parseBracketed(cursor: Cursor, closer: TokenKind, kind: NodeKind): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  parseChoice(cursor);
  cursor.close(opener, closer, `more of the expansion, "|" or "${closer}"`);
  if (kind === 'group' && (cursor.at('*') || cursor.at('+') || cursor.at('?'))) cursor.take();
  cursor.tree.wrap(mark, kind);
}

function parseChoice(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  do parseSequence(cursor);
  while (cursor.accept('|'));
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'choice');
}

function parseSequence(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  if (cursor.at('LOOKAHEAD')) parseLookahead(cursor);
  if (!UNIT_STARTS.has(cursor.kind)) {
    const isEmpty = cursor.at('|') || cursor.at('}') || cursor.at(')');
    cursor.failExpecting(isEmpty ? 'an expansion ({} is the empty one)' : UNIT);
  }
  while (UNIT_STARTS.has(cursor.kind)) parseMarkedUnit(cursor);
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'sequence');
}

function parseMarkedUnit(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const { start } = cursor.lexer;
  parseUnit(cursor);
  parseBareSuffix(cursor, start);
  if (cursor.at('#')) parseNodeDescriptor(cursor);
  else if (!cursor.dialect.isJtb || !cursor.accept('!')) return;
  cursor.tree.wrap(mark, 'marked');
}

function parseUnit(cursor: Cursor): void {
  const targetEnd = assignmentTargetEnd(cursor);
  if (targetEnd !== undefined) {
    const mark = cursor.tree.mark();
    cursor.takeCode('java-target', targetEnd);
    cursor.take();
    parseValue(cursor);
    cursor.tree.wrap(mark, 'assignment');
  } else if (cursor.at('(')) parseBracketed(cursor, ')', 'group');
  else if (cursor.at('[')) parseBracketed(cursor, ']', 'optional');
  else if (cursor.at('{')) cursor.embedded('{', 'an action');
  else if (cursor.at('LOOKAHEAD')) parseLookahead(cursor);
  else if (cursor.at('try')) parseTry(cursor);
  else parseValue(cursor);
}

/** Where the target ends, if `x =`, `a.b[i] =`, `f().x =` or `((T) x).y =` is next. */
function assignmentTargetEnd(cursor: Cursor): number | undefined {
  if (!cursor.at('name') && !cursor.at('(')) return undefined;
  const { scout } = cursor;
  if (cursor.at('name')) cursor.peek();
  else if (startsWithCast(cursor)) scout.seek(cursor.lexer.start);
  else return undefined;
  if (scout.is('(') && !(skipBracketed(scout, '(', ')') && (scout.is('.') || scout.is('['))))
    return undefined;
  while (scout.is('.') || scout.is('[') || scout.is('(')) {
    const isPassed = scout.skip('.')
      ? skipDottedName(scout)
      : skipBracketed(scout, scout.symbol, scout.is('[') ? ']' : ')');
    if (!isPassed) return undefined;
  }
  return scout.is('=') ? scout.previousEnd : undefined;
}

function startsWithCast(cursor: Cursor): boolean {
  const scout = cursor.peek();
  scout.skip('(');
  return skipDottedName(scout) && (scout.is(')') || scout.is('<'));
}

/** What may be assigned: a call or a token. */
function parseValue(cursor: Cursor): void {
  if (cursor.at('name')) return parseCall(cursor);
  if (!cursor.at('string') && !cursor.at('<')) return cursor.failExpecting('a token or a call after "="');
  const mark = cursor.tree.mark();
  parseRegularExpression(cursor);
  if (!cursor.accept('.')) return;
  cursor.expect('name', 'a field of the token, such as image');
  cursor.tree.wrap(mark, 'field');
}

function parseCall(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const { scout, lexer } = cursor;
  const { start, end, text } = cursor.take();
  if (cursor.at('<') && lexer.start === lexer.previousEnd) {
    scout.seek(lexer.start);
    if (skipBracketed(scout, '<', '>') && scout.is('(')) cursor.take('java-type', scout.previousEnd);
  }
  if (cursor.at('(')) cursor.embedded('(', 'arguments');
  else {
    const message = `Expected "(" after ${text}. Write ${text}() to call a production, or <${text}> for a token.`;
    cursor.fail({ start, end, message });
  }
  cursor.tree.wrap(mark, 'call');
}

function parseLookahead(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.take();
  if (cursor.at('(')) {
    const opener = cursor.open();
    let isPartDue = true;
    if (cursor.at('number')) {
      parseInteger(cursor);
      isPartDue = cursor.accept(',') !== undefined;
    }
    if (isPartDue && !cursor.at('{') && !cursor.at(')')) {
      parseChoice(cursor);
      isPartDue = cursor.accept(',') !== undefined;
    }
    if (isPartDue) cursor.embedded('{', 'a number of tokens, an expansion or a { condition }');
    cursor.close(opener, ')', '"," or ")"');
  } else cursor.failExpecting('"(" after LOOKAHEAD');
  cursor.tree.wrap(mark, 'lookahead');
}

function parseTry(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.take();
  parseBody(cursor, '"{" after try');
  parseHandlers(cursor);
  cursor.tree.wrap(mark, 'try-block');
}

export function parseHandlers(cursor: Cursor): void {
  for (let isLast = false; !isLast && (cursor.at('catch') || cursor.at('finally'));) {
    const clause = cursor.tree.mark();
    isLast = cursor.take().kind === 'finally';
    if (!isLast) cursor.embedded('(', 'the exception to catch, as in (ParseException e)');
    cursor.embedded('{', 'a block of Java');
    cursor.tree.wrap(clause, isLast ? 'finally-clause' : 'catch-clause');
  }
}
