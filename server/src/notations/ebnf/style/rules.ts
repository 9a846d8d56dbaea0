import { BAR_WIDTH } from '../../../printer/alternatives';
import { countLineEnds, lastLine } from '../../../printer/columns';
import { declarationsOf, endOf } from '../../../printer/file';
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

export function fileLayout(file: SyntaxNode, width: number): Layout {
  const declarations = declarationsOf(file);
  const columns = linedUpColumns(declarations);
  const layouts = declarations.map((node, i) => {
    if (node.kind !== 'rule') return [authorsGap(node), node];
    const remarks = remarksUnder(node, file.children[i + 1], i === 0);
    return [paragraph, ruleLayout(node, columns.get(node), remarks, width)];
  });
  return [layouts, endOf(file)];
}

function ruleLayout(rule: SyntaxNode, column: number | undefined, remarks: Layout, width: number): Layout {
  const { head, defines, body, terminator } = partsOfRule(rule);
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
  const rest = [
    toBody,
    alignedBody(body, [terminator ? [first ? BEFORE_TERMINATOR : [], hanging(terminator)] : [], remarks]),
  ];
  const symbol = [gap({ spaces: 1, keeps: 1, column }), defines];

  if (!isSymbolBelow) return [headLayout(head), symbol, indent(indentBy(BAR_WIDTH, rest))];
  const below = [symbol, indentBy(BAR_WIDTH, rest)];
  return [headLayout(head), column === undefined ? indent(below) : indentBy(column, below)];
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
