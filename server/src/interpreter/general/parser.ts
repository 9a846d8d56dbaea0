import { fact } from '../../analysis/analysis';
import { type GraphNode, ruleGraph } from '../../analysis/graph';
import type { Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import { Chart, type ChartOptions, NONE, type Tokens } from './chart';
import { FlatGrammar } from './flat-grammar';
import { Tables } from './tables';
import { ChartTree, type Detour, detoursOf, type Tree } from './tree';

export type ParseOptions = Pick<ChartOptions, 'maxSteps' | 'permits'>;

export interface Accepted {
  readonly outcome: 'accepted';
  readonly tree: Tree;
  /** Empty when the tree is the only one. Each differs from it in one place; those of one place are neighbours. */
  readonly otherTrees: readonly Tree[];
}

export interface Rejected {
  readonly outcome: 'rejected';
  /** The first token that cannot be read, or the number of tokens when they end too soon. */
  readonly position: number;
  /** What could have stood there, and whether the input could have ended. It parses again to find out. */
  expected(): { terminals: Terminal[]; canEnd: boolean };
}

export interface CutShort {
  readonly outcome: 'limit';
  readonly position: number;
}

/** Parses with any context-free grammar, in linear time where the grammar is deterministic. */
export class GeneralParser {
  /** The work of all parses so far. */
  steps = 0;
  private readonly tables: Tables;

  constructor(
    grammar: FlatGrammar,
    private readonly terminals: readonly Terminal[],
  ) {
    this.tables = new Tables(grammar);
  }

  /** Matches all of the tokens to a node: a rule's body, a probe, or a branch of a decision. An unknown node matches nothing. */
  parse(from: GraphNode, tokens: Tokens, options: ParseOptions): Accepted | Rejected | CutShort {
    const chart = this.chart(from, tokens, options);
    const { match, position } = chart;
    if (chart.isCutShort) return { outcome: 'limit', position };
    if (match === NONE || chart.endOf(match) < tokens.length) {
      const expected: Rejected['expected'] = () => {
        const open = this.chart(from, tokens.slice(0, position), { ...options, isOpen: true });
        const canEnd = open.match !== NONE && open.endOf(open.match) === position;
        return { terminals: open.expected().map((id) => this.terminals[id]), canEnd };
      };
      return { outcome: 'rejected', position, expected };
    }
    const treeBy = (detour?: Detour): Tree =>
      new ChartTree(chart, from, { node: from, item: match, start: 0, end: tokens.length, detour });
    return { outcome: 'accepted', tree: treeBy(), otherTrees: detoursOf(chart).map(treeBy) };
  }

  /** Whether some start of the tokens matches a node, and how many of them could begin a match. */
  scan(from: GraphNode, tokens: Tokens, options: ParseOptions): { matches: boolean; reach: number } {
    const { match, position } = this.chart(from, tokens, { ...options, isPrefix: true });
    return { matches: match !== NONE, reach: position };
  }

  private chart(from: GraphNode, tokens: Tokens, options: ChartOptions): Chart {
    const chart = new Chart(this.tables, from, tokens, options);
    this.steps += chart.steps;
    return chart;
  }
}

/** The parser for samples. `<EOF>` needs no token of its own, and a token that can be empty may be left out. */
export const generalParser = fact((analysis) => {
  const { all } = terminals(analysis);
  return new GeneralParser(new FlatGrammar(ruleGraph(analysis), all.length), all);
});
