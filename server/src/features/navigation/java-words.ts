import { Lexer } from '../../notations/java/lexer';
import { PRIMITIVES, RESERVED } from '../../notations/java/words';
import type { Token } from '../../syntax/tree';
import { cached } from './collections';

/** The words and marks of a piece of Java, with just enough sense of it to tell what a name is. */
export class JavaWords {
  readonly words: string[] = [];
  private readonly byStart = new Map<number, number>();
  private readonly partners = new Map<number, number>();
  private readonly openers: number[] = [];
  private readonly declarations = new Map<string, number[]>();

  constructor({ text, start }: Token) {
    const lexer = new Lexer(text);
    const open: number[] = [];
    while (lexer.next() !== 'end') {
      const [word, index] = [lexer.image, this.words.length];
      if (lexer.type === 'name') this.byStart.set(start + lexer.start, index);
      const opener = /^[)}]$/.test(word) ? open.pop() : undefined;
      if (opener !== undefined) this.partners.set(index, opener).set(opener, index);
      this.openers.push(open.at(-1) ?? -1);
      if (word === '(' || word === '{') open.push(index);
      this.words.push(word);
    }
    for (const index of this.byStart.values()) {
      if (!this.isDeclared(index)) continue;
      const name = this.words[index];
      if (!this.declarations.get(name)?.push(index)) this.declarations.set(name, [index]);
    }
  }

  /** Nothing where no name starts, as in a string or comment. */
  indexAt(start: number): number | undefined {
    return this.byStart.get(start);
  }

  /** The bracket that matches the one here. */
  partnerOf(index: number): number | undefined {
    return this.partners.get(index);
  }

  /** The innermost open `(` or `{`, or -1. */
  openerOf(index: number): number {
    return this.openers[index] ?? -1;
  }

  /** Where variables of this name are declared. */
  declarationsOf(name: string): readonly number[] {
    return this.declarations.get(name) ?? [];
  }

  /** The name and type of each variable that is declared directly in the brackets that open here. */
  variablesIn(opener: number): [name: string, type: string][] {
    return [...this.declarations.values()]
      .flat()
      .filter((index) => this.openerOf(index) === opener)
      .map((index) => [this.words[index], this.typeAt(index)]);
  }

  /** Whether the variable declared at one index can be seen at another. */
  reaches(declared: number, index: number): boolean {
    let opener = this.openerOf(declared);
    // A parameter, or a loop's variable, lives in the block after its parentheses.
    const from = opener;
    if (this.words[opener] === '(') opener = this.words.indexOf('{', declared);
    return from <= index && index <= (this.partnerOf(opener) ?? Infinity);
  }

  /** The last word of the type of the variable that is declared here. */
  typeAt(declared: number): string {
    const { words } = this;
    const isInferred = words[declared - 1] === 'var' && words[declared + 2] === 'new';
    return words[isInferred ? declared + 3 : declared - 1];
  }

  /** How many arguments or parameters the parentheses that open here hold. */
  itemsIn(opener: number): number {
    const closer = this.partnerOf(opener) ?? opener;
    let items = closer > opener + 1 ? 1 : 0;
    for (let index = closer - 1; index > opener; index--) {
      if (this.words[index] === '>') index = this.typeArgumentsStart(index) ?? index;
      else if (this.words[index] === ',' && this.openerOf(index) === opener) items++;
    }
    return items;
  }

  /** Whether the word before this one ends a type. */
  followsType(index: number): boolean {
    const before = this.words[index - 1] ?? '';
    if (before === ']') return this.words[index - 2] === '[';
    if (before !== '>') return PRIMITIVES.has(before) || isJavaName(before);
    return this.typeArgumentsStart(index - 1) !== undefined;
  }

  /** The nearest `<` before a `>`, where only what a type can hold stands between them. */
  private typeArgumentsStart(closer: number): number | undefined {
    let first = closer - 1;
    while (isJavaName(this.words[first]) || /^([,.?>[\]]|extends|super)$/.test(this.words[first] ?? ''))
      first--;
    return this.words[first] === '<' ? first : undefined;
  }

  private isDeclared(index: number): boolean {
    const { words } = this;
    if (!/^[=;,):]$/.test(words[index + 1] ?? ';')) return false;
    if (this.followsType(index)) return true;
    // The b of `int a = 1, b;`.
    if (words[index - 1] !== ',' || words[this.openerOf(index)] === '(') return false;
    return words[index + 1] === '=' || words[index + 1] === ';';
  }
}

export function isJavaName(word: string | undefined): boolean {
  return (
    word !== undefined && /^[\p{L}\p{Nl}\p{Sc}_][\p{L}\p{N}\p{M}\p{Sc}_]*$/u.test(word) && !RESERVED.has(word)
  );
}

export const javaWordsOf = cached((token: Token) => new JavaWords(token));
