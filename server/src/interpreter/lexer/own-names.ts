import type { Analysis } from '../../analysis/analysis';
import { standsForItself } from '../../analysis/tokens/samples';
import type { Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { ActiveTokens } from './lexeme';
import type { Match } from './scanner';

/** Matches the tokens that the grammar gives no text for, each by its own name. */
export class OwnNames {
  private readonly bySpelling = new Map<string, Terminal[]>();
  private readonly lengths: readonly number[];

  constructor(
    analysis: Analysis,
    private readonly text: string,
  ) {
    for (const terminal of terminals(analysis).all) {
      if (terminal.definition?.isPrivate || !standsForItself(analysis, terminal)) continue;
      for (const spelling of new Set([terminal.name, terminal.text])) {
        if (spelling) this.bySpelling.set(spelling, [...(this.bySpelling.get(spelling) ?? []), terminal]);
      }
    }
    this.lengths = [...new Set([...this.bySpelling.keys()].map(({ length }) => length))].sort(
      (a, b) => b - a,
    );
  }

  /** The longer of a match and a name at the same place. Where they are as long, both, and the name first. */
  improve(match: Match, start: number, isActive: ActiveTokens = () => true): Match {
    for (const length of this.lengths) {
      const end = start + length;
      if (end < match.end) break;
      if (end > this.text.length) continue;
      const named = this.bySpelling.get(this.text.slice(start, end))?.filter(isActive);
      if (!named?.length) continue;
      return { terminals: end === match.end ? [...named, ...match.terminals] : named, end, stop: end };
    }
    return match;
  }
}
