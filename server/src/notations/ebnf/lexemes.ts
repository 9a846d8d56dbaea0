// Where comments, strings, classes and regular expressions end. The vote and the scanner must agree on that.

/** No mark looks further along its line than this for its partner, so a long line takes linear time. */
const SIGHT = 1000;

export const WORD = String.raw`[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*(?:-[\p{L}\p{N}\p{M}_]+)*`;
export const DEFINING_SYMBOL = String.raw`::==?|:==?|:?:-(?!>)|-{1,2}>|<-{1,2}|==?>|=/(?=\s)|\|=|[→←⟶⇒≔⩴]|=|::?`;
/** The `"title" {` that opens a file whose rules all stand in braces. */
export const WRAPPER = /^\s*(?:"[^"\r\n]*"\s*)?\{(?=\s*\w[\w -]*[:=])/;

/** A pattern with Unicode's classes takes a millisecond or two to make, which a run on a JavaCC file can spare. */
export function lazyPattern(source: string, flags: string = 'uy'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

const LINE_BREAK = /[\r\n]/g;

export function endOfLine(text: string, from: number): number {
  LINE_BREAK.lastIndex = from;
  return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex - 1 : text.length;
}

export function restOfLine(text: string, from: number): string {
  const ahead = text.slice(from, from + SIGHT);
  return ahead.slice(0, endOfLine(ahead, 0));
}

/** The end of a sticky pattern's match, or -1. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

// A mark in quotes, or the `(*)`, `(*p)` or `(* and /)` of a sentence about stars, is only mentioned.
const NESTING_MARK =
  /(["'`])(?:\(\*|\*\))\1|\(\*\w*\)|\(\*[^()\r\n]{0,80}\)(?<!\*\))(?!.{0,200}\*\))|\(\*|\*\)/g;

/** The end of the `(*` or `/*` comment that starts here, or -1. Only the former nests. */
export function endOfBlockComment(text: string, start: number): number {
  if (text[start] === '/') {
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  NESTING_MARK.lastIndex = start + 2;
  for (let depth = 1, mark; (mark = NESTING_MARK.exec(text));) {
    if (mark[0] === '(*') depth++;
    else if (mark[0] === '*)' && --depth === 0) return NESTING_MARK.lastIndex;
  }
  return -1;
}

export const CLOSING_QUOTES: Readonly<Record<string, string | undefined>> = {
  '"': '"',
  "'": "'",
  '`': '`',
  '‘': '’',
  '’': '’',
  '“': '”',
  '”': '”',
  '„': '“',
};

const QUOTED_QUOTE = /(["'])\1\1\1?(?=[\s,|;)\]}]|$)/y;
const CURLY_STRING = /[“”][^“”\\\r\n]{1,200}[“”]|[‘’][^‘’\\\r\n]{1,200}[‘’]/y;
const ESCAPED_QUOTE = /(["'])\\\1\1(?=[\s,|;.)\]}*+?]|$)/y;
const LONE_BACKSLASH = /(["'])\\\1(?=[ \t]*[|,][ \t]|[ \t]+[\w([]|[ \t]+\1[^\s\\]{1,2}\1)/y;

/** The end of the string that starts here, or -1. The shapes that only one reading fits ignore `escapes`. */
export function endOfString(text: string, start: number, escapes: boolean, isStrict = false): number {
  const quote = CLOSING_QUOTES[text[start]] ?? '';
  if (isStrict) return endOfDelimited(text, start, quote, escapes);
  const second = text[start + 1];
  if (second === quote || second === '\\') {
    const shape = second === quote ? QUOTED_QUOTE : escapes ? LONE_BACKSLASH : ESCAPED_QUOTE;
    const end = endOfMatch(shape, text, start);
    if (end >= 0 && !(shape === LONE_BACKSLASH && isBalanced(restOfLine(text, start)))) return end;
  }
  // Word processors turn curly quotes either way.
  const curly = endOfMatch(CURLY_STRING, text, start);
  if (curly >= 0) return curly;
  const end = endOfDelimited(text, start, quote, escapes);
  return end < 0 && escapes ? endOfDelimited(text, start, quote, false) : end;
}

function isBalanced(line: string): boolean {
  return !/["']/.test(line.replace(/"(?:[^"\\]|\\.)*"(?!\w)|'(?:[^'\\]|\\.)*'(?!\w)/g, ''));
}

function endOfDelimited(text: string, start: number, close: string, escapes: boolean): number {
  const last = Math.min(text.length, text[start] === close ? Infinity : start + SIGHT);
  for (let at = start + 1, isEscaped = false; at < last; at++) {
    const character = text[at];
    if (character === '\n' || character === '\r') break;
    if (character === close && !isEscaped) return at + 1;
    isEscaped = escapes && !isEscaped && character === '\\';
  }
  return -1;
}

const REGEX = /\/(?![*/])(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,300}\]){1,1000}\/(?:[imsux]{1,4}\b)?/y;

export function endOfRegex(text: string, start: number): number {
  return endOfMatch(REGEX, text, start);
}

// `\]` goes on where another `]` follows before any `[`: GBNF's `[a\]b]`, but not W3C's `[^"\] | [x]`.
const CLASS =
  /\[\^?\]\]|\[(?:\^?\](?=[^\s\]]{0,20}\]))?(?:\[:\w+:\]|\\\](?=(?:[^\s[\]]|\\\[| (?![|)"'])|\[(?=\S{0,20}\])){0,200}\])|\\[^\]\r\n]|\\(?=\])|[^\]\\\r\n]){1,1000}\]/y;

/** A table of Unicode ranges may be of any length. */
const TABLE = /\[[^[\]\s]{1000,}\]/y;

/** Where `[` would end if it opened a character class, or -1. */
export function endOfClass(text: string, start: number): number {
  return Math.max(endOfMatch(CLASS, text, start), endOfMatch(TABLE, text, start));
}

const CLASS_MEMBER =
  /#x[\da-f]+(?:-#x[\da-f]+)?|\\[ux][\da-f]{2,8}|\\.|[^\s"'<]-(?!#x|\\)[^\s"'>]|[^\p{L}"'[({<]/giu;
const RANGE = /[^\s"',|]-[^\s"',|]|#x[\da-f]|\\./i;
const LETTER_RANGE = /^[^\s"'<[({]*(?:a-z|A-Z|0-9|a-f\b|A-F\b)/;
const ONE_WORD = lazyPattern(`^${WORD}$`, 'u');
const OPERAND =
  /"(?:[^"\\]|\\.)+"|'(?:[^'\\]|\\.)+'|"\\"|'\\'|`[^`]+`|[‘“][^’”]+[’”]|<[\p{L}][^<>]*>|\?[^?]+\?|\p{L}[\p{L}\p{N}_-]*/gu;

/**
 * What the text between `[` and the first `]` looks like: ranges, which can only be a class; marks, which are one
 * in a file that has classes; a word, which depends on whether it is a rule; or the start of an expression.
 */
export function shapeOfBrackets(content: string): 'ranges' | 'marks' | 'word' | 'expression' {
  if (content[0] === '^') return 'ranges';
  if (RANGE.test(content) && content.replace(CLASS_MEMBER, '') === '') return 'ranges';
  const inner = content.trim();
  if (ONE_WORD().test(inner) && !/^\d/.test(inner)) return 'word';
  if (LETTER_RANGE.test(content)) return 'ranges';
  // An odd quote or a bracket at the end may be the `"]"` of an option, cut short.
  const rest = inner.replace(OPERAND, 'x');
  if (/^["']$/.test(rest)) return 'marks';
  if (/^[\s([{]*x[\sx|,()[{}*+?/.-]*(?:(?<=[\s|,([{])["']\S{0,2})?$/.test(rest)) {
    return /\s|\p{Ll}{3}/u.test(inner) || /^[([{]*["'<\p{L}].*["'>)}*+?\p{L}\p{N}]$/u.test(inner)
      ? 'expression'
      : 'marks';
  }
  return /\S\s+\S/.test(inner) && /\p{L}{2}|["'].+["']/u.test(inner) && !/\\[nrt]/.test(rest)
    ? 'expression'
    : 'marks';
}
