import type { Expression } from '../../grammar/expression';
import type { Span } from '../../syntax/tree';
import { boundsOf, readClass, shorthandSet, unescaped } from './characters';

const PIECE =
  /\[\^?\]?(?:\[:\w+:\]|[^\]\\]|\\[^])*\]|\((?:\?(?::|P?<\w+>))?|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|u\{[\da-fA-F]+\}|[^])|[^]/gu;
const MAX_GROUP_DEPTH = 20;
const LINE_FEED = 10;

/**
 * The pattern of a regular expression, all of it placed `at` the token. It is Unknown where the expression uses
 * more than the common core: flags, look-around, anchors inside, back references, lazy loops or Unicode properties.
 */
export function patternOf(source: string, at: Span): Expression {
  const pieces = source.replace(/^\^|(?<!\\)\$$/g, '').match(PIECE) ?? [];
  let index = 0;
  let isKnown = true;
  const unknown: Expression = { kind: 'unknown', at, reason: 'prose', text: source };
  const giveUp = (): Expression => {
    isKnown = false;
    return unknown;
  };

  function choice(depth: number): Expression {
    const alternatives = [sequence(depth)];
    while (pieces[index] === '|') {
      index++;
      alternatives.push(sequence(depth));
    }
    return alternatives.length === 1
      ? alternatives[0]
      : { kind: 'choice', at, alternatives, isOrdered: false };
  }

  function sequence(depth: number): Expression {
    const items: Expression[] = [];
    while (isKnown && index < pieces.length && pieces[index] !== '|' && pieces[index] !== ')') {
      const body = atom(pieces[index++], depth);
      const [, repeat, mode] = /^([*+?]|\{.+\})(.?)$/.exec(pieces[index] ?? '') ?? [];
      if (repeat) index++;
      items.push(mode ? giveUp() : repeat ? { kind: 'repeat', at, body, ...boundsOf(repeat) } : body);
    }
    return items.length === 1 ? items[0] : { kind: 'sequence', at, items };
  }

  function atom(piece: string, depth: number): Expression {
    if (piece[0] === '(') {
      const body = depth < MAX_GROUP_DEPTH ? choice(depth + 1) : giveUp();
      return pieces[index++] === ')' ? body : giveUp();
    }
    if (piece === '.') return { kind: 'characters', at, ranges: [[LINE_FEED, LINE_FEED]], isNegated: true };
    const set = piece.length > 2 && piece[0] === '[' ? readClass(piece, true) : shorthandSet(piece);
    if (set) return { kind: 'characters', at, ...set };
    if (/^[[*+?^$]|^\{.|^\\(?![nrtfv]|[xu].)[a-zA-Z\d]/.test(piece)) return giveUp();
    return { kind: 'literal', at, text: piece.length > 1 && piece[0] === '\\' ? unescaped(piece) : piece };
  }

  const pattern = choice(0);
  return isKnown && index === pieces.length ? pattern : unknown;
}
