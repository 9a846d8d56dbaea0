import type { Document } from '../../workspace/document';
import { diagramOf } from './diagram';
import { htmlPage } from './html-page';
import { escapeMarkup } from './markup';
import { diagramStyle, LIGHT } from './style';
import { type Subject, subjects } from './subjects';

export type ExportFormat = 'svg' | 'html';

const WIDTH = 860;
const HEADING_HEIGHT = 32;
const MARGIN = 8;

/** A file that needs no other, of one subject or else of them all. */
export function exportDiagrams(document: Document, format: ExportFormat, only?: Subject): string {
  const chosen = only ? [only] : [...subjects(document.analysis).values()];
  if (format === 'svg') return svgFile(document, chosen);
  const title = document.fileName.replace(/^.*[\\/]/, '');
  const diagrams = chosen.map((subject) => diagramOf(document, subject, WIDTH, !only));
  return htmlPage(title, document.reading.label, diagrams);
}

/** Light on a background of its own, so that it reads on any page. */
function svgFile(document: Document, chosen: readonly Subject[]): string {
  let [width, height] = [0, 0];
  const parts = chosen.map((subject) => {
    const diagram = diagramOf(document, subject, WIDTH, false);
    const top = height + HEADING_HEIGHT;
    height = top + diagram.height + MARGIN;
    width = Math.max(width, diagram.width + 2 * MARGIN, diagram.name.length * 14 + 4 * MARGIN);
    return `<g transform="translate(${MARGIN} ${top})">
<text class="heading" x="${MARGIN}" y="-6">${escapeMarkup(diagram.name)}</text>
${diagram.svg}</g>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<style>${diagramStyle(LIGHT)}.heading { fill: ${LIGHT.text}; font: bold 14px sans-serif; }</style>
<rect width="100%" height="100%" fill="${LIGHT.background}"/>
${parts.join('\n')}
</svg>
`;
}
