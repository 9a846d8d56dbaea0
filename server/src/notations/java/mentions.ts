import type { Mention, Mentions } from '../../grammar/grammar';
import { lastAtMost } from '../../syntax/lines';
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
const LETTER = /[A-Za-z_]/;
const SWITCHES = /^(SwitchTo|switchTo)$/;

/** After this many searches of the text, reading all of it is quicker. */
const MAX_SEARCHES = 300;

interface Piece {
  readonly declaration: Declaration;
  readonly token: Token;
  readonly read: typeof noteCode;
}

/** One index for some declarations. Few names are ever asked for, so only the pieces that spell those are read. */
class MentionIndex implements Mentions {
  private readonly index = new Map<string, Mention[]>();
  private readonly searched = new Set<string>();
  /** Each is dropped once it is read. */
  private pieces?: (Piece | undefined)[];
  private readonly starts: number[] = [];
  private text = '';

  constructor(readonly sources: readonly MentionSource[]) {}

  of(name: string): readonly Mention[] {
    if (!this.pieces) this.gather();
    if (this.text && !this.searched.has(name)) this.search(name);
    return this.index.get(name) ?? NONE;
  }

  private gather(): void {
    const pieces: Piece[] = [];
    for (const { declaration, code, unread } of this.sources) {
      for (const token of code) pieces.push({ declaration, token, read: noteCode });
      for (const token of unread) pieces.push({ declaration, token, read: noteUnread });
    }
    let length = 0;
    for (const { token } of pieces) {
      this.starts.push(length);
      length += token.text.length + 1;
    }
    this.text = pieces.map(({ token }) => token.text).join(' ');
    this.pieces = pieces;
    // An escape can spell any name.
    for (const { index } of this.text.matchAll(/\\u/g)) this.read(lastAtMost(this.starts, index));
  }

  private search(name: string): void {
    const { text } = this;
    if (this.searched.add(name).size > MAX_SEARCHES) {
      this.starts.forEach((_, piece) => this.read(piece));
      this.text = '';
      return;
    }
    for (let at = name ? text.indexOf(name) : -1; at >= 0; at = text.indexOf(name, at + name.length))
      if (!LETTER.test(text.charAt(at - 1) + text.charAt(at + name.length)))
        this.read(lastAtMost(this.starts, at));
  }

  private read(number: number): void {
    const { pieces = [], index } = this;
    const piece = pieces[number];
    pieces[number] = undefined;
    piece?.read(piece.token, (name, start, end, use) => {
      const mention = { at: { declaration: piece.declaration, start, end }, use };
      if (!index.get(name)?.push(mention)) index.set(name, [mention]);
    });
  }
}

/** An index keeps its declarations alive. Once this many have been edited, one new index takes the place of all. */
const MAX_SUPERSEDED = 32;

const indexes = new WeakMap<MentionSource, MentionIndex>();

/** Declarations that were first seen together share an index, so an edit indexes only what it changed. */
export function indexMentions(sources: readonly MentionSource[]): Mentions[] {
  const known = new Set(sources.map((source) => indexes.get(source)));
  const held = [...known].reduce((sum, index) => sum + (index?.sources.length ?? 0), 0);
  const startsAnew = known.size > MAX_SUPERSEDED || held - sources.length > MAX_SUPERSEDED;
  const fresh = new MentionIndex(startsAnew ? sources : sources.filter((source) => !indexes.has(source)));
  for (const source of fresh.sources) indexes.set(source, fresh);
  const owners = sources.map((source) => indexes.get(source) as MentionIndex);
  const used = new Set(owners);
  let order: ReadonlyMap<Declaration, number> | undefined;
  const placeOf = ({ at }: Mention): number =>
    (order ??= new Map(sources.map(({ declaration }, place) => [declaration, place]))).get(at.declaration) ??
    -1;
  const of = (name: string): readonly Mention[] => {
    let all = NONE;
    for (const index of used) {
      const found = index.of(name);
      if (found !== NONE) all = all.concat(found.filter((mention) => owners[placeOf(mention)] === index));
    }
    return all.length > 1 ? all.toSorted((a, b) => placeOf(a) - placeOf(b) || a.at.start - b.at.start) : all;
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
