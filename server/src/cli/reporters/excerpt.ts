import type { Range } from 'vscode-languageserver-types';
import { columnAfter, USUAL_TAB_WIDTH } from '../../printer/columns';
import type { Document } from '../../workspace/document';

/** Of a longer line, only the part around the fault is shown. */
const MAX_LENGTH = 110;

/** Control characters from a grammar must not reach the terminal as commands. */
export function printable(text: string): string {
  return text.replace(/\t/g, '    ').replace(/\p{Cc}/gu, '\ufffd');
}

function widthOf(text: string): number {
  return columnAfter(printable(text), 0, USUAL_TAB_WIDTH);
}

/** The first line of a range, and carets to print under it. */
export function excerpt(document: Document, range: Range): { line: string; carets: string } {
  const { text } = document;
  const start = document.offsetAt(range.start);
  const lineStart = document.offsetAt({ line: range.start.line, character: 0 });
  const from = start - lineStart > MAX_LENGTH - 20 ? start - 40 : lineStart;
  const [shown] = text.slice(from, from + MAX_LENGTH).split(/[\r\n]/, 1);
  const before = (from > lineStart ? '…' : '') + shown.slice(0, start - from);
  const marked = shown.slice(start - from, document.offsetAt(range.end) - from);
  return {
    line: printable(before + shown.slice(start - from) + (shown.length === MAX_LENGTH ? '…' : '')),
    carets: ' '.repeat(widthOf(before)) + '^'.repeat(Math.max(1, widthOf(marked))),
  };
}
