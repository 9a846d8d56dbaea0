/** One column of the 13px monospaced font below, in pixels. */
export const COLUMN_WIDTH = 7.9;

export interface Palette {
  readonly background: string;
  readonly text: string;
  readonly muted: string;
  readonly track: string;
  readonly rule: string;
  readonly token: string;
  readonly literal: string;
}

export const LIGHT: Palette = {
  background: '#ffffff',
  text: '#1f2328',
  muted: '#59636e',
  track: '#6e7781',
  rule: '#0b63ce',
  token: '#8250df',
  literal: '#1a7f37',
};

export const DARK: Palette = {
  background: '#16191d',
  text: '#e6edf3',
  muted: '#9da7b3',
  track: '#8b949e',
  rule: '#58a6ff',
  token: '#c297ff',
  literal: '#56c271',
};

/** The CSS of a diagram. Shape tells the kinds of box apart as well as colour does. */
export function diagramStyle({ text, muted, track, rule, token, literal }: Palette): string {
  return `
.railroad-diagram path { fill: none; stroke: ${track}; stroke-width: 1.5; pointer-events: none; }
.railroad-diagram rect { fill-opacity: 0.12; stroke-width: 1.25; }
.railroad-diagram text {
  fill: ${text}; text-anchor: middle; white-space: pre; font-size: 13px;
  font-family: Menlo, Consolas, "DejaVu Sans Mono", "Liberation Mono", monospace;
}
.railroad-diagram text.comment { fill: ${muted}; font-size: 12px; font-style: italic; }
.railroad-diagram .rule rect { fill: ${rule}; stroke: ${rule}; }
.railroad-diagram .token rect { fill: ${token}; stroke: ${token}; }
.railroad-diagram .text rect { fill: ${literal}; stroke: ${literal}; }
.railroad-diagram .text text { font-weight: bold; }
.railroad-diagram .characters rect { fill: none; stroke: ${literal}; stroke-dasharray: 4 2; }
.railroad-diagram .group-box { fill: none; stroke: ${muted}; stroke-width: 1; stroke-dasharray: 3 3; }
.railroad-diagram a { outline: none; text-decoration: none; }
.railroad-diagram a:hover rect { fill-opacity: 0.28; }
.railroad-diagram a:focus-visible rect { fill-opacity: 0.28; stroke-width: 3; }
`;
}
