// The characters that strings, codes and classes stand for.

export type CodeRange = readonly [first: number, last: number];

export interface CharacterSet {
  readonly ranges: readonly CodeRange[];
  readonly isNegated: boolean;
}

export const MAX_CODE_POINT = 0x10ffff;

const CONTROLS: Readonly<Record<string, string | undefined>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  f: '\f',
  v: '\v',
  b: '\b',
  0: '\0',
};
const ESCAPE = String.raw`\\(?:[ux]\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}|[^])`;
const ESCAPES = new RegExp(ESCAPE, 'gu');
const CLASS_MEMBER = new RegExp(String.raw`#x[\da-fA-F]+|\[:\w+:\]|\\[pP]\{[^}]*\}|${ESCAPE}|[^]`, 'gu');
const PLAIN_CLASS_MEMBER = /#x[\da-fA-F]+|\\[nrt](?=\\[nrt]|$)|[^]/gu;

const span = (first: string, last = first): CodeRange => [first.charCodeAt(0), last.charCodeAt(0)];
const DIGITS = [span('0', '9')];
const LETTERS = [span('A', 'Z'), span('a', 'z')];
const SPACES = [span('\t', '\r'), span(' ')];
const SHORTHANDS: Readonly<Record<string, readonly CodeRange[] | undefined>> = {
  '\\d': DIGITS,
  '\\w': [...DIGITS, ...LETTERS, span('_')],
  '\\s': SPACES,
  '[:digit:]': DIGITS,
  '[:alpha:]': LETTERS,
  '[:alnum:]': [...DIGITS, ...LETTERS],
  '[:space:]': SPACES,
};

function fromCode(code: number): string {
  return String.fromCodePoint(Math.min(code, MAX_CODE_POINT));
}

/** An escape of a letter that has no meaning stays as it is written. */
export function unescaped(escape: string): string {
  if (/^\\[0-3]\d\d$/.test(escape)) return fromCode(parseInt(escape.slice(1), 8));
  if (escape.length > 3) return fromCode(parseInt(escape.replace(/^..\{?/, ''), 16));
  return CONTROLS[escape[1]] ?? (/\w/.test(escape[1]) ? escape : escape.slice(1));
}

export function withEscapesRead(text: string): string {
  return text.includes('\\') ? text.replace(ESCAPES, unescaped) : text;
}

/** The code points of `#x20`, `%d13.10`, `U+0020` or `\n`; for `%x41-5A`, its two ends. */
export function codesOf(text: string): number[] {
  if (/^\\[^xuU]$/.test(text)) return [unescaped(text).charCodeAt(0)];
  const radix = /^%b/i.test(text) ? 2 : /^(?:%d|#\d)/i.test(text) ? 10 : 16;
  const digits = text.replace(/^(?:#x?|..\{?)/i, '');
  return digits.split(/[.-]/).map((each) => Math.min(parseInt(each, radix) || 0, MAX_CODE_POINT));
}

/** `\d` and its like. */
export function shorthandSet(escape: string): CharacterSet | undefined {
  const ranges = SHORTHANDS[escape.toLowerCase()];
  return ranges && { ranges, isNegated: escape !== escape.toLowerCase() };
}

/** The set that `[…]` stands for, or nothing if it names one that is not known here, such as `\p{L}`. */
export function readClass(text: string, escapes: boolean): CharacterSet | undefined {
  const isNegated = text[1] === '^' && text.length > 3;
  const members = text.slice(isNegated ? 2 : 1, -1).match(escapes ? CLASS_MEMBER : PLAIN_CLASS_MEMBER) ?? [];
  const ranges: CodeRange[] = [];
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    const shorthand = SHORTHANDS[member];
    if (shorthand) ranges.push(...shorthand);
    else if (/^\\[pPDWS]|^\[:/.test(member)) return undefined;
    else if (
      members[index + 1] === '-' &&
      index + 2 < members.length &&
      codeOf(members[index + 2]) >= codeOf(member)
    ) {
      ranges.push([codeOf(member), codeOf(members[(index += 2)])]);
    } else ranges.push([codeOf(member), codeOf(member)]);
  }
  return { ranges, isNegated };
}

function codeOf(member: string): number {
  if (member.startsWith('#x')) return codesOf(member)[0];
  const meant = member.length > 1 && member[0] === '\\' ? unescaped(member) : member;
  return [...meant].at(-1)?.codePointAt(0) ?? 0;
}

/** The bounds of `?`, `*`, `+`, `{2}`, `{2,}` and `{2,3}`. */
export function boundsOf(postfix: string): { min: number; max: number } {
  if (postfix[0] !== '{')
    return { min: postfix === '?' || postfix === '*' ? 0 : 1, max: postfix === '?' ? 1 : Infinity };
  const [min, max = min] = postfix.slice(1, -1).split(/,|\.\./);
  return { min: Number(min), max: max.trim() ? Number(max) : Infinity };
}
