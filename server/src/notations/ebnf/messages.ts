import type { SyntaxFault } from '../../syntax/tree';
import { CLOSING_QUOTES } from './lexemes';
import type { EbnfToken } from './source';
import type { Traits } from './traits';

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}', '(/': '/)', '(:': ':)' };
const UNCLOSED: readonly (readonly [open: string, what: string, close: string])[] = [
  ['(*', 'comment', '*)'],
  ['/*', 'comment', '*/'],
  ['<?', 'code', '?>'],
  ['<<', 'code', '>>'],
  ['{%', 'code', '%}'],
  ['{', 'code', '}'],
  ['?', 'special sequence', '?'],
];

export function closerOf(opener: string): string {
  return CLOSERS[opener] ?? ')';
}

export function shown(text: string): string {
  if (/^[\p{C}\p{Z}]$/u.test(text))
    return `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  const [line] = text.slice(0, 30).split(/[\r\n]/);
  return `\`${line}${line.length < text.length ? '…' : ''}\``;
}

export function faultAt({ start, end }: EbnfToken, message: string): SyntaxFault {
  return { start, end, message };
}

/** For a token that cannot stand where it does. */
export function unexpected(token: EbnfToken, expected: string): SyntaxFault {
  const { kind, text, start } = token;
  if (kind === 'close') return faultAt(token, `Found ${shown(text)}, but no bracket is open here.`);
  if (kind === 'invalid') {
    const quote = CLOSING_QUOTES[text[0]] ?? /^(?:[#?r]|%[si])(["'])/i.exec(text)?.[1];
    if (quote)
      return faultAt(token, `This string is not closed: expected ${quote} before the end of the line.`);
    const [open, what, close] = UNCLOSED.find(([each]) => text.startsWith(each)) ?? [];
    if (open)
      return {
        start,
        end: start + open.length,
        message: `This ${what} is not closed: expected \`${close}\`.`,
      };
  }
  const hint = /^[\p{P}\p{S}]+$/u.test(text) ? ` If it is a terminal, put it in quotes: "${text}".` : '';
  return faultAt(token, `Found ${shown(text)}, but expected ${expected}.${hint}`);
}

/** For text between rules that starts no rule. */
export function strayFault(tokens: readonly EbnfToken[], traits: Traits): SyntaxFault {
  const [first] = tokens;
  const second = tokens.at(1);
  const example = `${traits.angles ? '<name>' : 'name'} ${traits.defines} …`;
  if (first.kind === 'name') {
    const found = second ? shown(second.text) : 'nothing';
    return faultAt(
      first,
      `Expected \`${traits.defines}\` after ${shown(first.text)} to start a rule, but found ${found}.`,
    );
  }
  if (first.kind === 'invalid' && first.text.length > 2) return unexpected(first, 'a rule');
  const hint =
    first.kind === 'bar' && traits.terminator
      ? ` Does the \`${traits.terminator}\` before it end its rule too early?`
      : '';
  return faultAt(first, `Found ${shown(first.text)}, but expected a rule, such as \`${example}\`.${hint}`);
}

export function missingTerminator(
  last: EbnfToken,
  name: string,
  { terminator, strict }: Traits,
): SyntaxFault {
  return {
    ...faultAt(
      last,
      `Expected \`${terminator}\` after ${shown(last.text)} to end the rule ${shown(name)}${strict ? '' : ', as the other rules end'}.`,
    ),
    repair: { title: `Insert "${terminator}"`, text: `${last.text} ${terminator}` },
  };
}
