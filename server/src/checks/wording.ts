import { distance } from 'fastest-levenshtein';
import type { Terminal } from '../analysis/tokens/terminal';

/** "a", "a and b", "a, b and c", and past `most` "a, b, c and 4 more". */
export function list(items: readonly string[], conjunction = 'and', most = 4): string {
  const shown =
    items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2
    ? shown.join('')
    : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** "A → B → C", with the middle of a long chain left out. */
export function chain(names: readonly string[], most = 8): string {
  const shown = names.length > most ? [...names.slice(0, most - 3), '…', ...names.slice(-2)] : names;
  return shown.join(' → ');
}

/** A name with spaces in it would run into the sentence around it. */
export function shownName(name: string): string {
  return name.includes(' ') ? `<${name}>` : name;
}

export function labels(tokens: readonly Terminal[]): string {
  return tokens.map((token) => token.label).join(' ');
}

/** A token as `Example.tokens` holds it. */
export function spelling({ text, name, label }: Terminal): string {
  return text ?? name ?? label;
}

const fold = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');
const sorted = (name: string): string => [...name].sort().join('');

/** Finds the name that a misspelt one most likely means. */
export class Speller {
  private readonly byLength = new Map<number, { name: string; folded: string }[]>();
  private readonly answers = new Map<string, string | undefined>();
  /** Thousands of undefined names among thousands of defined ones must not take quadratic time. */
  private comparisonsLeft = 300_000;

  constructor(names: Iterable<string>) {
    for (const name of names) {
      const folded = fold(name);
      const alike = this.byLength.get(folded.length);
      if (alike) alike.push({ name, folded });
      else this.byLength.set(folded.length, [{ name, folded }]);
    }
  }

  nearest(wrong: string): string | undefined {
    if (!this.answers.has(wrong)) this.answers.set(wrong, this.search(fold(wrong)));
    return this.answers.get(wrong);
  }

  private search(wrong: string): string | undefined {
    const allowed = wrong.length < 3 ? 0 : wrong.length < 6 ? 1 : wrong.length < 14 ? 2 : 3;
    let best = { name: undefined as string | undefined, slips: allowed + 1 };
    for (let length = wrong.length - allowed; length <= wrong.length + allowed; length++) {
      for (const { name, folded } of this.byLength.get(length) ?? []) {
        if (this.comparisonsLeft-- <= 0) return best.name;
        let slips = distance(wrong, folded);
        // Two letters that changed places are one slip.
        if (slips === 2 && sorted(wrong) === sorted(folded)) slips = 1;
        if (slips < best.slips) best = { name, slips };
      }
    }
    return best.name;
  }
}

export function didYouMean(name: string | undefined): string {
  return name ? ` Did you mean ${name}?` : '';
}
