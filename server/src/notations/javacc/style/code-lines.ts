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

type WidthOf = (line: CodeLine) => number;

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

/** Each line's indentation, counted from that of the outermost statements. A line further left joins them. */
export function relativeIndentation(lines: readonly CodeLine[], keepsTabs: boolean): string[] {
  const written = lines.filter(({ text }) => text !== '');
  const tabWidth = likelyTabWidth(written.filter(({ start }) => start !== 'comment'));
  const widthOf: WidthOf = ({ indentation }) => columnAfter(indentation, 0, tabWidth);
  const margin = marginLine(written, widthOf);
  if (!margin) return lines.map(() => '');

  const origins = lines.map(() => widthOf(margin));
  // A comment keeps its shape, also when it stands out to the left.
  for (let start = 0, end = 0; start < lines.length; start = end = end + 1) {
    let origin = origins[start];
    for (; lines[end]?.start === 'comment'; end++)
      if (lines[end].text) origin = Math.min(origin, widthOf(lines[end]));
    origins.fill(origin, start, end);
  }
  return lines.map((line, i) =>
    keepsTabs && origins[i] === widthOf(margin) && line.indentation.startsWith(margin.indentation)
      ? line.indentation.slice(margin.indentation.length)
      : ' '.repeat(Math.max(0, widthOf(line) - origins[i])),
  );
}

/** The median of the outermost statements, so that one stray line does not push the others aside. */
function marginLine(lines: readonly CodeLine[], widthOf: WidthOf): CodeLine | undefined {
  const sorted = lines.toSorted((a, b) => widthOf(a) - widthOf(b));
  const statements = sorted.filter(({ start }) => start === 'statement');
  return (
    statements[(statements.length - 1) >> 1] ?? sorted.find(({ start }) => start === 'code') ?? sorted[0]
  );
}

/**
 * Where tabs and spaces are mixed, the author's tab width is the one under which the margin is smoothest and
 * least stands left of the first line.
 */
function likelyTabWidth(lines: readonly CodeLine[]): number {
  if (!lines.some(({ indentation }) => indentation.includes('\t'))) return TAB_WIDTHS[0];
  const roughness = TAB_WIDTHS.map((tabWidth) => {
    const columns = lines.map(({ indentation }) => columnAfter(indentation, 0, tabWidth));
    return columns.reduce(
      (sum, column, i) =>
        sum + Math.abs(column - (columns[i - 1] ?? column)) + Math.max(0, columns[0] - column),
      0,
    );
  });
  return TAB_WIDTHS[roughness.indexOf(Math.min(...roughness))];
}
