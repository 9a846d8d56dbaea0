import type { RunView } from '../../../../server/src/features/workbench/jobs';
import { element, fill } from '../dom';

/** The rule or token to start from. Until one is chosen, it is whatever the grammar's start rule is. */
export class RulePicker {
  rule?: string;
  private readonly select = element('select', { id: 'rule' });
  readonly element = element(
    'div',
    { class: 'picker' },
    element('label', { for: 'rule' }, 'Rule'),
    this.select,
  );
  private entries: RunView['entries'] = { rules: [], tokens: [] };

  constructor(onChange: () => void) {
    this.select.addEventListener('change', () => {
      this.rule = this.select.value === this.entries.start ? undefined : this.select.value;
      onChange();
    });
  }

  reset(rule: string | undefined): void {
    this.entries = { rules: [], tokens: [] };
    this.choose(rule);
  }

  choose(rule: string | undefined): void {
    this.rule = rule;
    this.render();
  }

  offer(entries: RunView['entries']): void {
    // Filling the list again would close it under the user's hand.
    if (JSON.stringify(entries) === JSON.stringify(this.entries)) return;
    this.entries = entries;
    this.render();
  }

  private render(): void {
    const { start, rules, tokens } = this.entries;
    const option = (name: string): HTMLOptionElement =>
      new Option(name === start ? `${name} (start)` : name, name);
    const group = (label: string, names: readonly string[]): HTMLElement => {
      const made = element('optgroup', { label });
      fill(made, names.map(option));
      return made;
    };
    const { rule } = this;
    fill(this.select, [
      rule !== undefined && !rules.includes(rule) && !tokens.includes(rule) && option(rule),
      rules.length > 0 && group('Rules', rules),
      tokens.length > 0 && group('Tokens', tokens),
    ]);
    this.select.value = rule ?? start ?? '';
  }
}
