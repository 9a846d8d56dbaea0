import { isNode, type SyntaxElement, type Token } from '../../syntax/tree';

const LINE_BREAK = /\r\n?|\n/;

/** The comments directly above an element, without their marks. */
export function documentationOf(element: SyntaxElement, isFirstInFile: boolean = false): string | undefined {
  let first = element;
  while (isNode(first)) first = first.children[0];
  if (!first.comments.length) return undefined;
  const lines = attachedComments(first, isFirstInFile).flatMap((text) => withoutMarks(text));
  return lines.join('\n').trim() || undefined;
}

function attachedComments({ comments, trivia, start }: Token, isFirstInFile: boolean): string[] {
  const triviaStart = start - trivia.length;
  const attached: string[] = [];
  let next = start;
  for (const comment of comments.toReversed()) {
    const breaksAfter =
      trivia.slice(comment.end - triviaStart, next - triviaStart).split(LINE_BREAK).length - 1;
    const trailsCode = !isFirstInFile && !LINE_BREAK.test(trivia.slice(0, comment.start - triviaStart));
    const isDocComment = comment.text.startsWith('/**') && next === start;
    if (trailsCode || breaksAfter > (isDocComment ? 2 : 1)) break;
    if (!comment.text.includes('parsewright-')) attached.push(comment.text);
    if (comment.text.startsWith('/*')) break;
    next = comment.start;
  }
  return attached.reverse();
}

function withoutMarks(comment: string): string[] {
  if (comment.startsWith('//')) return [comment.replace(/^\/+ ?/, '').trimEnd()];
  const lines = comment.slice(2, -2).split(LINE_BREAK);
  return lines.map((line) => line.replace(/^\s*\** ?/, '').trimEnd());
}
