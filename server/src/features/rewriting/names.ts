import type { Document } from '../../workspace/document';

/** Hands out names that the grammar does not use yet, joined in the way of its own names. */
export class FreshNames {
  private readonly taken: Set<string>;
  private readonly separator: string;

  constructor({ grammar: { rules, tokens, builtInRules } }: Document) {
    const names = rules.map(({ name }) => name);
    this.taken = new Set([...rules, ...tokens, ...builtInRules].map(({ name }) => name?.toLowerCase() ?? ''));
    this.separator = ['_', '-', ' '].find((mark) => names.some((name) => name.includes(mark))) ?? '';
  }

  /** `list` and `tail` give `listTail`, `list_tail` or `list-tail`. */
  after(base: string, word: string): string {
    return this.like(base + (this.separator ? this.separator + word : word[0].toUpperCase() + word.slice(1)));
  }

  like(wanted: string): string {
    let name = wanted;
    for (let count = 2; this.taken.has(name.toLowerCase()); count++) name = `${wanted}${count}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}
