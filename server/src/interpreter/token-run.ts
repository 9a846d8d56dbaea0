import type { Analysis } from '../analysis/analysis';
import { LexicalState } from '../analysis/tokens/lexical-states';
import { tokenPatterns } from '../analysis/tokens/patterns';
import { END_OF_INPUT, type Terminal } from '../analysis/tokens/terminal';
import { DEFAULT_STATE } from '../grammar/grammar';
import type { Lexeme } from './lexer/lexeme';
import { mismatch, Scanner } from './lexer/scanner';
import type { Caveat, Outcome } from './outcome';

/** A lexer in which the token has no rival. */
export function lexerOfOne(analysis: Analysis, terminal: Terminal): LexicalState {
  return new LexicalState([terminal], tokenPatterns(analysis), false);
}

/** Matches a whole sample, but for a last line end, to one token's pattern. */
export function matchToken(analysis: Analysis, terminal: Terminal, sample: string): Outcome {
  const { terminals, end, stop } = new Scanner(lexerOfOne(analysis, terminal), sample).longestMatch(0);
  const caveats: Caveat[] = [];
  if (terminal.pattern && !tokenPatterns(analysis).of(terminal).isExact) {
    const message = `A part of ${terminal.label} could not be read as a pattern, and was taken to match nothing.`;
    caveats.push({ at: terminal.pattern.at, message });
  }
  if (!terminals.length || !/^(\r?\n)?$/.test(sample.slice(end))) {
    const length = sample.replace(/\r?\n$/, '').length;
    const place = mismatch(sample.slice(0, length), 0, Math.min(stop, length));
    const message = place.message.replace('No token', `No ${terminal.label}`);
    const found = { kind: 'error', ...place, message, skippedActions: [] } as const;
    return { tokens: [], trees: [], rejection: { found, expected: [] }, caveats };
  }
  const lexeme = (of: Terminal, start: number): Lexeme => ({
    kind: 'token',
    terminal: of,
    terminals: [of],
    start,
    end,
    text: sample.slice(start, end),
    specials: [],
    skippedActions: [],
    next: { offset: end, state: DEFAULT_STATE },
  });
  const token = lexeme(terminal, 0);
  const tree = { kind: 'rule', rule: terminal.name ?? '', start: 0, end, children: [token] } as const;
  return { tokens: [token, lexeme(END_OF_INPUT, end)], trees: [tree], caveats };
}
