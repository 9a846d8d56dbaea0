import type { Definition } from '../../grammar/build';

/** What a conversion could not carry over. Each note is told to the user and written above its rule. */
export class Notes {
  private readonly byRule = new Map<string, Set<string>>();

  /** With no rule, it is about the whole grammar. */
  add(text: string, rule = ''): void {
    this.byRule.set(rule, (this.byRule.get(rule) ?? new Set<string>()).add(text));
  }

  all(): string[] {
    return [...this.byRule].flatMap(([rule, texts]) =>
      [...texts].map((text) => (rule ? `${rule}: ${text}` : text)),
    );
  }

  comment(rule = ''): string {
    return [...(this.byRule.get(rule) ?? [])].map((text) => `NOTE: ${text}`).join('\n');
  }

  /** `source` is the name under which its notes were added. */
  annotate<T extends Definition>(definition: T, source: string): T {
    return {
      ...definition,
      documentation: [definition.documentation, this.comment(source)].filter(Boolean).join('\n'),
    };
  }
}

/** Gives each name of the source a valid one in the target, and never the same one twice. */
export class Renaming {
  private readonly given = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly spell: (name: string) => string) {}

  of(key: string, wanted = key): string {
    const name = this.given.get(key) ?? this.fresh(wanted);
    this.given.set(key, name);
    return name;
  }

  fresh(wanted: string): string {
    const base = this.spell(wanted);
    let name = base;
    let count = this.counts.get(base) ?? 1;
    while (this.taken.has(name.replaceAll(' ', ''))) name = `${base}${++count}`;
    this.counts.set(base, count);
    this.taken.add(name.replaceAll(' ', ''));
    return name;
  }
}
