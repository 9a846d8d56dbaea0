// The library has no types of its own. These are the parts that we use.
declare module '@prantlf/railroad-diagrams' {
  export const Options: { INTERNAL_ALIGNMENT: 'left' | 'center' | 'right' };

  /** The track enters `up` below its top, leaves `height` lower, and has `down` below that. */
  export class FakeSVG {
    /** A string is escaped when it is written. */
    constructor(tagName: string, attrs: Record<string, string>, text?: string);
    tagName: string;
    attrs: Record<string, string | number>;
    width: number;
    up: number;
    height: number;
    down: number;
    addTo(parent: FakeSVG): this;
    toString(): string;
  }
  export class Diagram extends FakeSVG {
    constructor(...items: FakeSVG[]);
    format(padding: number): this;
  }
  export class Start extends FakeSVG {
    constructor(options: { type: 'simple' | 'complex' });
  }
  export class End extends Start {}
  export class Skip extends FakeSVG {
    constructor();
  }
  export class Terminal extends FakeSVG {
    constructor(text: string);
  }
  export class NonTerminal extends Terminal {}
  export class Comment extends Terminal {}
  export class Sequence extends FakeSVG {
    constructor(...items: FakeSVG[]);
  }
  export class Stack extends Sequence {}
  export class HorizontalChoice extends Sequence {}
  export class Choice extends FakeSVG {
    constructor(straight: number, ...items: FakeSVG[]);
  }
  export class OneOrMore extends FakeSVG {
    constructor(item: FakeSVG, wayBack: FakeSVG);
  }
  export class Group extends FakeSVG {
    constructor(item: FakeSVG, label: string);
  }
}
