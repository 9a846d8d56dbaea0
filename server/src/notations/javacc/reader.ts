import type { Declaration } from '../../syntax/tree';
import type { Lexer } from '../java/lexer';
import { Cursor, type Dialect } from './cursor';
import { endBeforeNextHead, headEnd } from './heads';
import type { NodeKind } from './kinds';
import { parseDeclaration } from './parse-declarations';

export function readDeclaration(text: string, offset: number, dialect: Dialect): Declaration {
  const cursorUpTo = (limit?: number): Cursor => new Cursor(text, offset, dialect, limit);
  return readWithRecovery(cursorUpTo, parseDeclaration, endOfDeclaration);
}

/**
 * Sound text is read once. Text with a fault is read again, this time only as far as the next thing that looks
 * like a declaration, so that nothing left open in it swallows its neighbours.
 */
export function readWithRecovery(
  cursorUpTo: (limit?: number) => Cursor,
  parse: (cursor: Cursor) => NodeKind,
  findEnd: (lexer: Lexer, offset: number) => number,
): Declaration {
  const hopeful = cursorUpTo();
  const { offset, scout: lexer } = hopeful;
  const kind = parse(hopeful);
  const reach = Math.max(hopeful.lexer.reach, hopeful.scout.reach);
  if (hopeful.tree.faults.length === 0) return hopeful.tree.finish(kind, reach - offset);

  const limit = findEnd(lexer, offset);
  const careful = cursorUpTo(limit);
  const carefulKind = parse(careful);
  if (careful.hasFailed) careful.resumeAt(limit);
  return careful.tree.finish(carefulKind, Math.max(reach, lexer.reach) - offset);
}

function endOfDeclaration(lexer: Lexer, offset: number): number {
  lexer.seek(offset);
  const { start, end } = lexer;
  const from = headEnd(lexer, start) ?? end;
  return endBeforeNextHead(lexer, from, lexer.text.length) ?? lexer.previousEnd;
}
