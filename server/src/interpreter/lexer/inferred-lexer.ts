import { type Analysis, fact } from '../../analysis/analysis';
import { ruleUses } from '../../analysis/start';
import { type LexicalState, lexicalState } from '../../analysis/tokens/lexical-states';
import { END_OF_INPUT, type Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import { DEFAULT_STATE } from '../../grammar/grammar';
import {
  type ActiveTokens,
  type Lexeme,
  lexemeOf,
  type Lexer,
  type LexerPlace,
  type LexicalError,
  type Piece,
} from './lexeme';
import { OwnNames } from './own-names';
import { mismatch, Scanner } from './scanner';

const BLANKS = [' ', '\t', '\n', '\r', '\f'];

/** What a grammar says, without declaring it, about the text between its tokens. */
interface Layout {
  readonly uncalled: ReadonlySet<Terminal>;
  /** The blanks that no token spells out. */
  readonly skipped: ReadonlySet<string>;
  /** A rule for white space that nothing calls: any blank may be skipped where no active token takes it. */
  readonly hasFreeBlanks: boolean;
}

const layoutOf = fact((analysis): Layout => {
  const lexer = lexicalState(analysis, DEFAULT_STATE) as LexicalState;
  const { names, roots } = ruleUses(analysis);
  const uncalled = new Set(roots.flatMap(([id]) => terminals(analysis).named(names[id]) ?? []));
  const takers = (sample: string): Terminal[] =>
    (lexer.automaton.run(sample)?.accepts ?? []).map((index) => lexer.tokens[index]);
  // A token that takes any character does not spell white space out.
  const isSpelt = (blank: string): boolean =>
    takers(blank).some((token) => !uncalled.has(token) && !takers('a').includes(token));
  const skipped = BLANKS.filter((blank) => !isSpelt(blank) && !(/[\r\n]/.test(blank) && isSpelt('\r\n')));
  const hasFreeBlanks = roots.some(([id]) => /white_?space|^ws$/i.test(names[id]));
  return { uncalled, skipped: new Set(skipped), hasFreeBlanks };
});

export function skippedBlanks(analysis: Analysis): string[] {
  return [...layoutOf(analysis).skipped];
}

/**
 * Reads a text for a grammar that declares no lexer. A token rule that no rule calls matches only where it is
 * made active; if it is named as a comment, it is otherwise a special token.
 */
export class InferredLexer implements Lexer {
  readonly start: LexerPlace = { offset: 0, state: DEFAULT_STATE };
  private readonly scanner: Scanner;
  private readonly ownNames: OwnNames;
  private readonly layout: Layout;

  constructor(
    analysis: Analysis,
    private readonly text: string,
  ) {
    this.scanner = new Scanner(lexicalState(analysis, DEFAULT_STATE) as LexicalState, text);
    this.ownNames = new OwnNames(analysis, text);
    this.layout = layoutOf(analysis);
  }

  read(from: LexerPlace, isActive?: ActiveTokens): Lexeme | LexicalError {
    const { text } = this;
    const { uncalled, skipped, hasFreeBlanks } = this.layout;
    const isWanted = isActive ?? ((token: Terminal) => !uncalled.has(token));
    const isAllowed =
      uncalled.size > 0
        ? (token: Terminal) => isWanted(token) || (uncalled.has(token) && isComment(token))
        : isActive;
    const isWantedString = (token: Terminal): boolean => token.text !== undefined && isWanted(token);
    const specials: Piece[] = [];
    const lexeme = (offered: readonly Terminal[], start: number, end: number): Lexeme =>
      lexemeOf(offered, text, start, { offset: end, state: from.state }, specials);

    for (let start = from.offset; start < text.length;) {
      // A string such as " of " may start with white space that is otherwise skipped.
      const isBlank = skipped.has(text[start]);
      const scanned = this.scanner.longestMatch(start, isBlank ? isWantedString : isAllowed);
      const match = this.ownNames.improve(scanned, start, isActive);
      const { end, stop } = match;
      if (end > start) {
        const offered = match.terminals.every(isWanted) ? match.terminals : match.terminals.filter(isWanted);
        if (offered.length) return lexeme(offered, start, end);
        specials.push({ terminal: match.terminals[0], start, end, text: text.slice(start, end) });
        start = end;
      } else if (isBlank || (hasFreeBlanks && BLANKS.includes(text[start]))) start++;
      // The line end that an editor adds to a sample is no part of it.
      else if (/^\r?\n$/.test(text.slice(start, start + 3))) break;
      else return { kind: 'error', ...mismatch(text, start, stop), skippedActions: [] };
    }
    return lexeme([END_OF_INPUT], text.length, text.length);
  }
}

function isComment({ name }: Terminal): boolean {
  return /comment/i.test(name ?? '');
}
