// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- types for a library cannot be imported
/// <reference path="./railroad-diagrams.d.ts" />
import * as rail from '@prantlf/railroad-diagrams';
import { columnAfter, USUAL_TAB_WIDTH } from '../../printer/columns';
import { COLUMN_WIDTH } from './style';
import type { Box, Fork, Loop, Track } from './track';

export interface Drawing {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface DrawOptions {
  /** Says what the picture shows, to a screen reader. */
  readonly title: string;
  /** In pixels. Sequences wrap to stay within it, where they can. */
  readonly width: number;
  readonly isLinked: boolean;
}

const PADDING = 8;
/** What the library adds around the parts of each shape. */
const AROUND = { diagram: 60 + 2 * PADDING, item: 20, stack: 20, fork: 40, loop: 20, frame: 30 };
const MIN_WIDTH = 160;
const MAX_LABEL = 48;
/** A fork with more single boxes than this is set in columns. */
const MAX_IN_COLUMN = 8;

rail.Options.INTERNAL_ALIGNMENT = 'left';

export function draw(track: Track, { title, width, isLinked }: DrawOptions): Drawing {
  const shape = new Shaper(isLinked).shape(track, width - AROUND.diagram);
  const ends = { type: 'complex' } as const;
  const diagram = new rail.Diagram(new rail.Start(ends), shape, new rail.End(ends));
  new rail.FakeSVG('title', {}, title).addTo(diagram);
  diagram.format(PADDING);
  Object.assign(diagram.attrs, { xmlns: 'http://www.w3.org/2000/svg', role: isLinked ? 'group' : 'img' });
  // The library joins its parts with many lines of no length.
  const svg = diagram.toString().replace(/<path d="M[\d. -]+h0"><\/path>\n/g, '');
  return { svg, width: Number(diagram.attrs.width), height: Number(diagram.attrs.height) };
}

class Shaper {
  constructor(private readonly isLinked: boolean) {}

  shape(track: Track, available: number): rail.FakeSVG {
    const width = Math.max(available, MIN_WIDTH);
    switch (track.kind) {
      case 'box':
        return this.box(track);
      case 'line':
        return this.line(track.items, width);
      case 'fork':
        return this.fork(track, width);
      case 'loop':
        return this.loop(track, width);
      case 'frame': {
        // The bare track keeps the body off the frame's left edge.
        const body = new rail.Sequence(new rail.Skip(), this.shape(track.body, width - AROUND.frame));
        return new rail.Group(body, track.label);
      }
    }
  }

  private box({ style, label, target }: Box): rail.FakeSVG {
    const characters = [...label];
    const shown = characters.length > MAX_LABEL ? `${characters.slice(0, MAX_LABEL - 1).join('')}…` : label;
    const box = new (style === 'rule' ? rail.NonTerminal : style === 'remark' ? rail.Comment : rail.Terminal)(
      shown,
    );
    // The library counts UTF-16 units, which makes a box too narrow for Chinese and too wide for accents.
    box.width = 2 * Math.ceil((columnAfter(shown, 0, USUAL_TAB_WIDTH) * COLUMN_WIDTH) / 2) + 20;
    box.attrs.class = style;
    // Its own `title` option writes the text unescaped, and its `href` links the letters but not the box.
    if (shown !== label) new rail.FakeSVG('title', {}, label).addTo(box);
    if (target && this.isLinked) {
      box.tagName = 'a';
      box.attrs.href = `#${target}`;
    }
    return box;
  }

  private line(items: readonly Track[], width: number): rail.FakeSVG {
    if (!items.length) return new rail.Skip();
    const rowWidth = width - AROUND.stack - AROUND.item;
    const shapes = items.map((item) => this.shape(item, rowWidth));
    const whole = new rail.Sequence(...shapes);
    if (whole.width <= width) return whole;
    const rows: rail.FakeSVG[][] = [];
    let used = Infinity;
    for (const shape of shapes) {
      if (used + shape.width > rowWidth) {
        rows.push([]);
        used = 0;
      }
      rows[rows.length - 1].push(shape);
      used += shape.width + AROUND.item;
    }
    return new rail.Stack(...rows.map((row) => new rail.Sequence(...row)));
  }

  private fork({ branches, isOptional }: Fork, width: number): rail.FakeSVG {
    const inner = width - AROUND.fork;
    const shapes = branches.map((branch) => this.shape(branch, inner));
    const columns =
      branches.every(({ kind }) => kind === 'box') && inColumns(shapes, isOptional ? inner : width);
    const ways = columns ? [columns] : shapes;
    if (isOptional) return choice(1, [new rail.Skip(), ...ways]);
    return columns || choice(0, ways);
  }

  private loop({ body, wayBack }: Loop, width: number): rail.FakeSVG {
    const forth = this.shape(body, width - AROUND.loop);
    if (!wayBack) return new rail.OneOrMore(forth, new rail.Skip());
    const back = this.shape(wayBack, width - AROUND.loop);
    const [wide, narrow] = forth.width > back.width ? [forth, back] : [back, forth];
    const centred = (shape: rail.FakeSVG): rail.FakeSVG => {
      const margin = new rail.Skip();
      margin.width = Math.floor((wide.width - narrow.width) / 2) - AROUND.item / 2;
      return shape === narrow && margin.width > 0 ? new rail.Sequence(margin, shape) : shape;
    };
    return new rail.OneOrMore(centred(forth), centred(back));
  }
}

function choice(straight: number, ways: readonly rail.FakeSVG[]): rail.FakeSVG {
  const shape = new rail.Choice(straight, ...ways);
  // The library leaves out the height of a last way that is wrapped.
  shape.down += ways[ways.length - 1].height;
  return shape;
}

/** As many columns as fit, if the boxes are many and more than one column does. */
function inColumns(boxes: readonly rail.FakeSVG[], width: number): rail.FakeSVG | undefined {
  if (boxes.length <= MAX_IN_COLUMN) return undefined;
  const most = Math.min(Math.ceil(boxes.length / 4), Math.floor(width / (2 * AROUND.fork)));
  for (let count = most; count > 1; count--) {
    const height = Math.ceil(boxes.length / count);
    const columns = Array.from({ length: Math.ceil(boxes.length / height) }, (_, column) =>
      choice(0, boxes.slice(column * height, (column + 1) * height)),
    );
    const shape = new rail.HorizontalChoice(...columns);
    if (shape.width <= width) return shape;
  }
  return undefined;
}
