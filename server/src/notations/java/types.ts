// Types are only ever passed over, so each function here maps an index to the one after, or to NO.
import { MAX_NESTING } from '../../syntax/tree';
import type { TokenStream } from './token-stream';
import { MODIFIERS, PRIMITIVES } from './words';

export const NO = -1;

export function afterAnnotations(tokens: TokenStream, from: number): number {
  let at = from;
  while (tokens.kindAt(at) === '@' && tokens.kindAt(at + 1) === 'name') {
    at += 2;
    while (tokens.kindAt(at) === '.' && tokens.kindAt(at + 1) === 'name') at += 2;
    if (tokens.kindAt(at) === '(') at = Math.max(at, tokens.afterParens(at));
  }
  return at;
}

export function afterModifiers(tokens: TokenStream, from: number): number {
  for (let at = afterAnnotations(tokens, from); ; at = afterAnnotations(tokens, at)) {
    const [kind, next] = [tokens.kindAt(at), tokens.kindAt(at + 1)];
    const startsType = next === 'class' || next === 'interface' || MODIFIERS.has(next);
    if (MODIFIERS.has(kind) || (kind === 'default' && next !== ':' && next !== '->')) at++;
    else if (startsType && tokens.isWord('sealed', at)) at++;
    else if (next === '-' && tokens.isWord('non', at) && tokens.isWord('sealed', at + 2)) at += 3;
    else return at;
  }
}

export function afterType(tokens: TokenStream, from: number, depth: number = 0): number {
  let at = afterAnnotations(tokens, from);
  if (PRIMITIVES.has(tokens.kindAt(at))) return afterDimensions(tokens, at + 1);
  while (tokens.kindAt(at) === 'name') {
    at = tokens.kindAt(at + 1) === '<' ? afterTypeArguments(tokens, at + 1, depth) : at + 1;
    const part = afterAnnotations(tokens, at + 1);
    if (tokens.kindAt(at) !== '.' || tokens.kindAt(part) !== 'name') return afterDimensions(tokens, at);
    at = part;
  }
  return NO;
}

function afterDimensions(tokens: TokenStream, from: number): number {
  for (let at = from; ;) {
    const bracket = afterAnnotations(tokens, at);
    if (tokens.kindAt(bracket) !== '[' || tokens.kindAt(bracket + 1) !== ']') return at;
    at = bracket + 2;
  }
}

/** Type parameters too: `<A, ? super B, C extends D & E>`. */
function afterTypeArguments(tokens: TokenStream, from: number, depth: number = 0): number {
  if (depth > MAX_NESTING) return NO;
  if (tokens.kindAt(from + 1) === '>') return from + 2;
  let at = from;
  do {
    at = afterAnnotations(tokens, at + 1);
    at = tokens.kindAt(at) === '?' ? at + 1 : afterType(tokens, at, depth + 1);
    if (tokens.kindAt(at) !== 'extends' && tokens.kindAt(at) !== 'super') continue;
    do at = afterType(tokens, at + 1, depth + 1);
    while (tokens.kindAt(at) === '&');
  } while (tokens.kindAt(at) === ',');
  return tokens.kindAt(at) === '>' ? at + 1 : NO;
}

export function takeType(tokens: TokenStream, expected: string = 'a type'): void {
  const after = afterType(tokens, tokens.index);
  if (after === NO) tokens.fail(tokens.peek() === '<' ? 'a type whose "<" is closed by ">"' : expected);
  tokens.index = after;
}

export function takeTypes(tokens: TokenStream, separator: string): void {
  do takeType(tokens);
  while (tokens.accept(separator));
}

export function takeAnyTypeArguments(tokens: TokenStream): void {
  if (!tokens.at('<')) return;
  const after = afterTypeArguments(tokens, tokens.index);
  if (after === NO) tokens.fail('types between "<" and ">"');
  tokens.index = after;
}

export function takeModifiers(tokens: TokenStream): void {
  tokens.index = afterModifiers(tokens, tokens.index);
}

export function takeDimensions(tokens: TokenStream): void {
  tokens.index = afterDimensions(tokens, tokens.index);
}
