import type { NodeRow, Row, RunView, Trial } from '../../../../server/src/features/workbench/jobs';
import { element } from '../dom';
import { ask, reveal } from './host';
import { hint } from './notes';
import { RowList } from './row-list';
import type { SampleEditor } from './sample-editor';
import { tokenClass } from './token-list';

export function treesOf({ trees }: RunView, trial: Trial, sample: SampleEditor): HTMLElement[] {
  if (!trees.length) return [hint('The tree appears when the sample is accepted.')];
  return trees.map((rows, index) => {
    const label = trees.length > 1 ? `Reading ${index + 1}` : 'Parse tree';
    const tree = new Tree(label, { ...trial, tree: index }, sample, rows);
    return element('div', {}, trees.length > 1 && element('h2', {}, label), tree.list.element);
  });
}

const levelOf = (row: Element | null): number => Number(row?.ariaLevel ?? 0);

/** A flat ARIA tree. The rows under a node are fetched when it is opened. */
class Tree {
  readonly list: RowList;

  constructor(
    label: string,
    private readonly source: Trial & { readonly tree: number },
    private readonly sample: SampleEditor,
    rows: readonly Row[],
  ) {
    this.list = new RowList('tree', label);
    this.list.element.append(...this.render(rows, 1));
  }

  private render(rows: readonly Row[], topLevel: number): HTMLElement[] {
    return rows.map((row, index) => {
      const level = topLevel + row.depth;
      const made =
        row.kind === 'more'
          ? this.list.moreRow({ 'aria-level': level }, row.count, () =>
              this.fetch(row.parent, row.from, level),
            )
          : this.renderNode(row, level, (rows.at(index + 1)?.depth ?? 0) > row.depth);
      made.style.setProperty('--depth', String(level - 1));
      return made;
    });
  }

  private renderNode(node: NodeRow, level: number, isOpen: boolean): HTMLElement {
    const { kind, name, text, hasChildren, differs } = node;
    const twisty = element('span', { class: 'twisty', 'aria-hidden': true });
    const attributes = {
      class: `${kind === 'token' ? tokenClass(name) : kind}${differs ? ' differs' : ''}`,
      title: differs ? 'The other reading has no such node' : undefined,
      'aria-level': level,
      'aria-posinset': node.position,
      'aria-setsize': node.siblings,
      'aria-expanded': hasChildren ? isOpen : undefined,
    };
    const content = [twisty, element('span', { class: 'name' }, name), ' '];
    if (name !== JSON.stringify(text)) content.push(element('span', { class: 'excerpt' }, text || '(empty)'));
    const row = this.list.row(attributes, content, {
      select: () => this.sample.select(node),
      activate: () => reveal(node.location),
      left: () => (row.ariaExpanded === 'true' ? this.close(row) : this.list.moveTo(parentOf(row))),
      right: () => {
        if (row.ariaExpanded === 'true') this.list.moveTo(row.nextElementSibling);
        else void this.open(row, node);
      },
    });
    twisty.addEventListener('click', (event) => {
      if (!hasChildren) return;
      event.stopPropagation();
      this.list.moveTo(row);
      if (row.ariaExpanded === 'true') this.close(row);
      else void this.open(row, node);
    });
    return row;
  }

  private async fetch(parent: number, from: number, level: number): Promise<HTMLElement[]> {
    const reply = await ask('rows', { ...this.source, parent, from });
    return reply && 'answer' in reply ? this.render(reply.answer, level) : [];
  }

  private async open(row: HTMLElement, { node, hasChildren }: NodeRow): Promise<void> {
    const rows = hasChildren ? await this.fetch(node, 0, levelOf(row) + 1) : [];
    if (!rows.length || row.ariaExpanded === 'true') return;
    row.ariaExpanded = 'true';
    row.after(...rows);
  }

  private close(row: HTMLElement): void {
    row.ariaExpanded = 'false';
    while (levelOf(row.nextElementSibling) > levelOf(row)) row.nextElementSibling?.remove();
  }
}

function parentOf(row: Element): Element | null {
  let above = row.previousElementSibling;
  while (above && levelOf(above) >= levelOf(row)) above = above.previousElementSibling;
  return above;
}
