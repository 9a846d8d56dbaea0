import { END } from '../../syntax/tree';
import type { Cursor } from '../javacc/cursor';
import { parseRegularExpression } from '../javacc/parse-patterns';
import { parseSectionHead, skipToNextDefinition } from '../javacc/parse-token-section';
import { isAtCode, parseCode } from './parse-code';
import { parseEnding, parseNodeName } from './parse-production';

export function parseTokenSection(cursor: Cursor): void {
  parseSectionHead(cursor);
  if (cursor.at('#')) parseNodeName(cursor, false);
  if (!cursor.expect(':')) return;
  const mark = cursor.tree.mark();
  const brace = cursor.accept('{');
  for (;;) {
    const isSound = parseDefinition(cursor);
    if (cursor.accept('|')) continue;
    if (!cursor.at('<') && !cursor.at('string')) break;
    if (isSound) cursor.reportMissing(' |', 'between two tokens');
  }
  if (brace && !cursor.accept('}')) cursor.failUnclosed(brace, '}');
  if (cursor.tree.mark() > mark) cursor.tree.wrap(mark, 'token-list');
  if (!brace) parseEnding(cursor, 'the token section', '"|" and another token, or ";"');
}

/** Returns whether it was read to its end. */
function parseDefinition(cursor: Cursor): boolean {
  const mark = cursor.tree.mark();
  parseRegularExpression(cursor);
  if (cursor.at('#')) parseNodeName(cursor, false);
  while (isAtCode(cursor)) parseCode(cursor, 'an action');
  if (cursor.at(':')) {
    const nextState = cursor.tree.mark();
    cursor.take();
    cursor.name('the lexical state to switch to');
    cursor.tree.wrap(nextState, 'next-state');
  }
  if (!['|', '}', ';', '<', 'string', END].includes(cursor.kind))
    cursor.failExpecting('"|" and another token, or ";"');
  const { hasFailed } = cursor;
  if (cursor.wantsToResume) skipToNextDefinition(cursor);
  if (cursor.tree.mark() > mark) cursor.tree.wrap(mark, 'token-definition');
  return !hasFailed;
}
