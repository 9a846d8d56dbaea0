import { shapeComments } from './comments';
import { fit, type PrintOptions } from './fit';
import type { Layout, Style } from './layout';
import { tabWidthOf } from './margins';
import { piecesOf } from './pieces';

/** The text of a layout. The breaks that it makes are `\n`; line ends inside tokens and comments stay. */
export function print(layout: Layout, style: Style, options: PrintOptions): string {
  const collected = piecesOf(layout, style, tabWidthOf(options));
  const placements = fit(collected, options);
  shapeComments(collected.pieces, placements);
  let output = '';
  collected.pieces.forEach(({ text }, i) => {
    const { lineEnds, white } = placements[i];
    output += '\n'.repeat(lineEnds) + (text && white + text);
  });
  return output;
}
