import type { Mention, Mentions } from '../../grammar/grammar';
import type { Declaration, Token } from '../../syntax/tree';
import { Lexer } from './lexer';
import { readUnicodeEscapes } from './literals';
import { RESERVED } from './words';

/** The tokens of one declaration in which names may be mentioned. */
export interface MentionSource {
  readonly declaration: Declaration;
  readonly code: readonly Token[];
  /** Text whose meaning a syntax error hides. */
  readonly unread: readonly Token[];
}

type Note = (name: string, start: number, end: number, use: Mention['use']) => void;

const NONE: readonly Mention[] = [];
const SWITCHES = /^(SwitchTo|switchTo)$/;

/** One index for some declarations, built on first use. */
class MentionIndex implements Mentions {
  private index?: Map<string, Mention[]>;

  constructor(readonly sources: readonly MentionSource[]) {}

  of(name: string): readonly Mention[] {
    return (this.index ??= this.build()).get(name) ?? NONE;
  }

  private build(): Map<string, Mention[]> {
    const index = new Map<string, Mention[]>();
    for (const { declaration, code, unread } of this.sources) {
      const note: Note = (name, start, end, use) => {
        const mention = { at: { declaration, start, end }, use };
        if (!index.get(name)?.push(mention)) index.set(name, [mention]);
      };
      for (const token of code) noteCode(token, note);
      for (const token of unread) noteUnread(token, note);
    }
    return index;
  }
}

const indexes = new WeakMap<MentionSource, MentionIndex>();

/** Declarations that were first seen together share an index, so an edit indexes only what it changed. */
export function indexMentions(sources: readonly MentionSource[]): Mentions[] {
  const fresh = new MentionIndex(sources.filter((source) => !indexes.has(source)));
  for (const source of fresh.sources) indexes.set(source, fresh);
  const used = new Set(sources.map((source) => indexes.get(source) as MentionIndex));
  let order: ReadonlyMap<Declaration, number> | undefined;
  const placeOf = ({ at }: Mention): number =>
    (order ??= new Map(sources.map(({ declaration }, place) => [declaration, place]))).get(at.declaration) ??
    -1;
  const of = (name: string): readonly Mention[] => {
    let all = NONE;
    for (const index of used) {
      const found = index.of(name);
      if (found !== NONE) all = all.concat(found.filter((mention) => placeOf(mention) >= 0));
    }
    return used.size > 1 && all.length > 1 ? all.toSorted((a, b) => placeOf(a) - placeOf(b)) : all;
  };
  return [{ of }];
}

function noteCode(token: Token, note: Note): void {
  const lexer = new Lexer(token.text);
  let [isAfterDot, switchDepth] = [false, 0];
  for (lexer.next(); lexer.type !== 'end';) {
    const { type, symbol, start, end } = lexer;
    const name = type === 'name' ? readUnicodeEscapes(lexer.image) : '';
    lexer.next();
    if (name && !RESERVED.has(name)) {
      const isCall = lexer.symbol === '(';
      const use = switchDepth > 0 && !isCall ? 'switch' : isAfterDot ? 'member' : isCall ? 'call' : 'word';
      note(name, token.start + start, token.start + end, use);
      if (isCall && switchDepth === 0 && SWITCHES.test(name)) {
        switchDepth = 1;
        lexer.next();
      }
    } else if (switchDepth > 0 && symbol === '(') switchDepth++;
    else if (switchDepth > 0 && symbol === ')') switchDepth--;
    isAfterDot = symbol === '.';
  }
}

function noteUnread(token: Token, note: Note): void {
  for (const { 0: name, index } of token.text.matchAll(/[\p{L}_$][\p{L}\p{N}\p{M}_$]*/gu)) {
    note(name, token.start + index, token.start + index + name.length, 'unread');
  }
}
