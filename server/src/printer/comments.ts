import type { Placement } from './fit';
import type { Piece } from './pieces';

/**
 * Gives comments back the shape that the author gave them. Those that ended their lines in one column stay
 * in one column. One of several lines stays where it was, as its inside may not move with its first line.
 */
export function shapeComments(pieces: readonly Piece[], placements: readonly Placement[]): void {
  let run: number[] = [];
  const lineUp = (): void => {
    const trailing = run.filter((i) => placements[i].lineEnds === 0);
    const column = trailing.reduce((most, i) => Math.max(most, placements[i].column), 0);
    for (const i of run) placements[i].white += ' '.repeat(Math.max(0, column - placements[i].column));
    run = [];
  };

  pieces.forEach(({ comment, isMultiline }, i) => {
    const { lineEnds } = placements[i];
    if (lineEnds > 1 && run.length > 0) lineUp();
    if (!comment) return;
    const isInColumn = run.length > 0 && pieces[run[0]].comment?.sourceColumn === comment.sourceColumn;
    if (lineEnds > 0 || i === 0) {
      if (isMultiline) placements[i].white = comment.indentation ?? placements[i].white;
      else if (isInColumn && run.at(-1) === i - 1) run.push(i);
    } else if (comment.endsLine && comment.indentation === undefined) {
      if (!isInColumn) lineUp();
      run.push(i);
    }
  });
  lineUp();
}
