import { isNode, type SyntaxElement, type Token, tokensOf } from '../syntax/tree';
import { countLineEnds, lastLine } from './columns';
import { gap, type Layout, respelled, text } from './layout';

// What a style may ask about the way that the author wrote the text.

const KEPT_SPACE = gap({ spaces: 1, keeps: 2 });

export function firstToken(element: SyntaxElement): Token | undefined {
  if (!isNode(element)) return element;
  for (const child of element.children) {
    const token = firstToken(child);
    if (token) return token;
  }
  return undefined;
}

/** The white space before one of a token's comments or, past the last, before the token itself. */
export function spaceBefore(token: Token, index: number): string {
  const { comments, trivia } = token;
  if (comments.length === 0) return trivia;
  const origin = token.start - trivia.length;
  return trivia.slice(
    (comments[index - 1]?.end ?? origin) - origin,
    (comments[index] ?? token).start - origin,
  );
}

/** The most line ends in a row before an element, outside its comments: 2 is a blank line. */
export function lineEndsBefore(element: SyntaxElement): number {
  const token = firstToken(element);
  let most = 0;
  for (let i = 0; token && i <= token.comments.length; i++) {
    most = Math.max(most, countLineEnds(spaceBefore(token, i)));
  }
  return most;
}

/** The white space that an element's line starts with, if nothing else stands before it there. */
export function indentationOf(element: SyntaxElement, startsFile = false): string | undefined {
  const token = firstToken(element);
  const white = token ? spaceBefore(token, token.comments.length) : '';
  return countLineEnds(white) > 0 || (startsFile && token?.trivia === white) ? lastLine(white) : undefined;
}

/** The author's gap before an element: none, one space, a break or a blank line. */
export function authorsGap(element: SyntaxElement): Layout {
  return firstToken(element)?.trivia ? KEPT_SPACE : [];
}

/** The source of a run of elements, without the trivia before the first. */
export function sourceText(elements: readonly SyntaxElement[]): string {
  const tokens: Token[] = [];
  for (const element of elements) tokensOf(element, tokens);
  return tokens.map((token, i) => (i === 0 ? token.text : token.trivia + token.text)).join('');
}

/** Prints an element as it was written. */
export function verbatim(element: SyntaxElement): Layout {
  return copy(element, '');
}

/** The same at the left edge of the file, where it keeps the indentation of its first line too. */
export function withIndentation(element: SyntaxElement): Layout {
  return copy(element, indentationOf(element) ?? '');
}

function copy(element: SyntaxElement, indentation: string): Layout {
  const first = firstToken(element);
  const source = sourceText([element]);
  return first ? respelled(first, source, text(indentation + source)) : [];
}
