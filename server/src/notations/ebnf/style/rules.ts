import { BAR_WIDTH } from '../../../printer/alternatives';
import { countLineEnds, lastLine } from '../../../printer/columns';
import { declarationsOf, endOf } from '../../../printer/file';
import type { PrintOptions } from '../../../printer/fit';
import {
  align,
  commentsOf,
  gap,
  group,
  hanging,
  indent,
  indentBy,
  type Layout,
  paragraph,
  Wraps,
} from '../../../printer/layout';
import { authorsGap, firstToken, indentationOf, lineEndsBefore, spaceBefore } from '../../../printer/source';
import { END, type SyntaxElement, type SyntaxNode } from '../../../syntax/tree';
import { linedUpColumns } from './lined-up';
import { headLayout, headWidth, partsOfRule } from './rule-parts';

const BEFORE_TERMINATOR = gap({ spaces: 1, keeps: 1 });

export function fileLayout(file: SyntaxNode, { width, useTabs }: PrintOptions): Layout {
  const declarations = declarationsOf(file);
  const columns = linedUpColumns(declarations, useTabs);
  const layouts = declarations.map((node, i) => {
    if (node.kind !== 'rule') return [authorsGap(node), node];
    const next = file.children[i + 1];
    const ending = [terminatorLayout(node, next), remarksUnder(node, next, i === 0)];
    return [paragraph, ruleLayout(node, columns.get(node), ending, width)];
  });
  return [layouts, endOf(file)];
}

function ruleLayout(rule: SyntaxNode, column: number | undefined, ending: Layout, width: number): Layout {
  const { head, defines, body } = partsOfRule(rule);
  const isSymbolBelow = lineEndsBefore(defines) > 0;
  const first = firstToken(body);
  // After a long name too little of the line is left to wrap in.
  const mayDrop =
    !isSymbolBelow &&
    column === undefined &&
    first?.kind !== 'bar' &&
    width > 0 &&
    headWidth(head) > width / 3;
  const toBody = gap({ spaces: 1, keeps: 1, wraps: mayDrop && first ? Wraps.ifNextOverflows : Wraps.never });
  const rest = [toBody, alignedBody(body, ending)];
  const symbol = [gap({ spaces: 1, keeps: 1, column }), defines];

  if (!isSymbolBelow) return [headLayout(head), symbol, indent(indentBy(BAR_WIDTH, rest))];
  const below = [symbol, indentBy(BAR_WIDTH, rest)];
  return [headLayout(head), column === undefined ? indent(below) : indentBy(column, below)];
}

function terminatorLayout(rule: SyntaxNode, next: SyntaxElement): Layout {
  const { body, terminator } = partsOfRule(rule);
  if (!terminator) return [];
  // In `a ; words` the semicolon would seem to start a comment.
  const isFollowed = next.kind !== END && next.kind !== 'rule' && lineEndsBefore(next) === 0;
  return [
    isFollowed ? authorsGap(terminator) : firstToken(body) ? BEFORE_TERMINATOR : [],
    hanging(terminator),
  ];
}

/** A choice and what closes it, under its first alternative. */
export function alignedBody(choice: SyntaxNode, closing: Layout): Layout {
  const first = firstToken(choice);
  const startsWithBar = first?.kind === 'bar' && lineEndsBefore(first) === 0;
  const content = group(choice, closing);
  return align(startsWithBar ? indentBy(BAR_WIDTH, content) : content);
}

/** The comments that are indented directly under a rule belong to it, though the next declaration carries them. */
function remarksUnder(rule: SyntaxNode, next: SyntaxElement, startsFile: boolean): Layout {
  const token = firstToken(next);
  if (!token || token.comments.length === 0) return [];
  const depthOf = (node: SyntaxElement, isFirst: boolean): number =>
    indentationOf(node, isFirst)?.length ?? 0;
  const margin = Math.max(depthOf(rule, startsFile), token.kind === END ? 0 : depthOf(next, false));
  let count = 0;
  for (let i = 0; i < token.comments.length; i++) {
    const white = spaceBefore(token, i);
    const lineEnds = countLineEnds(white);
    if (lineEnds > 1 || (lineEnds === 1 && lastLine(white).length <= margin)) break;
    const endsFile = token.kind === END && i === token.comments.length - 1;
    if (endsFile || countLineEnds(spaceBefore(token, i + 1)) > 0) count = i + 1;
  }
  return commentsOf(token, count);
}
