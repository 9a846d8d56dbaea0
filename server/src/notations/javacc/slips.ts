// The wording of syntax errors that several parts of the parser share.
import type { Range, SyntaxFault, Token } from '../../syntax/tree';
import { unclosedFault } from '../java/balance';
import { type JavaFault, javaFault } from '../java/check';
import type { Lexer } from '../java/lexer';
import { escapeFault, openCommentFault, openQuoteFault, shorthandList, stringValue } from '../java/literals';

const LONGEST_QUOTATION = 30;

export function describe(lexer: Lexer): string {
  const { type, image } = lexer;
  if (type === 'end') return lexer.limit < lexer.text.length ? 'the next declaration' : 'the end of the file';
  if (type === 'symbol' && /[^!-~]/.test(image)) {
    const number = image.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return /[\p{P}\p{S}]/u.test(image) ? `"${image}" (U+${number})` : `the character U+${number}`;
  }
  const shown = image.length > LONGEST_QUOTATION ? `${image.slice(0, LONGEST_QUOTATION)}…` : image;
  return type === 'string' ? `the string ${shown}` : `"${shown}"`;
}

/** What is wrong with the lexer's lexeme wherever in a grammar it stands. */
export function lexicalFault(
  { type, image, text, start, end }: Lexer,
  offset: number,
): SyntaxFault | undefined {
  const range = { start: start - offset, end: end - offset };
  if (type === 'open-comment') return openCommentFault(range.start);
  if (type === 'open-quote') return openQuoteFault(image, range.start);
  if (type === 'character') {
    const string = `"${image.slice(1, -1).replace(/\\.|"/g, (part) => (part === '"' ? '\\"' : part))}"`;
    const repair = { title: 'Use double quotes', text: string };
    return { ...range, message: `JavaCC's strings take double quotes: write ${string}.`, repair };
  }
  return image === '\\' ? shorthandFault({ ...range, end: range.end + 1 }, text.charAt(end)) : undefined;
}

export function stringFault(source: string, start: number, letters: string): SyntaxFault | undefined {
  const fault = escapeFault(source, start, letters);
  if (!fault || fault.repair) return fault;
  const letter = source[fault.start - start + 1];
  const isWholeString = stringValue(source) === letter;
  const shorthand = shorthandFault({ start, end: start + source.length }, letter);
  return shorthand && !isWholeString ? { ...fault, message: shorthand.message } : (shorthand ?? fault);
}

function shorthandFault(range: Range, letter: string): SyntaxFault | undefined {
  const list = shorthandList(letter);
  if (!list) return undefined;
  const repair = { title: `Write ${list}`, text: list };
  return {
    ...range,
    message: `JavaCC has no \\${letter}. Write the character list ${list} instead.`,
    repair,
  };
}

/** Broken Java that took a closer of the grammar for its own. A block can have done so only as the last token. */
export function slipInJava(code: readonly Token[], last: Token | undefined): JavaFault | undefined {
  for (const token of code) {
    const isBlock = token.kind === 'java-block' && token === last;
    if (!isBlock && token.kind !== 'java-parens') continue;
    const fault = javaFault(token, isBlock ? 'block' : 'arguments');
    if (!fault || fault.isLimit) continue;
    if (fault.isLexical) return fault;
    if (!isBlock && !(javaFault(token, 'catch-parameter') && javaFault(token, 'node-condition'))) continue;
    const bracket = { start: token.start, end: token.start + 1 };
    const related = { start: fault.start, end: fault.end, message: 'This is no longer Java' };
    return { ...unclosedFault(bracket, token.text[0], isBlock ? '}' : ')'), related };
  }
  return undefined;
}
