import { eastAsianWidth } from 'get-east-asian-width';

export const LINE_END = /\r\n?|\n/g;

/** The tab width assumed for text that others wrote. */
export const USUAL_TAB_WIDTH = 4;

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const FIRST_COMBINING_MARK = 0x300;
const INVISIBLE = /[\p{Mn}\p{Me}\p{Cf}]/u;

/** The column on screen after a text that starts at `column`. */
export function columnAfter(text: string, column: number, tabWidth: number): number {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === TAB) column += tabWidth - (column % tabWidth);
    else if (unit === LINE_FEED || unit === CARRIAGE_RETURN) column = 0;
    else if (unit < FIRST_COMBINING_MARK) column++;
    else {
      const codePoint = text.codePointAt(i) ?? unit;
      if (codePoint > 0xffff) i++;
      if (!INVISIBLE.test(String.fromCodePoint(codePoint))) column += eastAsianWidth(codePoint);
    }
  }
  return column;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && text.charCodeAt(i + 1) !== LINE_FEED)) count++;
  }
  return count;
}

export function firstLine(text: string): string {
  return text.split(LINE_END, 1)[0];
}

export function lastLine(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}
