// The punctuation in a rule's body.
import type { TokenKind } from './kinds';
import { lazyPattern, WORD } from './lexemes';
import type { Source } from './source';
import { isAbnf } from './traits';

export const NAME = lazyPattern(WORD);
const DOTS = /\.{2,3}=?|[…‥]/y;
const BARE_MARKS = /[<>=!:+*/%&^~.-]=+|:?:=|&&|\+\+|--|->|=>|<[<>]|>>|\*\*|::|\|\|(?=\s)|[^]/uy;
const ONE_CHARACTER = /[^]/uy;
const ALIAS = /->[ \t]*\w+/y;
export const TATSU_SEPARATOR = /[.%<>](?=\{)/y;
export const LINE_END = /[ \t]*(?:[\r\n]|$|\(\*|\/[*/]|#|--)/y;

export type Found = readonly [kind: TokenKind, end: number];

/** What the tokens so far say about the next. */
export interface Context {
  readonly followsItem: boolean;
  readonly depth: number;
}

export function found(kind: TokenKind, end: number): Found | undefined {
  return end < 0 ? undefined : [kind, end];
}

export function scanMark(source: Source, at: number, context: Context, isTight: boolean): Found {
  const { text, traits } = source;
  const { followsItem, depth } = context;
  const [first, second] = [text[at], text[at + 1]];
  const one = (kind: TokenKind): Found => [kind, at + 1];
  const dots = source.match(DOTS, at);
  if (dots >= 0) return ['dots', dots];
  if (first === ';' || first === '.') {
    const endsLine = source.match(LINE_END, at + 1) >= 0;
    const isUsual = first === traits.terminator;
    const isTerminator = traits.bareTerminals
      ? isUsual && endsLine
      : isUsual || first === ';'
        ? depth === 0 || (endsLine && followsItem) || (endsLine && first === ';')
        : traits.commas && followsItem && traits.tool !== 'tatsu';
    if (isTerminator) return ['terminator', at + (first === ';' && second === ';' ? 2 : 1)];
  }
  if (first === '∅' || first === '∈') return one('epsilon');
  if (traits.bareTerminals) return scanBareMark(source, at, followsItem && isTight);

  if (first === '=' && second === '/' && isAbnf(traits)) return ['bar', at + 2];
  // EbnfStudio marks what goes into the tree.
  if (traits.tool === 'ebnf-studio' && followsItem && isTight && '*!-'.includes(first)) return one('postfix');
  // PEG.js marks the text or the value that a rule returns.
  const isPegMark =
    traits.bar === '/' && !isAbnf(traits) && (first === '$' || (first === '@' && traits.braces === 'code'));
  if (isPegMark && /[\w(["']/.test(second ?? '')) return one('prefix');
  const isIso = traits.commas && !traits.regexes;
  switch (first) {
    case '|':
    case '¦':
      return second === '|' && followsItem && !traits.strict && /\s/.test(text[at + 2])
        ? ['bar', at + 2]
        : one('bar');
    case '/':
    case ':':
      if (second === ')' && isIso && depth > 0) return ['close', at + 2];
      return one(first === '/' ? 'bar' : 'invalid');
    case '(':
      if (text.startsWith('?:', at + 1) && !traits.specials) return ['open', at + 3];
      return isIso && (second === '/' || second === ':') ? ['open', at + 2] : one('open');
    case '[':
    case '{':
      return one('open');
    case ')':
    case ']':
    case '}':
      return one('close');
    case ',':
      return one('comma');
    case '*':
    case '+':
    case '?':
      if (second === first && first !== '?' && traits.tool === 'rex') return ['separator', at + 2];
      return one('postfix');
    case '-':
    case '–':
    case '−':
    case '\\':
      if (followsItem)
        return found('action', traits.defines === ':' ? source.match(ALIAS, at) : -1) ?? one('minus');
      return one(first === '-' && second === '(' ? 'prefix' : 'invalid');
    case '!':
      return one(
        (traits.commas && followsItem) ||
          (traits.terminator === ';' && /[\s,|]/.test(second) && traits.repeats === 'braces')
          ? 'bar'
          : 'prefix',
      );
    case '~':
      return one(traits.tool === 'tatsu' ? 'action' : 'prefix');
    case '^':
      if (traits.tool === 'rex') return ['postfix', Math.max(at + 1, source.match(NAME(), at + 1))];
      return one('prefix');
    case '&':
    case '¬':
      return one('prefix');
    case '$':
      return found('name', source.match(NAME(), at + 1)) ?? one('end-of-input');
    case '@':
      return (traits.tool === 'tatsu' && found('special', source.match(NAME(), at + 1))) || one('invalid');
    default: {
      const separator =
        traits.tool === 'tatsu' && followsItem && found('separator', source.match(TATSU_SEPARATOR, at));
      return separator || (first === '.' ? one('any') : ['invalid', source.match(ONE_CHARACTER, at)]);
    }
  }
}

/** Brackets and bars are settled once the whole rule is known. */
function scanBareMark(source: Source, at: number, touchesItem: boolean): Found {
  const first = source.text[at];
  const end = source.match(BARE_MARKS, at);
  if (end > at + 1) return ['terminal', end];
  if (first === '|') return ['bar', end];
  if ('([{'.includes(first)) return ['open', end];
  if (')]}'.includes(first)) return ['close', end];
  const isPostfix =
    touchesItem && '*+?'.includes(first) && !source.traits.strict && !/[\w<(]/.test(source.text[end] ?? '');
  return [isPostfix ? 'postfix' : 'terminal', end];
}
