import { USUAL_TAB_WIDTH } from './columns';
import type { Margin } from './pieces';

export interface Indentation {
  /** The columns in one step, and in one tab. */
  readonly indent: number;
  readonly useTabs: boolean;
}

export function tabWidthOf({ indent, useTabs }: Indentation): number {
  return useTabs ? indent : USUAL_TAB_WIDTH;
}

/** Turns margins into white space. With tabs, steps are tabs and alignment is spaces after them. */
export class Margins {
  constructor(private readonly options: Indentation) {}

  /** Fixes the margins that open at the next piece. An alignment among them is at `aligned`, or at its parent. */
  open(margin: Margin, aligned?: string): string {
    if (margin.indentation !== undefined) return margin.indentation;
    const unset: Margin[] = [];
    let known: Margin | undefined = margin;
    for (; known && known.indentation === undefined; known = known.parent) unset.push(known);
    let indentation = known?.indentation ?? '';
    for (const each of unset.reverse()) {
      if (each.by === 'alignment') indentation = aligned ?? indentation;
      else indentation += each.by === 'step' ? this.stepAfter(indentation) : ' '.repeat(each.by);
      each.indentation = indentation;
    }
    return indentation;
  }

  /** The white space up to a column, on a line that starts with `indentation`. */
  upTo(column: number, indentation: string): string {
    const tabs = '\t'.repeat(indentation.lastIndexOf('\t') + 1);
    return tabs + ' '.repeat(Math.max(0, column - tabs.length * this.options.indent));
  }

  /** The white space before and after a token that stands in the margin. */
  around(overhang: number, indentation: string): [before: string, after: string] {
    if (indentation.endsWith('\t')) return [indentation.slice(0, -1), '\t'];
    const tabs = indentation.lastIndexOf('\t') + 1;
    return [indentation.slice(0, Math.max(tabs, indentation.length - overhang)), ' '];
  }

  private stepAfter(indentation: string): string {
    return this.options.useTabs && !indentation.endsWith(' ') ? '\t' : ' '.repeat(this.options.indent);
  }
}
