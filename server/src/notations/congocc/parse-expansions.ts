// Expansions: the right-hand sides of productions.
import { MAX_NESTING } from '../../syntax/tree';
import type { Cursor } from '../javacc/cursor';
import type { NodeKind, TokenKind } from '../javacc/kinds';
import { parseDottedName, parseHandlers } from '../javacc/parse-expansions';
import { parseBareSuffix, parseRegularExpression } from '../javacc/parse-patterns';
import { acceptParentheses, nextAssignment, parseCode, takeAssignment } from './parse-code';
import { parseAssertion, parseCardinality, parseFailure, parseLookahead, parseScan } from './parse-guards';

type Parse = (cursor: Cursor) => void;

const UNIT = 'a string, a <TOKEN>, the name of a production, "(", "[" or an action';

const VALUES: Readonly<Partial<Record<TokenKind, Parse>>> = {
  string: parseRegularExpression,
  '<': parseRegularExpression,
  name: parseCall,
  '(': (cursor) => parseBracketed(cursor, ')', 'group'),
  '[': (cursor) => parseBracketed(cursor, ']', 'optional'),
};

const UNITS: Readonly<Partial<Record<TokenKind, Parse>>> = {
  ...VALUES,
  '{': (cursor) => parseCode(cursor, 'an action'),
  'raw-code': (cursor) => wrapped(cursor, 'effect', () => parseCode(cursor, 'an action')),
  UNCACHE_TOKENS: (cursor) => wrapped(cursor, 'effect', () => cursor.take()),
  '=>|': (cursor) => wrapped(cursor, 'up-to-here', () => cursor.take()),
  ASSERT: (cursor) => parseAssertion(cursor, parseChoice),
  ENSURE: (cursor) => parseAssertion(cursor, parseChoice),
  FAIL: parseFailure,
  '&': parseCardinality,
  ATTEMPT: parseAttempt,
  try: parseTry,
  LEXICAL_STATE: parseLexing,
  ACTIVATE_TOKENS: parseLexing,
};

/** ATTEMPT and SCAN nest without brackets, which the cursor does not count. */
const depths = new WeakMap<Cursor, number>();

function wrapped(cursor: Cursor, kind: NodeKind, parse: () => unknown): void {
  const mark = cursor.tree.mark();
  parse();
  cursor.tree.wrap(mark, kind);
}

export function parseBracketed(cursor: Cursor, closer: TokenKind, kind: NodeKind): void {
  const mark = cursor.tree.mark();
  const opener = cursor.open();
  parseChoice(cursor);
  if (cursor.at(';')) cursor.failUnclosed(opener, closer);
  cursor.close(opener, closer, `more of the expansion, "|" or "${closer}"`);
  if (kind === 'group' && (cursor.at('*') || cursor.at('+') || cursor.at('?'))) cursor.take();
  cursor.tree.wrap(mark, kind);
}

export function parseChoice(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const depth = depths.get(cursor) ?? 0;
  if (depth > MAX_NESTING) {
    const message = `Expansions are nested more than ${MAX_NESTING} deep here, so the rest of this declaration is not read.`;
    return cursor.fail({ ...cursor.range, message, isLimit: true });
  }
  depths.set(cursor, depth + 1);
  do parseSequence(cursor);
  while (cursor.accept('|'));
  depths.set(cursor, depth);
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'choice');
}

function parseSequence(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  while (cursor.at('raw-code')) parseMarkedUnit(cursor);
  const afterCode = cursor.tree.mark();
  if (cursor.at('LOOKAHEAD')) parseLookahead(cursor, parseChoice);
  else if (cursor.at('SCAN') || cursor.at('number') || (cursor.at('=>') && afterCode === mark))
    parseScan(cursor, parseChoice);
  const afterGuard = cursor.tree.mark();
  while (UNITS[cursor.kind] || nextAssignment(cursor)) parseMarkedUnit(cursor);
  if (cursor.tree.mark() === afterGuard && (afterGuard > afterCode || afterCode === mark)) {
    const isEmpty = cursor.at('|') || cursor.at(';') || cursor.at(')');
    cursor.failExpecting(isEmpty ? 'an expansion ({} is the empty one)' : UNIT);
  } else if (cursor.at('SCAN')) {
    const message = 'SCAN must come first in an alternative, an option or a loop. Here, write ENSURE ( … ).';
    cursor.fail({ ...cursor.range, message });
  }
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'sequence');
}

function parseMarkedUnit(cursor: Cursor): void {
  const mark = cursor.tree.mark();
  const { start } = cursor.lexer;
  const isBlock = cursor.at('{');
  parseAssigned(cursor, UNITS);
  parseBareSuffix(cursor, start);
  if (isBlock && cursor.at('#') && !isAtNodeName(cursor)) cursor.take();
  if (cursor.accept('!->')) parseCode(cursor, 'the code that recovers');
  else cursor.accept('!');
  const assignment = nextAssignment(cursor);
  if (assignment && cursor.scout.seek(assignment.end) === 'symbol' && cursor.scout.is('#'))
    takeAssignment(cursor, assignment);
  else if (!assignment && cursor.at('/')) parseChildName(cursor);
  if (cursor.at('\\') && cursor.peek().is('#')) cursor.take();
  if (cursor.at('#')) parseNodeDescriptor(cursor);
  if (cursor.tree.mark() > mark + 1) cursor.tree.wrap(mark, 'marked');
}

/** After an action, `#` alone asks for it to run in scans too. */
function isAtNodeName(cursor: Cursor): boolean {
  const { start, previousEnd, end } = cursor.lexer;
  return start > previousEnd && cursor.peek().type === 'name' && cursor.scout.start === end;
}

/** JavaCC 21's `/name/` and `/[names]/`. */
function parseChildName(cursor: Cursor): void {
  const scout = cursor.peek();
  const isList = scout.skip('[');
  if (scout.type === 'name') scout.next();
  if ((!isList || scout.skip(']')) && scout.is('/')) cursor.take('child-name', scout.end);
}

function parseNodeDescriptor(cursor: Cursor): void {
  wrapped(cursor, 'node-descriptor', () => {
    cursor.take();
    parseDottedName(cursor, 'a node\'s name after "#"');
    acceptParentheses(cursor, 'node-condition', '*+?#');
  });
}

function parseAssigned(cursor: Cursor, otherwise: typeof UNITS): void {
  const assignment = nextAssignment(cursor);
  if (!assignment) return otherwise[cursor.kind]?.(cursor);
  wrapped(cursor, 'assignment', () => {
    takeAssignment(cursor, assignment);
    const parse = VALUES[cursor.kind];
    if (parse) parse(cursor);
    else cursor.failExpecting('a token, a production or a group to assign');
  });
}

function parseCall(cursor: Cursor): void {
  wrapped(cursor, 'call', () => {
    cursor.take();
    acceptParentheses(cursor, 'arguments', '*+?');
  });
}

function parseAttempt(cursor: Cursor): void {
  wrapped(cursor, 'attempt', () => {
    cursor.take();
    parseChoice(cursor);
    cursor.expect('RECOVER', 'RECOVER after what to attempt');
    if (cursor.at('(')) parseBracketed(cursor, ')', 'group');
    else if (cursor.at('LEXICAL_STATE') || cursor.at('ACTIVATE_TOKENS')) parseLexing(cursor);
    else parseCode(cursor, 'an ( expansion ) or a { block } after RECOVER');
  });
}

function parseTry(cursor: Cursor): void {
  wrapped(cursor, 'try-block', () => {
    cursor.take();
    if (cursor.at('{')) parseBracketed(cursor, '}', 'body');
    else cursor.failExpecting('"{" after try');
    parseHandlers(cursor);
  });
}

function parseLexing(cursor: Cursor): void {
  wrapped(cursor, 'lexing', () => {
    if (cursor.take().kind === 'LEXICAL_STATE') cursor.name('the name of a lexical state');
    else {
      do {
        if (!cursor.accept('+')) cursor.accept('-');
        cursor.name("a token's name");
      } while (
        cursor.accept(',') ||
        cursor.at('+') ||
        cursor.at('-') ||
        (cursor.at('name') && !nextAssignment(cursor))
      );
    }
    if (cursor.at('(') || cursor.at('[') || nextAssignment(cursor)) parseAssigned(cursor, VALUES);
    else cursor.failExpecting('"(" or "[" and the expansion that this holds for');
  });
}
