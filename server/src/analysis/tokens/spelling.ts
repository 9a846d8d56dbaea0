import { type Characters, type Expression, partsOf } from '../../grammar/expression';
import { bare, onlyCharacter } from './terminal';

/** The signs by which a regular expression is taken to spell one word, or a phrase of several. */
export interface Spelling {
  /** How many letters or digits it offers as a choice of single characters. A class counts as many. */
  readonly letters: number;
  /** The same for white space. */
  readonly blanks: number;
  /** It repeats such a choice. A call hides this: `{ name }` repeats words. */
  readonly repeatsLetters: boolean;
  /** It has a class of letters or digits, or calls a rule of fixed length that has. */
  readonly hasClass: boolean;
  /** Somewhere below it is any class, regular expression or repeated choice of letters. */
  readonly restsOnCharacters: boolean;
  /** It has a loop, a regular expression or an unknown. */
  readonly isOpenEnded: boolean;
  /** It has a string of its own. */
  readonly hasString: boolean;
  /** It has a keyword, or punctuation that stands between words. */
  readonly hasSeparator: boolean;
  /** Somewhere below it a sequence starts with a keyword. */
  readonly hasStatement: boolean;
  /** All of it could be part of one number. */
  readonly isNumeral: boolean;
  /** It has a point or a letter of its own. */
  readonly hasMark: boolean;
  /** Such a mark stands in a sequence, as in `digits "." digits`. */
  readonly joinsByMark: boolean;
  /** Somewhere below it is a space, and something other than white space. */
  readonly hasSpace: boolean;
  readonly hasInk: boolean;
}

const NO_SIGNS: Spelling = {
  letters: 0,
  blanks: 0,
  repeatsLetters: false,
  hasClass: false,
  restsOnCharacters: false,
  isOpenEnded: false,
  hasString: false,
  hasSeparator: false,
  hasStatement: false,
  isNumeral: true,
  hasMark: false,
  joinsByMark: false,
  hasSpace: false,
  hasInk: false,
};
const OPAQUE: Spelling = { ...NO_SIGNS, isOpenEnded: true, isNumeral: false, hasInk: true };

const MANY = 26;
const KEYWORD = /^\p{L}{2,}$/u;
const SEPARATOR = /^(\p{L}{2,}|[,;=()]|:=)$/u;
const IN_NUMBERS = /^([\da-fijlopux._+-]|0[box])$/i;
const QUOTES = /^["'`]+$/;

const NAMES_A_LETTER = /(?:^|[ _-])(?:letter|digit|alpha(?:num(?:eric)?)?|(?:lower|upper)[ _-]?case)$/i;
const SOME_LETTER: Spelling = { ...NO_SIGNS, letters: MANY, isNumeral: false, hasInk: true };
const SOME_DIGIT: Spelling = { ...SOME_LETTER, isNumeral: true };
const OPENS_COMMENT = /^(?:\/[/*]|\(\*|\{-|--|[#;%])/;

/** The signs of a rule that is undefined or described in words. Only its name can tell. */
export function describedBy(name: string): Spelling {
  if (!NAMES_A_LETTER.test(name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))) return OPAQUE;
  return /digit$/i.test(name) ? SOME_DIGIT : SOME_LETTER;
}

/** `least` is how many letters a repeated choice must offer. */
export function spellingOf(whole: Expression, ofRule: (name: string) => Spelling, least: number): Spelling {
  const visit = (expression: Expression): Spelling => {
    switch (expression.kind) {
      case 'literal':
        return ofString(expression.text);
      case 'characters':
        return ofClass(expression);
      case 'inline-token':
        return { ...OPAQUE, restsOnCharacters: true };
      case 'unknown':
        return OPAQUE;
      case 'reference': {
        const called = ofRule(expression.name);
        const hasClass = called.hasClass && (!called.isOpenEnded || called.letters > 0);
        return {
          ...called,
          hasClass,
          repeatsLetters: false,
          hasString: false,
          hasMark: false,
          joinsByMark: false,
        };
      }
      case 'group':
      case 'exception':
        return visit(expression.body);
      case 'choice':
        return expression.alternatives.map(visit).reduce(join, NO_SIGNS);
      case 'sequence':
        return ofSequence(expression.items, expression.items.map(visit));
      case 'repeat':
        return expression.max > 1
          ? ofLoop(visit(expression.body), expression.max, least)
          : visit(expression.body);
      default:
        return NO_SIGNS;
    }
  };
  return visit(whole);
}

/** Whether a regular rule with this body spells one word. In doubt it does not: a phrase may hold spaces. */
export function spellsWord(name: string, body: Expression, signs: Spelling): boolean {
  if (isOnlyPatterns(body)) return signs.restsOnCharacters;
  if (signs.isOpenEnded && (isQuoted(body) || (/comment/i.test(name) && opensComment(body)))) return true;
  if (signs.isNumeral && signs.joinsByMark && signs.restsOnCharacters) return true;
  if (signs.hasStatement) return false;
  if (signs.repeatsLetters) return true;
  if (!signs.hasClass || signs.hasSeparator) return false;
  // `first rest` is a word; `letter | number` and `digit { "+" digit }` are not.
  const whole = bare(body);
  const isGlued = whole.kind === 'sequence' && !signs.hasString && whole.items.every(isPlainItem);
  return !signs.isOpenEnded || isGlued;
}

function isQuoted(body: Expression): boolean {
  const whole = bare(body);
  if (whole.kind === 'choice') return whole.alternatives.every(isQuoted);
  if (whole.kind !== 'sequence' || whole.items.length < 3) return false;
  const [open, close] = [whole.items[0], whole.items[whole.items.length - 1]];
  return (
    open.kind === 'literal' && close.kind === 'literal' && open.text === close.text && QUOTES.test(open.text)
  );
}

function opensComment(body: Expression): boolean {
  const whole = bare(body);
  if (whole.kind === 'choice') return whole.alternatives.every(opensComment);
  const first = whole.kind === 'sequence' ? whole.items.at(0) : undefined;
  return first?.kind === 'literal' && OPENS_COMMENT.test(first.text);
}

function isPlainItem(item: Expression): boolean {
  return item.kind !== 'repeat' || partsOf(bare(item.body)).length === 0;
}

function isOnlyPatterns(body: Expression): boolean {
  const whole = bare(body);
  if (whole.kind === 'choice') return whole.alternatives.every(isOnlyPatterns);
  if (whole.kind === 'literal') return !KEYWORD.test(whole.text);
  return whole.kind === 'inline-token' || whole.kind === 'characters';
}

function ofString(text: string): Spelling {
  return {
    ...NO_SIGNS,
    letters: Number(/^[\p{L}\p{N}]$/u.test(text)),
    blanks: /^(\s|\r\n)$/.test(text) ? MANY : 0,
    hasString: true,
    hasSpace: text.includes(' '),
    hasInk: text.trim() !== '',
    hasSeparator: SEPARATOR.test(text),
    isNumeral: IN_NUMBERS.test(text),
    hasMark: /[.a-z]/i.test(text),
  };
}

function ofClass(characters: Characters): Spelling {
  const only = onlyCharacter(characters);
  if (only) return ofString(only);
  const { ranges, isNegated } = characters;
  const meets = (low: number, high: number): boolean =>
    isNegated || ranges.some(([first, last]) => first <= high && last >= low);
  const hasClass = meets(0x30, 0x39) || meets(0x41, 0x5a) || meets(0x61, 0x7a) || meets(0xc0, Infinity);
  const isNumeral =
    !isNegated &&
    ranges.every(
      ([first, last]) =>
        last - first < 10 &&
        IN_NUMBERS.test(String.fromCharCode(first)) &&
        IN_NUMBERS.test(String.fromCharCode(last)),
    );
  const blanks = meets(0x09, 0x20) ? MANY : 0;
  return {
    ...NO_SIGNS,
    letters: hasClass ? MANY : 0,
    blanks,
    hasClass,
    isNumeral,
    restsOnCharacters: true,
    hasSpace: meets(0x20, 0x20),
    hasInk: meets(0x21, 0x7e),
  };
}

function ofSequence(items: readonly Expression[], signs: readonly Spelling[]): Spelling {
  const all = signs.reduce(join, NO_SIGNS);
  const isNeeded = (item: Expression): boolean =>
    item.kind === 'repeat' ? item.min > 0 || item.max > 1 : item.kind !== 'predicate';
  const needed = signs.filter((_, index) => isNeeded(items[index]));
  const { letters, blanks } = needed.length === 1 ? needed[0] : NO_SIGNS;
  const first = items.length > 1 ? bare(items[0]) : undefined;
  const hasStatement = all.hasStatement || (first?.kind === 'literal' && KEYWORD.test(first.text));
  const joinsByMark = all.joinsByMark || (all.hasMark && items.length > 1);
  return { ...all, letters, blanks, hasStatement, joinsByMark };
}

function ofLoop(body: Spelling, max: number, least: number): Spelling {
  const isOfBlanks = body.blanks > 0 && !body.isOpenEnded && !body.hasSeparator;
  const repeatsLetters = body.repeatsLetters || body.letters >= least || isOfBlanks;
  return {
    ...body,
    letters: 0,
    blanks: 0,
    repeatsLetters,
    isNumeral: body.isNumeral && !body.isOpenEnded,
    restsOnCharacters: body.restsOnCharacters || repeatsLetters,
    isOpenEnded: body.isOpenEnded || max === Infinity,
  };
}

function join(a: Spelling, b: Spelling): Spelling {
  return {
    letters: a.letters + b.letters,
    blanks: a.blanks + b.blanks,
    repeatsLetters: a.repeatsLetters || b.repeatsLetters,
    hasClass: a.hasClass || b.hasClass,
    restsOnCharacters: a.restsOnCharacters || b.restsOnCharacters,
    isOpenEnded: a.isOpenEnded || b.isOpenEnded,
    hasString: a.hasString || b.hasString,
    hasSeparator: a.hasSeparator || b.hasSeparator,
    hasStatement: a.hasStatement || b.hasStatement,
    isNumeral: a.isNumeral && b.isNumeral,
    hasMark: a.hasMark || b.hasMark,
    joinsByMark: a.joinsByMark || b.joinsByMark,
    hasSpace: a.hasSpace || b.hasSpace,
    hasInk: a.hasInk || b.hasInk,
  };
}
