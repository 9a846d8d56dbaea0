import type { Token } from '../../syntax/tree';

const LINE_BREAKS = /\r\n?|\n/g;

/** The comments directly above a rule's first token, without their marks. */
export function documentationOf({ trivia, comments }: Token, startsFile: boolean): string | undefined {
  const paragraphs: string[] = [];
  let below = trivia.length;
  for (const { start, end, text } of comments.toReversed()) {
    const isApart = (trivia.slice(end, below).match(LINE_BREAKS)?.length ?? 0) > 1;
    const trailsRuleBefore = !startsFile && trivia.search(/[\r\n]/) > start;
    if (isApart || trailsRuleBefore) break;
    paragraphs.push(withoutMarks(text));
    below = start;
  }
  return paragraphs.reverse().join('\n').trim() || undefined;
}

function withoutMarks(comment: string): string {
  const isBlock = comment[1] === '*';
  const inner = isBlock ? comment.slice(2, -2) : comment.replace(/^[/#;%-]+/, '');
  const lines = inner
    .split(LINE_BREAKS)
    .map((line) => (isBlock ? line.replace(/^\s*\*+(?=\s|$)/, '') : line).trim());
  return lines.join('\n');
}
