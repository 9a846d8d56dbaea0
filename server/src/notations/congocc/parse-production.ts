import { END } from '../../syntax/tree';
import type { Cursor } from '../javacc/cursor';
import { skipDottedName } from '../javacc/heads';
import { parseThrows } from '../javacc/parse-declarations';
import { ACCESS_WORDS, headEnd, skipResultType } from './heads';
import { parseBracketed, parseChoice } from './parse-expansions';

export function parseProduction(cursor: Cursor): void {
  const { tree } = cursor;
  parseHeader(cursor);
  if (cursor.at('RECOVER_TO')) {
    const mark = tree.mark();
    cursor.take();
    parseChoice(cursor);
    tree.wrap(mark, 'recover-to');
  }
  if (!cursor.expect(':', '":" after the production\'s name')) return;
  if (cursor.at('name') && cursor.peek().is(':')) {
    const mark = tree.mark();
    cursor.take();
    cursor.take();
    tree.wrap(mark, 'own-state');
  }
  const form = formOf(cursor);
  if (form.hasLocals) cursor.embedded('{', 'a block of declarations');
  if (form.isBraced && cursor.at('{')) return parseBracketed(cursor, '}', 'body');
  const mark = tree.mark();
  parseChoice(cursor);
  parseEnding(cursor, 'the production', 'more of the expansion, "|" or ";"');
  if (tree.mark() > mark) tree.wrap(mark, 'body');
}

export function parseEnding(cursor: Cursor, what: string, expected: string): void {
  if (cursor.at(END)) cursor.reportMissing(';', `at the end of ${what}`);
  else cursor.expect(';', expected);
}

/** In JavaCC's form the expansion is the last block before the next declaration. */
function formOf(cursor: Cursor): { readonly hasLocals: boolean; readonly isBraced: boolean } {
  const { scout } = cursor;
  const first = cursor.at('{') ? cursor.closerOf(cursor.lexer.start) : undefined;
  if (first === undefined) return { hasLocals: false, isBraced: false };
  const isLast = (end: number): boolean =>
    scout.seek(end) === END || headEnd(scout, scout.start) !== undefined;
  if (isLast(first)) return { hasLocals: false, isBraced: true };
  scout.seek(first);
  if (!scout.is('{'))
    return { hasLocals: scout.type !== 'symbol' || !/^([;|#]|=>\|)$/.test(scout.symbol), isBraced: false };
  const second = cursor.closerOf(scout.start);
  return { hasLocals: true, isBraced: second !== undefined && isLast(second) };
}

function parseHeader(cursor: Cursor): void {
  const { scout, lexer, tree } = cursor;
  const mark = tree.mark();
  if (ACCESS_WORDS.has(lexer.image)) cursor.take('modifier');
  scout.seek(lexer.start);
  if (!cursor.accept('#') && skipResultType(scout)) cursor.takeCode('java-type', scout.previousEnd);
  cursor.name("the production's name");
  if (cursor.at('(')) cursor.embedded('(', 'parameters');
  if (cursor.at('throws')) parseThrows(cursor);
  if (cursor.at('#')) parseNodeName(cursor, true);
  tree.wrap(mark, 'header');
}

/** `#Name` after a head or a token. A production's may lack the name, and have a condition. */
export function parseNodeName(cursor: Cursor, isOfProduction: boolean): void {
  const { scout, lexer, tree } = cursor;
  const mark = tree.mark();
  cursor.take();
  scout.seek(lexer.start);
  if (!cursor.at('RECOVER_TO') && skipDottedName(scout)) cursor.take('java-type', scout.previousEnd);
  else if (!isOfProduction) cursor.failExpecting('the name of a class after "#"');
  if (isOfProduction && cursor.at('(')) cursor.embedded('(', 'a condition');
  tree.wrap(mark, 'node-descriptor');
}
