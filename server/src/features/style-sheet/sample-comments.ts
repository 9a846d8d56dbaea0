import type { Analysis } from '../../analysis/analysis';
import { initialStateOf } from '../../grammar/grammar';
import type { Lexeme } from '../../interpreter/lexer/lexeme';
import { readBack } from '../../interpreter/sentences/spell';
import type { Comment } from '../../syntax/tree';

/** A skipped comment is tried for its end on this many lines, which keeps a long one from taking quadratic time. */
const MAX_LINES = 50;

/** All between two tokens that is not white space: special tokens, and what SKIP drops. */
export function commentsBetween(
  analysis: Analysis,
  sample: string,
  before: Lexeme | undefined,
  token: Lexeme,
): Comment[] {
  const comments: Comment[] = [];
  const place = { offset: 0, state: before?.next.state ?? initialStateOf(analysis.grammar) };
  const add = (from: number, to: number): void => {
    const whole = sample.slice(from, to);
    const text = whole.trim();
    const start = from + whole.indexOf(text);
    if (text) comments.push({ start, end: start + text.length, text });
  };
  const endsComment = (from: number, to: number): boolean =>
    readBack(analysis, `${sample.slice(from, to)}${token.text}`, token.text ? [token] : [], place) !==
    undefined;

  // The lexer does not say where a skipped comment ends, but at a line end after one the token can be read.
  let from = before?.end ?? 0;
  if (!sample.slice(from, token.start).trim()) return comments;
  const { specials } = token;
  let [lines, special] = [0, 0];
  for (
    let end = sample.indexOf('\n', from) + 1;
    end > 0 && end <= token.start;
    end = sample.indexOf('\n', end) + 1
  ) {
    while (specials[special]?.end <= end) special++;
    const isInside = specials[special]?.start < end && specials[special].text.trim() !== '';
    if (isInside || ++lines > MAX_LINES || !endsComment(from, end)) continue;
    add(from, end);
    [from, lines] = [end, 0];
  }
  add(from, token.start);
  return comments;
}
