import { END } from '../../syntax/tree';
import type { Cursor } from './cursor';
import { SECTION_KEYWORDS } from './kinds';
import { parseRegularExpression, startsDefinition } from './parse-patterns';

export function isAtSectionKeyword(cursor: Cursor): boolean {
  return SECTION_KEYWORDS.some((keyword) => cursor.at(keyword));
}

export function parseTokenSection(cursor: Cursor): void {
  parseSectionHead(cursor);
  if (cursor.at('{')) cursor.reportMissing(' :', 'before the list of tokens');
  else cursor.expect(':');
  if (cursor.at('{')) parseTokenList(cursor);
  else cursor.failExpecting('"{" and a list of tokens');
}

export function parseSectionHead(cursor: Cursor): void {
  if (cursor.at('<')) parseStates(cursor);
  if (isAtSectionKeyword(cursor)) cursor.take();
  else cursor.failExpecting('TOKEN, SKIP, MORE or SPECIAL_TOKEN');
  if (cursor.at('[')) {
    const mark = cursor.tree.mark();
    const opener = cursor.open();
    cursor.expect('IGNORE_CASE');
    cursor.close(opener, ']');
    cursor.tree.wrap(mark, 'ignore-case');
  }
}

function parseStates(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  if (!cursor.accept('*')) {
    do cursor.name('the name of a lexical state');
    while (cursor.accept(','));
  }
  cursor.close(opener, '>', '"," or ">"');
  cursor.tree.wrap(mark, 'states');
}

function parseTokenList(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.take();
  for (;;) {
    const isSound = parseDefinition(cursor);
    if (cursor.accept('|')) continue;
    if (!cursor.at('<') && !cursor.at('string')) break;
    if (isSound) cursor.reportMissing(' |', 'between two tokens');
  }
  if (cursor.at(END)) cursor.failUnclosed(opener, '}');
  else cursor.take();
  cursor.tree.wrap(mark, 'token-list');
}

/** Returns whether it was read to its end. */
function parseDefinition(cursor: Cursor): boolean {
  const mark = cursor.tree.mark();
  parseRegularExpression(cursor);
  if (cursor.dialect.isJtb) cursor.accept('!');
  if (cursor.at('{')) cursor.embedded('{', 'an action');
  if (cursor.at(':')) {
    const nextState = cursor.tree.mark();
    cursor.take();
    cursor.name('the lexical state to switch to');
    cursor.tree.wrap(nextState, 'next-state');
  }
  if (!['|', '}', '<', 'string', END].includes(cursor.kind))
    cursor.failExpecting('"|" and another token, or "}"');
  const { hasFailed } = cursor;
  if (cursor.wantsToResume) skipToNextDefinition(cursor);
  if (cursor.tree.mark() > mark) cursor.tree.wrap(mark, 'token-definition');
  return !hasFailed;
}

export function skipToNextDefinition(cursor: Cursor): void {
  const { scout } = cursor;
  for (let end = cursor.lexer.previousEnd; scout.seek(end) !== END;) {
    const { symbol, start, end: after } = scout;
    if (startsDefinition(cursor, symbol === '|' ? after : start)) return cursor.resumeAt(end);
    end = after;
  }
}
