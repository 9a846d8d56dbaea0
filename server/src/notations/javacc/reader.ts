import type { Declaration } from '../../syntax/tree';
import { Lexer } from '../java/lexer';
import { Cursor, type Dialect } from './cursor';
import { endBeforeNextHead, headEnd } from './heads';
import { parseDeclaration } from './parse-declarations';

/**
 * Sound text is read once. Text with a fault is read again, this time only as far as the next thing that looks
 * like a declaration, so that nothing left open in it swallows its neighbours.
 */
export function readDeclaration(text: string, offset: number, dialect: Dialect): Declaration {
  const hopeful = new Cursor(text, offset, dialect);
  const kind = parseDeclaration(hopeful);
  const reach = Math.max(hopeful.lexer.reach, hopeful.scout.reach);
  if (hopeful.tree.faults.length === 0) return hopeful.tree.finish(kind, reach - offset);

  const lexer = new Lexer(text);
  const limit = endOfDeclaration(lexer, offset);
  const careful = new Cursor(text, offset, dialect, limit);
  const carefulKind = parseDeclaration(careful);
  if (careful.hasFailed) careful.resumeAt(limit);
  return careful.tree.finish(carefulKind, Math.max(reach, lexer.reach) - offset);
}

function endOfDeclaration(lexer: Lexer, offset: number): number {
  lexer.seek(offset);
  const { start, end } = lexer;
  const from = headEnd(lexer, start) ?? end;
  return endBeforeNextHead(lexer, from, lexer.text.length) ?? lexer.previousEnd;
}
