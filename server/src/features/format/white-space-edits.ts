import { LINE_END } from '../../printer/columns';
import type { Range } from '../../syntax/tree';

export interface TextEdit extends Range {
  readonly text: string;
}

const LF = 10;
const CR = 13;
const OTHER_WHITE = /[\s\u0085\u200b]/;
const ONLY_PLAIN_WHITE = /^[ \t\r\n]*$/;

/**
 * The least edits that give `source` the white space of `printed`, or nothing if they differ in more than that.
 * A line keeps its own line end; a new one takes that of the line before.
 */
export function whiteSpaceEdits(
  source: string,
  printed: string,
  defaultLineEnd: string,
): TextEdit[] | undefined {
  const edits: TextEdit[] = [];
  let lineEnd = /\r\n?|\n/.exec(source)?.[0] ?? defaultLineEnd;
  for (let i = 0, j = 0; ; i++, j++) {
    const start = i;
    const printedStart = j;
    for (let unit; isWhite((unit = unitAt(source, i))); i++) {
      if (unit === CR) lineEnd = unitAt(source, i + 1) === LF ? '\r\n' : '\r';
      else if (unit === LF && unitAt(source, i - 1) !== CR) lineEnd = '\n';
    }
    while (isWhite(unitAt(printed, j))) j++;
    if (i > start || j > printedStart) {
      const edit = editFor(start, source.slice(start, i), printed.slice(printedStart, j), lineEnd);
      if (edit) edits.push(edit);
    }
    if (unitAt(source, i) !== unitAt(printed, j)) return undefined;
    if (i >= source.length) return edits;
  }
}

function editFor(start: number, old: string, wanted: string, lineEnd: string): TextEdit | undefined {
  // A form feed or a no-break space was put there on purpose.
  if (old === wanted || !ONLY_PLAIN_WHITE.test(old)) return undefined;
  const isPlain = lineEnd === '\n' && !old.includes('\r') && !wanted.includes('\r');
  const ends = isPlain ? undefined : old.match(LINE_END);
  const text = isPlain ? wanted : wanted.replace(LINE_END, () => ends?.shift() ?? lineEnd);
  return text === old ? undefined : trimmed(start, old, text);
}

/** Reading past the end with charCodeAt would throw the optimised loop away. */
function unitAt(text: string, at: number): number {
  return at >= 0 && at < text.length ? text.charCodeAt(at) : -1;
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts = edits.map((edit, i) => text.slice(edits[i - 1]?.end ?? 0, edit.start) + edit.text);
  return parts.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

function isWhite(unit: number): boolean {
  if (unit <= 32) return unit === 32 || (unit >= 9 && unit <= 13);
  return unit > 126 && OTHER_WHITE.test(String.fromCharCode(unit));
}

/** Leaves out what both texts start and end with, but never half of a CRLF. */
function trimmed(start: number, old: string, text: string): TextEdit {
  const most = Math.min(old.length, text.length);
  let before = 0;
  let after = 0;
  while (before < most && old[before] === text[before]) before++;
  if (old[before - 1] === '\r' && (old[before] === '\n' || text[before] === '\n')) before--;
  while (before + after < most && old.at(-after - 1) === text.at(-after - 1)) after++;
  if (after > 0 && old.at(-after) === '\n' && (old.at(-after - 1) === '\r' || text.at(-after - 1) === '\r'))
    after--;
  return {
    start: start + before,
    end: start + old.length - after,
    text: text.slice(before, text.length - after),
  };
}
