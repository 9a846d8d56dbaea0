// The wording of syntax errors that several parts of the parser share.
import type { Range, SyntaxFault } from '../../syntax/tree';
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

export function unclosedFault(
  { start, end }: Range,
  opener: string,
  closer: string,
  found?: string,
): SyntaxFault {
  const instead = found ? `, but found ${found}` : '';
  return { start, end, message: `This "${opener}" is not closed: expected "${closer}"${instead}.` };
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

export function stringFault(source: string, start: number): SyntaxFault | undefined {
  const fault = escapeFault(source, start, 'btnfr');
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
