// Embedded code is shifted as a block: only the white space at the ends of its lines changes.
import { countLineEnds } from '../../../printer/columns';
import {
  type Gap,
  gap,
  group,
  indent,
  type Layout,
  line,
  newline,
  respelled,
  space,
  text,
} from '../../../printer/layout';
import type { Token } from '../../../syntax/tree';
import { Lexer } from '../../java/lexer';
import { type CodeLine, linesOf, relativeIndentation, trimmed } from './code-lines';

/** `{ … }`, on one line if it was, it fits and `edge` allows, else with each brace on a line of its own. */
export function codeBlock(token: Token, useTabs: boolean, edge: Gap = line): Layout {
  const code = token.text.slice(1, -1);
  if (token.text[0] !== '{' || token.text.at(-1) !== '}') return token;
  const as = (...content: Layout[]): Layout =>
    respelled(token, token.text, group(text('{'), content, text('}')));
  if (/^[ \t\r\n]*$/.test(code)) return as();
  if (countLineEnds(code) === 0) return as(indent(edge, text(trimmed(code)[1])), edge);

  const lines = linesOf(code);
  if (!lines) return token;
  const [first, ...rest] = lines;
  const shifted = shiftedLines(rest, useTabs);
  if (first.text === '') return as(indent(shifted), newline);
  if (first.isOnlyComment && first.text.startsWith('//'))
    return as(space, text(first.text), indent(shifted), newline);
  // The first line moves down from the brace. The others may be its equals, or may only continue it.
  const isContinued = !first.isOnlyComment && !rest.some(({ start, text }) => text && start === 'statement');
  return as(indent(newline, text(first.text), isContinued ? indent(shifted) : shifted), newline);
}

/** Parameters or arguments. Their further lines stand two steps in, clear of what is nested below. */
export function codeParentheses(token: Token, useTabs: boolean): Layout {
  const lines = countLineEnds(token.text) > 0 ? linesOf(token.text) : undefined;
  if (!lines) return token;
  const [first, ...rest] = lines;
  const closer = rest.at(-1)?.text === ')' ? [newline, text(rest.splice(-1)[0].text)] : [];
  return respelled(token, token.text, [
    text(first.text),
    indent(indent(shiftedLines(rest, useTabs))),
    closer,
  ]);
}

/** Each line after a break. Blank lines between them stay. */
function shiftedLines(lines: readonly CodeLine[], useTabs: boolean): Layout {
  const indentation = relativeIndentation(lines, useTabs);
  const layouts: Layout[] = [];
  let previous: number | undefined;
  lines.forEach((each, i) => {
    if (each.text === '') return;
    const forces = i - (previous ?? i - 1);
    layouts.push(forces === 1 ? newline : gap({ forces }), text(indentation[i] + each.text));
    previous = i;
  });
  return layouts;
}

/** Whether two pieces of bracketed code have the same lexemes, which touch in the same places. */
export function isSameCode(before: string, after: string): boolean {
  const [a, b] = [new Lexer(before.slice(1, -1)), new Lexer(after.slice(1, -1))];
  const touches = (lexer: Lexer): boolean => lexer.previousEnd > 0 && lexer.start === lexer.previousEnd;
  while (a.next() === b.next()) {
    if (a.type === 'end') return true;
    if (!a.is(b.image) || touches(a) !== touches(b)) return false;
  }
  return false;
}
