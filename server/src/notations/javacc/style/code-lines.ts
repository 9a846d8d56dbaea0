import { columnAfter, LINE_END } from '../../../printer/columns';
import type { Range } from '../../../syntax/tree';
import { Lexer } from '../../java/lexer';

/** A line of embedded code. A text block belongs whole to the line where it starts. */
export interface CodeLine {
  readonly indentation: string;
  /** Empty for a blank line. */
  readonly text: string;
  /** What it starts with: the start of an outermost statement or the bracket that ends one, or other code. */
  readonly start: 'statement' | 'code' | 'comment';
  readonly isOnlyComment: boolean;
}

/** C++'s spliced lines and raw strings, which Java's lexer does not know. */
const FOREIGN_LITERAL = /\\[ \t]*[\r\n]|\b(u8|[uUL])?R"[^\s"(]*\(/;
const TAB_WIDTHS = [4, 8];

/** The lines of some code, or nothing where it is not certain which of them may move. */
export function linesOf(code: string): CodeLine[] | undefined {
  const lexer = new Lexer(code);
  const lines: CodeLine[] = [];
  const lineEnd = new RegExp(LINE_END);
  let [depth, previous] = [0, ';'];
  lexer.next();
  for (let start = 0; start <= code.length;) {
    const first = lexer.start;
    const isStatement = /[)\]}]/.test(lexer.symbol) ? depth === 1 : depth === 0 && /[;}]/.test(previous);
    let [end, next] = endOfLine(code, start, lineEnd);
    const isOnlyComment = first >= end;
    for (; lexer.type !== 'end' && lexer.start < end; lexer.next()) {
      if (lexer.type === 'open-quote' || lexer.type === 'open-comment') return undefined;
      if (lexer.type === 'text-block') [end, next] = endOfLine(code, lexer.end, lineEnd);
      else if (isForeignLiteral(code, lexer)) return undefined;
      previous = lexer.symbol;
      if (previous !== '') depth += '([{'.includes(previous) ? 1 : ')]}'.includes(previous) ? -1 : 0;
    }
    const [indentation, text] = trimmed(code.slice(start, end));
    const startsWithCode = first === start + indentation.length;
    lines.push({
      indentation,
      text,
      isOnlyComment,
      start: !startsWithCode ? 'comment' : isStatement ? 'statement' : 'code',
    });
    start = next;
  }
  return lines;
}

function endOfLine(code: string, from: number, lineEnd: RegExp): [end: number, next: number] {
  lineEnd.lastIndex = from;
  const found = lineEnd.exec(code);
  return found ? [found.index, lineEnd.lastIndex] : [code.length, code.length + 1];
}

function isForeignLiteral(code: string, { start, end }: Range): boolean {
  if (code[start] !== '\\' && code[end] !== '"') return false;
  return FOREIGN_LITERAL.exec(code.slice(start, end + 20))?.index === 0;
}

/** Splits off the spaces and tabs at the start, and drops those at the end. */
export function trimmed(line: string): [indentation: string, text: string] {
  const isBlank = (at: number): boolean => line[at] === ' ' || line[at] === '\t';
  let [start, end] = [0, line.length];
  while (isBlank(start)) start++;
  while (end > start && isBlank(end - 1)) end--;
  return [line.slice(0, start), line.slice(start, end)];
}

/** What is left of each line's indentation once that of the leftmost code is taken away. */
export function relativeIndentation(lines: readonly CodeLine[], keepsTabs: boolean): string[] {
  const written = lines.filter(({ text }) => text !== '');
  const code = written.filter(({ start }) => start !== 'comment');
  const tabWidth = likelyTabWidth(written);
  const widthOf = ({ indentation }: CodeLine): number => columnAfter(indentation, 0, tabWidth);
  const [first, ...others] = code.length > 0 ? code : written;
  if (!first) return lines.map(() => '');
  const leftmost = others.reduce((least, line) => (widthOf(line) < widthOf(least) ? line : least), first);
  return lines.map((line) => {
    if (keepsTabs && line.indentation.startsWith(leftmost.indentation)) {
      return line.indentation.slice(leftmost.indentation.length);
    }
    return ' '.repeat(Math.max(0, widthOf(line) - widthOf(leftmost)));
  });
}

/** Where tabs and spaces are mixed, the author's tab width is the one under which the margin is smoothest. */
function likelyTabWidth(lines: readonly CodeLine[]): number {
  if (!lines.some(({ indentation }) => indentation.includes('\t'))) return TAB_WIDTHS[0];
  const roughness = TAB_WIDTHS.map((tabWidth) => {
    const columns = lines.map(({ indentation }) => columnAfter(indentation, 0, tabWidth));
    return columns.reduce((sum, column, i) => sum + Math.abs(column - (columns[i - 1] ?? column)), 0);
  });
  return TAB_WIDTHS[roughness.indexOf(Math.min(...roughness))];
}
