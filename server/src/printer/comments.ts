import type { Placement } from './fit';
import type { Piece } from './pieces';

/**
 * Gives comments back the shape that the author gave them. Those that ended their lines in one column stay
 * in one column. One of several lines stays where it was, as its inside may not move with its first line.
 */
export function shapeComments(pieces: readonly Piece[], placements: readonly Placement[]): void {
  let run: number[] = [];
  let sourceColumn: number | undefined;
  const lineUp = (): void => {
    let column = run.some((i) => pieces[i].isMultiline) ? (sourceColumn ?? 0) : 0;
    for (const i of run) if (placements[i].lineEnds === 0) column = Math.max(column, placements[i].column);
    for (const i of run) placements[i].white += ' '.repeat(Math.max(0, column - placements[i].column));
    [run, sourceColumn] = [[], undefined];
  };

  pieces.forEach(({ comment, isMultiline }, i) => {
    const { lineEnds } = placements[i];
    if (lineEnds > 1 && run.length > 0) lineUp();
    if (!comment) return;
    const isInColumn = sourceColumn !== undefined && comment.sourceColumn === sourceColumn;
    if (lineEnds > 0 || i === 0) {
      if (isMultiline) placements[i].white = comment.indentation ?? placements[i].white;
      else if (isInColumn && run.at(-1) === i - 1) run.push(i);
    } else if (comment.sourceColumn !== undefined || placements[i + 1]?.lineEnds > 0) {
      if (!isInColumn) lineUp();
      run.push(i);
      sourceColumn = comment.sourceColumn;
    }
  });
  lineUp();
}
