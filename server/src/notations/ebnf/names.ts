import type { Range } from '../../syntax/tree';
import { isAbnf, type Traits } from './traits';

/** What a word in a body means, where that is not simply the rule of that name. */
export type Meaning =
  | { readonly kind: 'rule'; readonly name: string }
  | { readonly kind: 'terminal' | 'empty' | 'prose' }
  /** Several words that were scanned as one: offsets in the word. */
  | { readonly kind: 'sequence' | 'exception'; readonly parts: readonly Range[] }
  | { readonly kind: 'range' };

const EMPTY = /^(?:empty|epsilon|eps|lambda|nothing|empty[ _-]string|[εϵλ])$/i;
const DESCRIPTION = /^(?:[Aa]ny|[Aa]ll|an?|[Tt]he|[Ee]very|[Oo]ne of|[Ss]ee) \S/;
export const OPENS_DESCRIPTION = /^(?:[Aa]ny|[Aa]ll|[Ee]very|[Aa]n?|[Tt]he)$/;
/** After a few words, it asks whether they start a description. */
export const PHRASE = ' …';
/** After a name, it asks for the token of that name: REx lets a rule and a token share one. */
export const AS_TOKEN = '^token';
/** After any words, it asks whether they are the name of one rule. */
export const AS_ONE_NAME = '^name';
const MOST_WORDS = 12;

export function isAngled(text: string): boolean {
  return text[0] === '<' || text[0] === '⟨';
}

/** A name as written, without its angle brackets and with its white space folded. */
export function nameOf(text: string): string {
  const name = isAngled(text) ? text.slice(1, -1).trim() : text;
  return /\s/.test(name) ? name.replace(/\s+/g, ' ') : name;
}

/** The names that a file defines, and what they make of the words in its bodies. */
export class Names {
  private readonly defined: ReadonlySet<string>;
  private laxSpellings?: Map<string, string>;
  private readonly areCapitalized: boolean;
  private readonly areLetters: boolean;
  private readonly haveSpaces: boolean;
  private readonly haveHyphens: boolean;
  /** Rule after rule repeats the head before it, so that is how the file writes alternatives. */
  readonly areRepeated: boolean;

  constructor(
    private readonly names: readonly string[],
    private readonly builtIn: readonly string[],
    private readonly traits: Traits,
  ) {
    this.defined = new Set(names);
    this.haveSpaces = names.some((name) => name.includes(' '));
    this.haveHyphens = names.some((name) => name.includes('-'));
    this.areRepeated =
      !traits.terminator &&
      !traits.strict &&
      !isAbnf(traits) &&
      names.filter((name, index) => name === names[index - 1]).length > 1;
    this.areCapitalized = names.every((name) => /^\p{Lu}/u.test(name));
    this.areLetters = names.every((name) => /^\p{Lu}['′]*$/u.test(name));
  }

  areExactly(names: readonly string[]): boolean {
    return names.length === this.names.length && names.every((name, index) => name === this.names[index]);
  }

  meaningOf(text: string): Meaning | undefined {
    const { traits } = this;
    if (text.endsWith(PHRASE))
      return this.startsDescription(text.slice(0, -PHRASE.length).split(' ')) ? { kind: 'prose' } : undefined;
    if (text.endsWith(AS_ONE_NAME)) {
      const name = nameOf(text.slice(0, -AS_ONE_NAME.length));
      return this.defined.has(name) ? { kind: 'rule', name } : undefined;
    }
    if (text.endsWith(AS_TOKEN)) return this.defined.has(text) ? { kind: 'rule', name: text } : undefined;
    const name = nameOf(text);
    const isWord = !isAngled(text);
    if (isWord && traits.angles && traits.bareTerminals) {
      return /^(?:epsilon|lambda|empty)$/i.test(name) && name !== 'EMPTY'
        ? { kind: 'empty' }
        : this.bareWord(name);
    }
    if (this.defined.has(name)) return undefined;
    const spelling = this.spellingOf(name);
    if (spelling) return spelling === name ? undefined : { kind: 'rule', name: spelling };
    if (EMPTY.test(name) && !/^(?:EMPTY|LAMBDA|NOTHING)$/.test(name)) return { kind: 'empty' };
    if (isWord && traits.bareTerminals) return this.bareWord(name);
    if (this.isDescription(name) || (!isWord && !traits.angles && name.includes(' ')))
      return { kind: 'prose' };
    if (!isWord || traits.strict) return undefined;
    if (name.includes(' ')) return this.split(text);
    if (/^(?:[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(name) && !this.defined.has(name[0])) return { kind: 'range' };
    return this.exception(name);
  }

  /** The spelling in the first definition: ABNF ignores case, and ISO 14977 the spaces in a name. */
  spellingOf(name: string): string | undefined {
    if (!isAbnf(this.traits) && !this.traits.spacedNames) return undefined;
    const fold = (each: string): string =>
      isAbnf(this.traits) ? each.toLowerCase() : each.replaceAll(' ', '');
    this.laxSpellings ??= new Map(
      [...this.names, ...this.builtIn].reverse().map((each) => [fold(each), each]),
    );
    return this.laxSpellings.get(fold(name));
  }

  private startsDescription([first, ...others]: readonly string[]): boolean {
    if (this.traits.bareTerminals || this.defined.has(first)) return false;
    const isPlainWord = (word: string): boolean => /^\p{L}\p{Ll}+$/u.test(word) && !this.defined.has(word);
    return /^(?:any|all|every)$/i.test(first) || (others.length > 1 && others.every(isPlainWord));
  }

  private isDescription(words: string): boolean {
    return DESCRIPTION.test(words) && !this.defined.has(words.slice(0, words.indexOf(' ')));
  }

  private bareWord(word: string): Meaning | undefined {
    if (/^(?:[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(word)) return { kind: 'range' };
    if (this.traits.angles) return { kind: 'terminal' };
    if (this.areLetters && word.length > 1 && /^[a-zA-Z\d'′]+$/.test(word)) {
      // A textbook's `aSb`.
      const parts = [...word.matchAll(/.['′]*/g)].map(({ 0: part, index }) => ({
        start: index,
        end: index + part.length,
      }));
      if (parts.some(({ start, end }) => this.defined.has(word.slice(start, end))))
        return { kind: 'sequence', parts };
    }
    const looksLikeRule = this.areCapitalized
      ? /^\p{Lu}/u.test(word) && (this.areLetters ? word.length === 1 : /\p{Ll}/u.test(word))
      : /\p{Ll}[_-]\p{Ll}/u.test(word);
    return looksLikeRule ? undefined : { kind: 'terminal' };
  }

  /** Words side by side, where names may hold spaces but items need no commas. */
  private split(text: string): Meaning | undefined {
    const words = [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => ({
      start: index,
      end: index + word.length,
    }));
    const parts: Range[] = [];
    let unknown = 0;
    for (let first = 0, last; first < words.length; first = last + 1) {
      const { start } = words[first];
      const isDefined = (index: number): boolean =>
        this.defined.has(nameOf(text.slice(start, words[index].end)));
      for (last = Math.min(words.length, first + MOST_WORDS) - 1; last > first && !isDefined(last);) last--;
      if (!isDefined(last) && /\p{Ll}/u.test(text.slice(start, words[last].end))) unknown++;
      parts.push({ start, end: words[last].end });
    }

    if (unknown === 0 || (unknown < parts.length && !this.haveSpaces && unknown < 2))
      return { kind: 'sequence', parts };
    return unknown > 2 && !this.haveSpaces ? { kind: 'prose' } : undefined;
  }

  /** `letter-digit`, where both are rules and no rule has a hyphen. */
  private exception(name: string): Meaning | undefined {
    const at = name.indexOf('-');
    if (at < 0 || !this.defined.has(name.slice(0, at)) || !this.defined.has(name.slice(at + 1)))
      return undefined;
    if (this.haveHyphens) return undefined;
    return {
      kind: 'exception',
      parts: [
        { start: 0, end: at },
        { start: at + 1, end: name.length },
      ],
    };
  }
}
