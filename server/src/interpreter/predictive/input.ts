import type { Analysis } from '../../analysis/analysis';
import { END_OF_INPUT } from '../../analysis/tokens/terminal';
import type { Lexeme, LexicalError } from '../lexer/lexeme';
import { lexerFor } from '../lexer/lexer';
import { translateEscapes } from './unicode-escapes';

/** The id of text that is no token. No set of terminals holds it. */
const NO_TOKEN = 0x7fffffe0;

/** A sample's tokens by position, and the steps left to spend on them. Past the last, the last repeats. */
export class Input {
  readonly tokens: Lexeme[] = [];
  private readonly last: Lexeme | LexicalError;
  private readonly ids: number[];

  constructor(
    analysis: Analysis,
    sample: string,
    public stepsLeft: number,
  ) {
    const { text, inSample } = translateEscapes(analysis, sample);
    const lexer = lexerFor(analysis, text);
    let read = inSample(lexer.read(lexer.start));
    for (; read.kind === 'token'; read = inSample(lexer.read(read.next))) {
      const previous = this.tokens.at(-1);
      if (previous && previous.start === read.end && read.terminal === previous.terminal) {
        const message = `${read.terminal.label} matches the empty text here, so the lexer never gets on.`;
        read = { ...read, kind: 'error', offset: read.end, message };
        break;
      }
      this.tokens.push(read);
      if (read.terminal === END_OF_INPUT) break;
    }
    this.last = read;
    this.ids = this.tokens.map(({ terminal }) => terminal.id);
    if (read.kind === 'error') this.ids.push(NO_TOKEN);
  }

  at(position: number): Lexeme | LexicalError {
    return this.tokens[position] ?? this.last;
  }

  idAt(position: number): number {
    return this.ids[Math.min(position, this.ids.length - 1)];
  }
}
