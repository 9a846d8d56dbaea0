// Regular expressions: what stands between a token's angle brackets.
import type { Cursor } from './cursor';
import { stringFault } from './slips';

const UNIT = 'a string, a <TOKEN>, a character list such as ["a"-"z"], or "("';
const LARGEST_INTEGER = 2 ** 31 - 1;

/** A string, `<NAME>`, `<EOF>` or `<NAME: pattern>`. */
export function parseRegularExpression(cursor: Cursor): void {
  if (cursor.at('string')) return parseString(cursor);
  if (!cursor.at('<')) return cursor.failExpecting('a token, such as "if" or <NAME: "if">');
  const mark = cursor.tree.mark();
  const isLabelled = startsDefinition(cursor, cursor.lexer.start);
  const opener = cursor.open();
  const isReference = !isLabelled && cursor.lexer.type === 'name';
  if (isReference) {
    if (!cursor.accept('EOF')) cursor.name("a token's name");
    cursor.close(opener, '>', '">", or ":" and a pattern');
  } else {
    if (isLabelled) {
      if (!cursor.accept('#')) cursor.accept('?');
      cursor.name("a token's name");
      cursor.expect(':', '":" and a pattern');
    }
    parseChoice(cursor);
    if (startsDefinition(cursor, cursor.lexer.start) || cursor.at('{')) cursor.failUnclosed(opener, '>');
    cursor.close(opener, '>', 'more of the pattern, or ">"');
  }
  cursor.tree.wrap(mark, isReference ? 'token-reference' : 'pattern');
}

/** Whether `<NAME:` or `<#` is next after an offset. Neither can be part of a pattern. */
export function startsDefinition({ scout, dialect }: Cursor, offset: number): boolean {
  scout.seek(offset);
  if (scout.symbol !== '<') return false;
  if (scout.next() === 'name') return scout.next() === 'symbol' && scout.is(':');
  return scout.is('#') || (scout.is('?') && dialect.isCongo === true);
}

export function parseString(cursor: Cursor, expected: string = 'a string'): void {
  const string = cursor.expect('string', expected);
  const fault = string && stringFault(string.text, string.start, cursor.dialect.isCongo ? 'btnfrs' : 'btnfr');
  if (fault) cursor.report(fault);
}

const isInteger = (source: string): boolean => /^\d+$/.test(source) && Number(source) <= LARGEST_INTEGER;

export function parseInteger(cursor: Cursor): void {
  if (cursor.at('number') && !isInteger(cursor.lexer.image)) {
    cursor.report({
      ...cursor.range,
      message: `Expected a whole number in plain digits, up to ${LARGEST_INTEGER}.`,
    });
  }
  cursor.expect('number', 'a number');
}

/** Reports a `*`, `+` or `?` that follows no parentheses, with the repair that adds them. */
export function parseBareSuffix(cursor: Cursor, start: number): void {
  if (!cursor.at('*') && !cursor.at('+') && !cursor.at('?')) return;
  const { text, previousEnd, symbol } = cursor.lexer;
  const operand = text.slice(start, previousEnd);
  const mended = `(${operand})${symbol}`;
  const example = mended.length <= 40 && !/[\r\n]/.test(mended) ? mended : `(…)${symbol}`;
  cursor.fail({
    start: start - cursor.offset,
    end: cursor.range.end,
    message: `In ${cursor.dialect.isCongo ? 'CongoCC' : 'JavaCC'} "${symbol}" may follow only parentheses: write ${example}.`,
    repair: { title: 'Add parentheses', text: mended },
  });
}

function parseChoice(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  parseSequence(cursor);
  while (cursor.at('|') && !startsDefinition(cursor, cursor.lexer.end)) {
    cursor.take();
    parseSequence(cursor);
  }
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'choice');
}

function parseSequence(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  for (let { start } = cursor.lexer; parseUnit(cursor); { start } = cursor.lexer)
    parseBareSuffix(cursor, start);
  if (cursor.at('name')) {
    const name = cursor.lexer.image;
    cursor.fail({
      ...cursor.range,
      message: `Expected more of the pattern, but found "${name}". Write <${name}> for a token, or "${name}" for that text.`,
    });
  }
  if (cursor.tree.mark() === mark) cursor.failExpecting(UNIT);
  else if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'sequence');
}

function parseUnit(cursor: Cursor): boolean {
  if (cursor.at('string')) parseString(cursor);
  else if (cursor.at('[') || cursor.at('~')) parseCharacters(cursor);
  else if (cursor.at('(')) parseGroup(cursor);
  else if (cursor.at('<') && !startsDefinition(cursor, cursor.lexer.start)) parseReference(cursor);
  else return false;
  return true;
}

function parseReference(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  if (cursor.at('EOF')) {
    cursor.report({
      ...cursor.range,
      message: '<EOF> cannot be part of a pattern: it matches no character.',
    });
    cursor.take();
  } else cursor.name("a token's name");
  cursor.close(opener, '>');
  cursor.tree.wrap(mark, 'token-reference');
}

function parseGroup(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  parseChoice(cursor);
  if (cursor.at('>') || cursor.at('|')) cursor.failUnclosed(opener, ')');
  cursor.close(opener, ')', 'more of the pattern, or ")"');
  if (cursor.at('*') || cursor.at('+') || cursor.at('?')) cursor.take();
  else if (cursor.at('{') && cursor.peek().type === 'number') parseCount(cursor);
  cursor.tree.wrap(mark, 'group');
}

function parseCount(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  parseInteger(cursor);
  if (cursor.accept(',') && cursor.at('number')) parseInteger(cursor);
  cursor.close(opener, '}');
  cursor.tree.wrap(mark, 'count');
}

function parseCharacters(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  cursor.accept('~');
  if (cursor.at('[')) {
    const opener = cursor.open();
    if (!cursor.at(']')) {
      do parseRange(cursor);
      while (cursor.accept(','));
    }
    if (cursor.at('>')) cursor.failUnclosed(opener, ']');
    cursor.close(opener, ']', '"," or "]"');
  } else cursor.failExpecting('a character list after "~", as in ~["a"]');
  cursor.tree.wrap(mark, 'characters');
}

function parseRange(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const expected = 'a character in quotes, as in ["a"-"z", "_"]';
  parseString(cursor, expected);
  if (!cursor.accept('-')) return;
  parseString(cursor, expected);
  cursor.tree.wrap(mark, 'range');
}
