import { type Analysis, fact } from '../../analysis/analysis';
import { standsForItself } from '../../analysis/tokens/samples';
import type { Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { ActiveTokens } from './lexeme';
import type { Match } from './scanner';

interface Spellings {
  readonly bySpelling: ReadonlyMap<string, readonly Terminal[]>;
  /** Longest first. */
  readonly lengths: readonly number[];
}

const spellingsOf = fact((analysis): Spellings => {
  const bySpelling = new Map<string, Terminal[]>();
  for (const terminal of terminals(analysis).all) {
    if (terminal.definition?.isPrivate || !standsForItself(analysis, terminal)) continue;
    for (const spelling of new Set([terminal.name, terminal.text])) {
      if (spelling) bySpelling.set(spelling, [...(bySpelling.get(spelling) ?? []), terminal]);
    }
  }
  const lengths = new Set(Array.from(bySpelling.keys(), ({ length }) => length));
  return { bySpelling, lengths: [...lengths].sort((a, b) => b - a) };
});

/** Matches the tokens that the grammar gives no text for, each by its own name. */
export class OwnNames {
  private readonly spellings: Spellings;

  constructor(
    analysis: Analysis,
    private readonly text: string,
  ) {
    this.spellings = spellingsOf(analysis);
  }

  /** The longer of a match and a name at the same place. Where they are as long, both, and the name first. */
  improve(match: Match, start: number, isActive: ActiveTokens = () => true): Match {
    for (const length of this.spellings.lengths) {
      const end = start + length;
      if (end < match.end) break;
      if (end > this.text.length) continue;
      const named = this.spellings.bySpelling.get(this.text.slice(start, end))?.filter(isActive);
      if (!named?.length) continue;
      return { terminals: end === match.end ? [...named, ...match.terminals] : named, end, stop: end };
    }
    return match;
  }
}
