import { END } from '../../syntax/tree';
import type { Cursor } from '../javacc/cursor';
import { skipDottedName, skipType } from '../javacc/heads';
import type { NodeKind } from '../javacc/kinds';
import { parseCodeProduction, parseParserClass, parseTokenManager } from '../javacc/parse-declarations';
import { parseInteger, parseString } from '../javacc/parse-patterns';
import { isAtSectionKeyword } from '../javacc/parse-token-section';
import { closerOf, skipInjectedClass } from './heads';
import { parseCode } from './parse-code';
import { parseEnding, parseProduction } from './parse-production';
import { parseTokenSection } from './parse-token-section';

const DECLARATION = 'a production such as Name : … ; or a token section';

export function parseDeclaration(cursor: Cursor): NodeKind {
  const [kind, parse] = select(cursor);
  parse(cursor);
  return kind;
}

function select(cursor: Cursor): [NodeKind, (cursor: Cursor) => unknown] {
  if (cursor.at(END)) return [END, () => cursor.take()];
  if (cursor.at('INCLUDE')) return ['include', parseInclude];
  if (cursor.at('INJECT')) return ['injection', parseInjection];
  if (cursor.at('PARSER_BEGIN')) return ['parser-class', parseParserClass];
  if (cursor.at('TOKEN_MGR_DECLS')) return ['token-manager', parseTokenManager];
  if (cursor.at('JAVACODE')) return ['code-production', parseCodeProduction];
  if (cursor.at('<') || isAtSectionKeyword(cursor)) return ['token-section', parseTokenSection];
  if (isAtOptionsBlock(cursor)) return ['options', parseOptionsBlock];
  if (isAtSetting(cursor)) return ['options', parseSettings];
  if (cursor.at('name') || cursor.at('#')) return ['production', parseProduction];
  return ['stray', () => cursor.failExpecting(DECLARATION)];
}

function isAtOptionsBlock(cursor: Cursor): boolean {
  if (!/^options$/i.test(cursor.lexer.image)) return false;
  const scout = cursor.peek();
  return scout.is('{') || (cursor.lexer.is('options') && scout.skip(':') && scout.is('{'));
}

function isAtSetting(cursor: Cursor): boolean {
  if (cursor.hasFailed || cursor.lexer.type !== 'name' || cursor.at('INCLUDE')) return false;
  return cursor.peek().is('=') || cursor.scout.is(';');
}

function parseOptionsBlock(cursor: Cursor): void {
  cursor.take('options');
  cursor.accept(':');
  const opener = cursor.open();
  parseSettings(cursor);
  cursor.close(opener, '}', 'a setting such as TAB_SIZE = 4; or "}"');
}

function parseSettings(cursor: Cursor): void {
  while (isAtSetting(cursor)) {
    const mark = cursor.tree.mark();
    cursor.take('name');
    if (cursor.accept('=')) parseValue(cursor);
    if (isAtSetting(cursor)) cursor.reportMissing(';', 'after the setting');
    else parseEnding(cursor, 'the setting', '";"');
    cursor.tree.wrap(mark, 'option');
  }
}

function parseValue(cursor: Cursor): void {
  if (cursor.at('number')) return parseInteger(cursor);
  if (cursor.lexer.type === 'text-block') return void cursor.take('string');
  if (cursor.lexer.type !== 'name') return parseString(cursor, 'true, false, a number, a name or a string');
  do {
    if (cursor.lexer.type === 'name' && !cursor.hasFailed) cursor.take('name');
    else cursor.failExpecting('a name');
  } while (cursor.accept('.') || cursor.accept('#') || cursor.accept(','));
}

function parseInclude(cursor: Cursor): void {
  cursor.take();
  if (cursor.at('(')) {
    const opener = cursor.open();
    parseString(cursor, "a file's name in quotes");
    cursor.close(opener, ')');
  } else {
    do if (!cursor.accept('name')) parseString(cursor, "a file's name in quotes");
    while (cursor.accept('!'));
  }
  cursor.accept(';');
}

function parseInjection(cursor: Cursor): void {
  const { scout, lexer } = cursor;
  cursor.take();
  scout.seek(lexer.start);
  skipInjectedClass(scout);
  if (scout.start > lexer.start) cursor.take('java-type', scout.previousEnd);
  if (cursor.at('raw-code')) return parseCode(cursor, 'code');
  if (!cursor.expect(':', '":" after the name of the class')) return;
  const headEnd = endOfClassHead(cursor);
  if (headEnd > lexer.start) cursor.takeCode('java-unit', headEnd);
  else if (!cursor.at('{')) cursor.failExpecting('"{" and the code to inject');
  // The imports and supertypes may stand in braces of their own.
  for (let blocks = 0; blocks < 2 && cursor.at('{'); blocks++) cursor.embedded('{', 'the code to inject');
}

/** After the imports, annotations and supertypes that are next. */
function endOfClassHead({ scout, lexer }: Cursor): number {
  let end = lexer.previousEnd;
  for (scout.seek(lexer.start); ; end = scout.previousEnd) {
    if (scout.skip('import')) {
      scout.skip('static');
      if (!skipDottedName(scout)) scout.skip('*');
    } else if (scout.skip('@')) {
      skipDottedName(scout);
      const closer = scout.is('(') ? closerOf(scout, scout.start) : scout.previousEnd;
      if (closer === undefined) return end;
      scout.seek(closer);
    } else if (scout.skip('extends') || scout.skip('implements') || scout.skip('permits')) {
      while (skipType(scout) && scout.skip(','));
    } else return end;
    scout.skip(';');
  }
}
