import { END } from '../../syntax/tree';
import { MODIFIERS } from '../java/words';
import type { Cursor } from './cursor';
import { skipType } from './heads';
import type { DeclarationKind } from './kinds';
import { parseBody, parseDottedName, parseNodeDescriptor } from './parse-expansions';
import { parseInteger, parseString } from './parse-patterns';
import { isAtSectionKeyword, parseTokenSection } from './parse-token-section';

const DECLARATION = 'a production such as void Name() : {} { … }, or a token section';

export function parseDeclaration(cursor: Cursor): DeclarationKind {
  const [kind, parse] = select(cursor);
  parse(cursor);
  return kind;
}

function select(cursor: Cursor): [DeclarationKind, (cursor: Cursor) => void] {
  if (cursor.at(END)) return [END, () => cursor.take()];
  if (cursor.at('PARSER_BEGIN')) return ['parser-class', parseParserClass];
  if (cursor.at('TOKEN_MGR_DECLS')) return ['token-manager', parseTokenManager];
  if (cursor.at('JAVACODE') || cursor.at('CPPCODE')) return ['code-production', parseCodeProduction];
  if (cursor.at('<') || isAtSectionKeyword(cursor)) return ['token-section', parseTokenSection];
  if (cursor.lexer.is('options') && cursor.peek().is('{')) return ['options', parseOptions];
  if (cursor.at('name') || cursor.lexer.text.startsWith('::', cursor.lexer.start))
    return ['production', parseProduction];
  return ['stray', () => cursor.failExpecting(DECLARATION)];
}

function parseOptions(cursor: Cursor): void {
  cursor.take('options');
  const opener = cursor.open();
  while (!cursor.hasFailed && cursor.lexer.type === 'name') parseOption(cursor);
  cursor.close(opener, '}', 'an option such as STATIC = false; or "}"');
}

function parseOption(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.take('name');
  cursor.expect('=');
  if (cursor.at('number')) parseInteger(cursor);
  else if (cursor.at('(')) parseStringList(cursor);
  else if (cursor.at('name') && /^(true|false)$/.test(cursor.lexer.image)) cursor.take();
  else parseString(cursor, 'true, false, a number or a string');
  if (cursor.at('}') || cursor.lexer.type === 'name') cursor.reportMissing(';', 'after the option');
  else cursor.expect(';');
  if (cursor.wantsToResume) skipRestOfOption(cursor);
  cursor.tree.wrap(mark, 'option');
}

/** The options after a broken one still decide how the grammar is judged. */
function skipRestOfOption(cursor: Cursor): void {
  const { scout } = cursor;
  for (let end = cursor.lexer.previousEnd; scout.seek(end) !== END;) {
    const { type, end: after } = scout;
    if (type === 'name' && scout.next() === 'symbol' && scout.is('=')) return cursor.resumeAt(end);
    end = after;
  }
}

function parseStringList(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  do parseString(cursor);
  while (cursor.accept(','));
  cursor.close(opener, ')', '"," or ")"');
  cursor.tree.wrap(mark, 'string-list');
}

export function parseParserClass(cursor: Cursor): void {
  const { start, end } = cursor.take();
  parseParserName(cursor);
  if (cursor.hasFailed) return;
  const { scout } = cursor;
  scout.seek(cursor.lexer.start);
  while (scout.type !== END && !scout.is('PARSER_END') && !scout.is('PARSER_BEGIN')) scout.next();
  const isClosed = scout.is('PARSER_END');
  if (scout.previousEnd > cursor.lexer.start) cursor.takeCode('java-unit', scout.previousEnd);
  if (!isClosed)
    return cursor.fail({ start, end, message: 'This PARSER_BEGIN has no PARSER_END(Name) after its class.' });
  cursor.take();
  parseParserName(cursor);
}

function parseParserName(cursor: Cursor): void {
  cursor.expect('(', '"(" and the name of the parser class');
  cursor.name('the name of the parser class');
  cursor.expect(')');
}

export function parseTokenManager(cursor: Cursor): void {
  cursor.take();
  cursor.expect(':');
  if (cursor.at('{')) cursor.embedded('{', 'declarations');
}

export function parseCodeProduction(cursor: Cursor): void {
  cursor.take();
  parseHeader(cursor);
  cursor.embedded('{', '"{" and the code');
}

function parseProduction(cursor: Cursor): void {
  parseHeader(cursor);
  if (cursor.at('{')) cursor.reportMissing(' :', "after the production's head");
  else cursor.expect(':', '":" after the production\'s head');
  const block = cursor.embedded('{', 'a block of Java declarations, or {} for none');
  if (block && !cursor.at('{')) {
    const message =
      'A production has two blocks, Java declarations and then the expansion: void Name() : {} { … }. This one has only one.';
    if (cursor.at(END)) cursor.fail({ start: block.start, end: block.start + 1, message });
  }
  parseBody(cursor, '"{" and the expansion');
}

function parseHeader(cursor: Cursor): void {
  const { scout, lexer, tree } = cursor;
  const mark = tree.mark();
  while (MODIFIERS.has(lexer.image)) {
    const isAllowed = cursor.dialect.isJtb || (tree.mark() === mark && /^p/.test(lexer.image));
    const message = `A production takes at most one of public, protected and private, but found "${lexer.image}".`;
    if (!isAllowed) cursor.report({ ...cursor.range, message });
    cursor.take('modifier');
  }
  scout.seek(lexer.start);
  if (cursor.at('name') && cursor.peek().is('(') && !lexer.is('void')) {
    const repair = { title: 'Insert "void"', text: `void ${lexer.image}` };
    if (!startsSignature(cursor)) return cursor.failExpecting(DECLARATION);
    cursor.report({
      ...cursor.range,
      message: `Expected a result type before ${lexer.image}, such as void.`,
      repair,
    });
  } else if (scout.seek(lexer.start) !== END && skipType(scout))
    cursor.takeCode('java-type', scout.previousEnd);
  else cursor.failExpecting(DECLARATION);
  cursor.name("the production's name");
  cursor.embedded('(', '"(" and the parameters, or () for none');
  if (cursor.at('throws')) parseThrows(cursor);
  if (cursor.at('#')) parseNodeDescriptor(cursor);
  else if (cursor.dialect.isJtb && (cursor.at('!') || cursor.at('%'))) cursor.take();
  if (tree.mark() > mark) tree.wrap(mark, 'header');
}

export function parseThrows(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  do {
    cursor.take();
    parseDottedName(cursor, "an exception's name");
  } while (cursor.at(','));
  cursor.tree.wrap(mark, 'throws-list');
}

/** Tells a head without a result type from a call that a stray "}" left outside its production. */
function startsSignature(cursor: Cursor): boolean {
  const end = cursor.closerOf(cursor.peek().start);
  return end !== undefined && cursor.scout.seek(end) !== END && /^(:|throws)$/.test(cursor.scout.image);
}
