import {
  endOfBlockComment,
  endOfClass,
  endOfLine,
  endOfMatch,
  endOfRegex,
  endOfString,
  shapeOfBrackets,
} from './lexemes';
import type { CommentOpener } from './traits';

/** What stands in a skeleton for a string, and for any other operand that is not a name. */
export const STRING = '§';
export const OPAQUE = '¤';

/** What was seen on the way to a skeleton. */
export interface Sightings {
  readonly comments: Map<CommentOpener, number>;
  doubleQuoted: number;
  singleQuoted: number;
  /** Strings that need a backslash to escape, less those that need it not to. */
  escapeBalance: number;
  rangeClasses: number;
  markClasses: number;
  options: number;
  /** Each `w` of a `[w]`. */
  readonly bracketWords: Set<string>;
  regexes: number;
  specials: number;
}

/** A text without its comments and with one mark for each string. */
export interface Skeleton {
  readonly text: string;
  readonly seen: Sightings;
  /** A comment or code in it has no end. */
  readonly isUnfinished: boolean;
}

const LANDMARK = /\(\*|\/\*|<\?|\{%|!! |```|--|^[ \t]*;+[ \t\xa0]*[^\s;(/]|^%+ |["'`‘“#[?/]/gm;
const AWAITS_OPERAND = /[=:|,([{>→]/;
const SPECIAL = /\?[^?]{1,300}\?/y;
const ESCAPING = /\\(["'])(?:\1(?=[\s,|;)\]}]|$)|[\w\\]|["']\1(?=[\s,|;)\]}]|$))/y;
const OPTION_OVER_LINES = /\[[^=\]]{1,600}\]/y;
const HASH_OPERAND = /#(?:x[\da-fA-F]|\d|["'])/y;

const COUNTS = [
  'doubleQuoted',
  'singleQuoted',
  'escapeBalance',
  'rangeClasses',
  'markClasses',
  'options',
  'regexes',
  'specials',
] as const;

export function addedUp(skeletons: readonly Skeleton[]): Sightings {
  const total: Sightings = {
    comments: new Map(),
    doubleQuoted: 0,
    singleQuoted: 0,
    escapeBalance: 0,
    rangeClasses: 0,
    markClasses: 0,
    options: 0,
    bracketWords: new Set(),
    regexes: 0,
    specials: 0,
  };
  for (const { seen } of skeletons) {
    for (const key of COUNTS) total[key] += seen[key];
    for (const word of seen.bracketWords) total.bracketWords.add(word);
    for (const [opener, times] of seen.comments)
      total.comments.set(opener, (total.comments.get(opener) ?? 0) + times);
  }
  return total;
}

export function skeletonOf(text: string): Skeleton {
  const seen = addedUp([]);
  const survey = new Survey(text, seen);
  const parts: string[] = [];
  let copied = 0;
  LANDMARK.lastIndex = 0;
  for (let landmark; (landmark = LANDMARK.exec(text));) {
    const found = survey.look(landmark[0], landmark.index);
    if (!found) continue;
    parts.push(text.slice(copied, landmark.index), found.mark);
    copied = LANDMARK.lastIndex = found.end;
  }
  parts.push(text.slice(copied));
  return { text: parts.join('').replace(/\r\n?/g, '\n'), seen, isUnfinished: survey.unclosed.size > 0 };
}

interface Replacement {
  readonly end: number;
  readonly mark: string;
}

function replacement(end: number, mark: string): Replacement | undefined {
  return end < 0 ? undefined : { end, mark };
}

class Survey {
  /** Openers that found no end, and so will find none later. */
  readonly unclosed = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly seen: Sightings,
  ) {}

  look(landmark: string, at: number): Replacement | undefined {
    const { text } = this;
    switch (landmark) {
      case '(*':
      case '/*':
        return this.comment(
          landmark,
          this.block(landmark, () => endOfBlockComment(text, at)),
        );
      case '<?':
      case '{%':
        return replacement(
          this.block(landmark, () => endOfCode(text, at)),
          ' ',
        );
      case '```':
        return replacement(endOfLine(text, at), '\n\nfence');
      case '!! ':
        return replacement(endOfLine(text, at), OPAQUE);
      case '--':
        return text[at + 2] === '>' || !this.startsComment(at) ? undefined : this.lineComment('--', at);
      case '#':
        return endOfMatch(HASH_OPERAND, text, at) < 0 && this.startsComment(at)
          ? this.lineComment('#', at)
          : undefined;
      case '/':
        return text[at + 1] === '/' ? this.lineComment('//', at) : this.regex(at);
      case '[':
        return this.brackets(at);
      case '?':
        return this.special(at);
      default:
        if (landmark.length === 1) return this.string(at);
        return this.lineComment(landmark[0] === '%' ? '%' : ';', at);
    }
  }

  private block(opener: string, findEnd: () => number): number {
    const end = this.unclosed.has(opener) ? -1 : findEnd();
    if (end < 0) this.unclosed.add(opener);
    return end;
  }

  private comment(opener: CommentOpener, end: number): Replacement | undefined {
    if (end >= 0) this.seen.comments.set(opener, (this.seen.comments.get(opener) ?? 0) + 1);
    return replacement(end, ' ');
  }

  private lineComment(opener: CommentOpener, at: number): Replacement | undefined {
    return this.comment(opener, endOfLine(this.text, at));
  }

  /** At the start of a line, or before words: elsewhere the mark may be a bare terminal. */
  private startsComment(at: number): boolean {
    return at === 0 || /[\r\n]/.test(this.text[at - 1]) || /^\S{1,3} ?\w/.test(this.text.slice(at, at + 6));
  }

  private awaitsOperand(at: number): boolean {
    let before = at - 1;
    while (before > 0 && this.text.charCodeAt(before) <= 32) before--;
    return (
      AWAITS_OPERAND.test(this.text[before] ?? '') &&
      (this.text[before] !== '>' || this.text[before - 1] === '-')
    );
  }

  private string(at: number): Replacement | undefined {
    const { text, seen } = this;
    const isPrime = text[at] === "'" && /^\w'(?:[\s>']|s\b)/.test(text.slice(at - 1, at + 3));
    let end = isPrime ? -1 : endOfString(text, at, false);
    if (end < 0) return undefined;
    if (text[end - 2] === '\\' && /(?<!\\)(?:\\\\)*\\$/.test(text.slice(Math.max(at, end - 20), end - 1))) {
      const isEscape = endOfMatch(ESCAPING, text, end - 2) >= 0;
      seen.escapeBalance += isEscape ? 1 : -1;
      if (isEscape) end = Math.max(end, endOfString(text, at, true));
    } else if (end === at + 4 && text[at + 1] === '\\' && text[at + 2] === text[at]) seen.escapeBalance++;
    if (text[at] === "'") seen.singleQuoted++;
    else seen.doubleQuoted++;
    return { end, mark: STRING };
  }

  private brackets(at: number): Replacement | undefined {
    const { text, seen } = this;
    const end = endOfClass(text, at);
    const content = text.slice(at + 1, end - 1);
    if (end >= 0 && /^\s*(?:wfc|vc)\s*:/i.test(content)) return { end, mark: ' ' };
    const shape = end < 0 ? 'expression' : shapeOfBrackets(content);
    // A bracket that is still being typed has no vote.
    if (end < 0 && endOfMatch(OPTION_OVER_LINES, text, at) < 0) return undefined;
    if (shape === 'expression') seen.options++;
    else if (shape === 'word') seen.bracketWords.add(content.trim());
    else if (/^\d+[a-z]*$/.test(content) && /^[ \t]+[\w<]+\s*[:=]/.test(text.slice(end, end + 80))) {
      return { end, mark: ' ' };
    } else {
      if (shape === 'ranges') seen.rangeClasses++;
      else if (/^\S+$|^[ \t]/.test(content) && !/^\s.*\s$/.test(content)) seen.markClasses++;
      else return undefined;
      return { end, mark: OPAQUE };
    }
    return undefined;
  }

  private regex(at: number): Replacement | undefined {
    const { text } = this;
    const end = /\s/.test(text[at + 1] ?? ' ') ? -1 : endOfRegex(text, at);
    if (end < 0 || (text[end] === ')' && text[at - 1] === '(' && !/[\\[+*]/.test(text.slice(at, end))))
      return undefined;
    const isPattern =
      /\s/.test(text[at - 1]) && /^\/\S*(?:\\[a-z]|[\])][*+])\S*\/$/.test(text.slice(at, end));
    if (!isPattern && !this.awaitsOperand(at)) return undefined;
    this.seen.regexes++;
    return { end, mark: OPAQUE };
  }

  private special(at: number): Replacement | undefined {
    const { text } = this;
    const isOperand = this.awaitsOperand(at);
    const end = isOperand || /\s/.test(text[at - 1]) ? endOfMatch(SPECIAL, text, at) : -1;
    if (end < 0) return undefined;
    const content = text.slice(at + 1, end - 1);
    if (isOperand ? /\n.*=|^\s*\|/.test(content) : !/^ ?(?:[\w-]+ ){2,}[\w-]+ ?$/.test(content))
      return undefined;
    this.seen.specials++;
    return { end, mark: OPAQUE };
  }
}

function endOfCode(text: string, start: number): number {
  const close = text.indexOf(text[start] === '<' ? '?>' : '%}', start + 2);
  return close < 0 ? -1 : close + 2;
}
