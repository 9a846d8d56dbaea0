import { button, element } from '../dom';

/** An ARIA tab list: Tab enters it, and the arrow keys, Home and End choose. */
export class Tabs<Name extends string> {
  readonly element: HTMLElement;
  selected: Name;
  private readonly tabs: { readonly name: Name; readonly tab: HTMLElement; readonly panel: HTMLElement }[];

  constructor(
    contents: Record<Name, HTMLElement>,
    private readonly onSelect: () => void,
  ) {
    this.tabs = (Object.keys(contents) as Name[]).map((name) => {
      const [id, panelId] = [`tab-${name}`, `panel-${name}`];
      const tab = button(name, () => this.select(name), { role: 'tab', id, 'aria-controls': panelId });
      tab.append(element('span', { class: 'badge' }));
      const panel = element('div', { role: 'tabpanel', id: panelId, 'aria-labelledby': id }, contents[name]);
      return { name, tab, panel };
    });
    const list = element(
      'div',
      { role: 'tablist', 'aria-label': 'Results' },
      ...this.tabs.map(({ tab }) => tab),
    );
    list.addEventListener('keydown', (event) => this.onKey(event));
    this.element = element('section', { class: 'tabs' }, list, ...this.tabs.map(({ panel }) => panel));
    this.selected = this.tabs[0].name;
    this.render();
  }

  select(name: Name): void {
    this.selected = name;
    this.render();
    this.onSelect();
  }

  setBadge(name: Name, text: string): void {
    this.tabs.find((each) => each.name === name)?.tab.lastElementChild?.replaceChildren(text);
  }

  private render(): void {
    for (const { name, tab, panel } of this.tabs) {
      panel.hidden = name !== this.selected;
      tab.ariaSelected = String(!panel.hidden);
      tab.tabIndex = panel.hidden ? -1 : 0;
    }
  }

  private onKey(event: KeyboardEvent): void {
    const at = this.tabs.findIndex(({ name }) => name === this.selected);
    const places: Record<string, number | undefined> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const place = places[event.key];
    if (place === undefined) return;
    event.preventDefault();
    const { name, tab } = this.tabs[(place + this.tabs.length) % this.tabs.length];
    this.select(name);
    tab.focus();
  }
}
