import { element } from '../dom';

const ROWS_IN_PAGE = 10;

/** The rows of an ARIA tree or list box. It is one stop for Tab, and the selection follows the arrow keys. */
export class RowList {
  readonly element: HTMLElement;
  private readonly actions = new WeakMap<Element, RowActions>();
  private current?: HTMLElement;

  constructor(role: 'tree' | 'listbox', label: string) {
    this.element = element('div', { role, 'aria-label': label, class: 'rows' });
    this.element.addEventListener('click', ({ target }) => {
      const row = (target as Element).closest<HTMLElement>('.row');
      if (!row) return;
      this.moveTo(row);
      this.actions.get(row)?.activate?.();
    });
    this.element.addEventListener('keydown', (event) => this.onKey(event));
  }

  /** Makes a row, which is still to be put in. */
  row(
    attributes: Parameters<typeof element>[1],
    children: (Node | string)[],
    actions: RowActions,
  ): HTMLElement {
    const role = this.element.role === 'tree' ? 'treeitem' : 'option';
    const row = element(
      'div',
      { role, tabindex: this.current ? -1 : 0, 'aria-selected': false, ...attributes },
      ...children,
    );
    row.classList.add('row');
    this.current ??= row;
    this.actions.set(row, actions);
    return row;
  }

  /** A row that, when it is activated, gives way to those that `load` brings. */
  moreRow(
    attributes: Parameters<typeof element>[1],
    count: number,
    load: () => Promise<HTMLElement[]>,
  ): HTMLElement {
    const activate = async (): Promise<void> => {
      const rows = await load();
      if (!rows.length || !row.isConnected) return;
      row.replaceWith(...rows);
      this.moveTo(rows[0]);
    };
    const row = this.row(
      { ...attributes, class: 'more' },
      [`Show more (${count.toLocaleString('en')} left)`],
      { activate },
    );
    return row;
  }

  moveTo(row: Element | null | undefined): void {
    if (!(row instanceof HTMLElement)) return;
    if (this.current) Object.assign(this.current, { tabIndex: -1, ariaSelected: 'false' });
    this.current = Object.assign(row, { tabIndex: 0, ariaSelected: 'true' });
    this.actions.get(row)?.select?.();
    row.focus({ preventScroll: true });
    (row.querySelector('.name') ?? row).scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private onKey(event: KeyboardEvent): void {
    if (!this.current || event.ctrlKey || event.altKey || event.metaKey) return;
    const rows = [...this.element.children];
    const at = rows.indexOf(this.current);
    const go = (place: number) => () => this.moveTo(rows[Math.max(0, Math.min(rows.length - 1, place))]);
    const { select, activate, left, right } = this.actions.get(this.current) ?? {};
    const press = (): void => {
      select?.();
      activate?.();
    };
    const keys: Record<string, (() => void) | undefined> = {
      ArrowUp: go(at - 1),
      ArrowDown: go(at + 1),
      PageUp: go(at - ROWS_IN_PAGE),
      PageDown: go(at + ROWS_IN_PAGE),
      Home: go(0),
      End: go(rows.length),
      ArrowLeft: left,
      ArrowRight: right,
      Enter: press,
      ' ': press,
    };
    if (!keys[event.key]) return;
    event.preventDefault();
    keys[event.key]?.();
  }
}

interface RowActions {
  /** The selection has come to it. */
  select?(): void;
  /** A click, Enter or Space. */
  activate?(): void;
  left?(): void;
  right?(): void;
}
