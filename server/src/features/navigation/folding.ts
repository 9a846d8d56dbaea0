import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver-types';
import { type Declaration, isNode, type Range, sourceOf, type SyntaxElement } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { CodePart } from './java-parts';
import { namingOf } from './naming';

interface Fold extends Range {
  readonly isComment: boolean;
}

/** No search for a line's end goes further than this. */
const LONG_LINE = 200;

const knownFolds = new WeakMap<Declaration, readonly Fold[]>();

/** Declarations, brackets in the grammar and in its code, and comments. */
export function foldingRanges(document: Document): FoldingRange[] {
  const { declarations, offsets } = document.tree;
  const byLine = new Map<number, FoldingRange>();
  declarations.forEach((declaration, index) => {
    const folds = knownFolds.get(declaration) ?? foldsIn(document, declaration);
    knownFolds.set(declaration, folds);
    for (const fold of folds) {
      const { start, end } = document.rangeAt({
        start: offsets[index] + fold.start,
        end: offsets[index] + fold.end,
      });
      if (end.line <= (byLine.get(start.line)?.endLine ?? start.line)) continue;
      const kind = fold.isComment ? FoldingRangeKind.Comment : undefined;
      byLine.set(start.line, { startLine: start.line, endLine: end.line, kind });
    }
  });
  return [...byLine.values()].sort((a, b) => a.startLine - b.startLine);
}

function foldsIn(document: Document, declaration: Declaration): Fold[] {
  const source = sourceOf(declaration);
  const brackets: Range[] = [declaration.node];
  const comments: Range[] = [];
  const note = (part: CodePart): number => (part.kind === 'comment' ? comments : brackets).push(part);
  const visit = (element: SyntaxElement): void => {
    if (!isNode(element)) {
      for (const comment of element.comments) comments.push(comment);
      return namingOf(document).codePartsOf(element).forEach(note);
    }
    const [first] = element.children;
    if (first && !isNode(first) && /^[([{<]$/.test(first.text)) brackets.push(element);
    element.children.forEach(visit);
  };
  visit(declaration.node);
  const maySpanLines = ({ start, end }: Range): boolean =>
    end - start > LONG_LINE || /[\r\n]/.test(source.slice(start, end));
  return [
    ...brackets
      .filter(maySpanLines)
      .map(({ start, end }) => ({ start, end: beforeClosingLine(source, end), isComment: false })),
    ...runsOf(comments, source)
      .filter(maySpanLines)
      .map((run) => ({ ...run, isComment: true })),
  ];
}

/** A line that starts with the closing bracket stays in sight, as it may open the next block. */
function beforeClosingLine(source: string, end: number): number {
  const closingLine = /(\r\n|\r|\n)[ \t]*[)\]}>][*+? ;.]*$/.exec(
    source.slice(Math.max(0, end - LONG_LINE), end),
  );
  return end - (closingLine?.[0].length ?? 0);
}

/** Comments that each start a line, with no blank line between them, fold as one. */
function runsOf(comments: readonly Range[], source: string): Range[] {
  const runs: Range[] = [];
  let canGrow = false;
  for (const { start, end } of comments) {
    const last = runs.at(-1);
    if (last && canGrow && /^[ \t]*(\r\n|\r|\n)[ \t]*$/.test(source.slice(last.end, start))) {
      runs[runs.length - 1] = { start: last.start, end };
    } else {
      runs.push({ start, end });
      canGrow = start === 0 || /[\r\n][ \t]*$/.test(source.slice(Math.max(0, start - LONG_LINE), start));
    }
  }
  return runs;
}
