import type { SyntaxFault } from '../../syntax/tree';
import type { Lexer } from './lexer';

const SIMPLE_ESCAPES: Readonly<Record<string, string>> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r' };

/** What other tools' regular expressions abbreviate, as a character list. */
const SHORTHANDS: Readonly<Record<string, string>> = {
  d: '["0"-"9"]',
  w: '["a"-"z","A"-"Z","0"-"9","_"]',
  s: '[" ","\\t","\\n","\\r","\\f"]',
};

/** Characters whose `\uXXXX` form breaks a literal, since it is replaced before the literal is read. */
const EARLY_ESCAPES: Readonly<Record<string, readonly [name: string, escape: string]>> = {
  '000a': ['a line break', '\\n'],
  '000d': ['a line break', '\\r'],
  '0022': ['a quote', '\\"'],
  '005c': ['a backslash', '\\\\'],
};

export function readUnicodeEscapes(source: string): string {
  if (!source.includes('\\u')) return source;
  return source.replace(/\\\\|\\u+([\da-fA-F]{4})/g, (all, digits?: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : all,
  );
}

/** The characters that a quoted literal stands for. */
export function stringValue(source: string): string {
  if (!source.includes('\\')) return source.slice(1, -1);
  return readUnicodeEscapes(source)
    .slice(1, -1)
    .replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs, (_, octal: string | undefined, other: string) =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : (SIMPLE_ESCAPES[other] ?? other),
    );
}

/** The character list that means the same as `\d`, `\w`, `\s` or their capitals. */
export function shorthandList(letter: string): string | undefined {
  const list: string | undefined = /^[dws]$/i.test(letter) ? SHORTHANDS[letter.toLowerCase()] : undefined;
  return list && (letter === letter.toLowerCase() ? list : `~${list}`);
}

/** The first of `\u000A` and its like in a literal that starts at `offset`. */
function earlyEscapeFault(source: string, offset: number, isClosed: boolean): SyntaxFault | undefined {
  for (const { 0: written, 1: digits, index } of source.matchAll(/\\\\|\\u+(000[ad]|0022|005c)/gi)) {
    if (!digits || (isClosed && !digits.startsWith('000'))) continue;
    const [name, escape] = EARLY_ESCAPES[digits.toLowerCase()];
    return {
      start: offset + index,
      end: offset + index + written.length,
      message: `${written} turns into ${name} before the string is read, which breaks the string. Write ${escape} instead.`,
      repair: { title: `Write ${escape}`, text: escape },
    };
  }
  return undefined;
}

export function openQuoteFault(source: string, offset: number): SyntaxFault {
  const quote = source.startsWith("'") ? "'" : '"';
  const hint = /^["']\\["']/.test(source) ? ` A backslash is written ${quote}\\\\${quote}.` : '';
  return (
    earlyEscapeFault(source, offset, false) ?? {
      start: offset,
      end: offset + source.length,
      message: `This ${quote} is not closed before the end of its line.${hint}`,
    }
  );
}

/** The first bad escape in a closed literal. `letters` are those that may follow a backslash. */
export function escapeFault(source: string, offset: number, letters: string): SyntaxFault | undefined {
  if (!source.includes('\\')) return undefined;
  const early = earlyEscapeFault(source, offset, true);
  if (early) return early;
  for (const { 0: written, 1: letter, index } of source.matchAll(/\\(.)/gs)) {
    if (letters.includes(letter) || /[0-7\\'"u]/.test(letter)) continue;
    return {
      start: offset + index,
      end: offset + index + 2,
      message: `${written} is no escape. Write ${letter} for the character itself, or \\${written} for a backslash and ${letter}.`,
    };
  }
  return undefined;
}

export function openCommentFault(offset: number): SyntaxFault {
  return { start: offset, end: offset + 2, message: 'This comment is never closed: "*/" is missing.' };
}

const NUMBER =
  /^(0x[\da-f_.]+(p[+-]?[\d_]+[fd]?|l)?|0b[01_]+l?|[\d_]+l|[\d_]*\.?[\d_]*(e[+-]?[\d_]+)?[fd]?)$/i;

/** What is wrong with the literal or open comment that the lexer stands on, in Java. */
export function literalFault({ type, image, start, end }: Lexer): SyntaxFault | undefined {
  if (type === 'open-comment') return openCommentFault(start);
  if (type === 'open-quote') return openQuoteFault(image, start);
  if (type === 'text-block') return undefined;
  if (type === 'number') {
    const isSound = image.length < 400 && NUMBER.test(readUnicodeEscapes(image));
    return isSound ? undefined : { start, end, message: 'This is neither a number nor a name in Java.' };
  }
  const fault = escapeFault(image, start, 'btnfrs');
  if (fault || type === 'string' || stringValue(image).length === 1) return fault;
  return {
    start,
    end,
    message: 'Single quotes hold exactly one character in Java. A string takes double quotes.',
  };
}
