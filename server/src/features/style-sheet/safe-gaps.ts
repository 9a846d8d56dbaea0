import type { Analysis } from '../../analysis/analysis';
import { initialStateOf } from '../../grammar/grammar';
import { readBack } from '../../interpreter/sentences/spell';
import type { Placed } from './gaps';
import type { GapName } from './sheet';

export interface SafelyPlaced extends Omit<Placed, 'gap'> {
  /** `source`: no gap of ours is safe, so what stood before the token stays. */
  readonly gap: GapName | 'source';
}

/** How many tokens that touch are read again with the next: `.` `.` `.` fuse only when all three meet. */
const WINDOW = 4;

/** What each gap can turn into. */
const WHITE: Readonly<Record<GapName, readonly string[]>> = {
  none: [''],
  space: [' '],
  line: [' ', '\n'],
  newline: ['\n'],
  blank: ['\n\n'],
};

/** Replaces each gap that would fuse two tokens, or that the lexer would not skip, by the nearest that is safe. */
export function makeSafe(analysis: Analysis, sample: string, placed: readonly Placed[]): SafelyPlaced[] {
  const verdicts = new Map<string, boolean>();
  const safe: SafelyPlaced[] = [];
  const sourceBefore = (index: number): string =>
    sample.slice(placed[index - 1]?.token.end ?? 0, placed[index].token.start);

  const keepsTokens = (index: number, white: string): boolean => {
    let first = index - 1;
    while (first > 0 && index - first < WINDOW && safe[first].gap === 'none') first--;
    const words = placed.slice(first, index + 1).map(({ token }) => token);
    const text = words.map((word, i) => (i === words.length - 1 ? white : '') + word.text).join('');
    if (sample.startsWith(text, words[0].start) && words[0].start + text.length === placed[index].token.end)
      return true;
    // Skipped text may have switched the lexical state, so it is read again too.
    const lead = sourceBefore(first).trim() && sourceBefore(first);
    const state = placed[first - 1]?.token.next.state ?? initialStateOf(analysis.grammar);
    const key = `${state} ${words.map((word) => `${word.terminal.id}:${word.text.length}`)} ${lead}${text}`;
    if (!verdicts.has(key))
      verdicts.set(key, Boolean(readBack(analysis, lead + text, words, { offset: 0, state })));
    return verdicts.get(key) as boolean;
  };

  placed.forEach(({ token, gap, level }, index) => {
    if (index === 0) safe.push({ token, gap, level });
    else if (placed[index - 1].token.text.endsWith('\n')) {
      // The token before has ended the line itself.
      const isBlank = gap === 'blank' && keepsTokens(index, '\n');
      const mayIndent = level > 0 && keepsTokens(index, ' ');
      safe.push({ token, gap: isBlank ? 'blank' : 'newline', level: mayIndent ? level : 0 });
    } else {
      const isSafe = (name: GapName): boolean =>
        WHITE[name].every((white) => keepsTokens(index, white.endsWith('\n') && level ? `${white} ` : white));
      safe.push({ token, gap: ([gap, 'space', 'none'] as const).find(isSafe) ?? 'source', level });
    }
  });
  return safe;
}
