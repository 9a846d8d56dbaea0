import type { Analysis } from '../analysis/analysis';
import { firstSets } from '../analysis/first';
import type { GraphNode } from '../analysis/graph';
import type { Terminal } from '../analysis/tokens/terminal';
import type { GeneralParser } from '../interpreter/general/parser';
import type { Tree } from '../interpreter/general/tree';
import { walkTree } from './parting';

const MAX_SCAN_STEPS = 20_000;

/** `unknown`: it depends on code, or on tokens after the sentence. */
type Verdict = 'passes' | 'fails' | 'unknown';

/** Holds trees against the lookaheads that steer a predictive parser. */
export class Lookaheads {
  constructor(
    private readonly analysis: Analysis,
    private readonly parser: GeneralParser,
  ) {}

  /** The tree takes no branch whose written LOOKAHEAD forbids it, and passes over none whose LOOKAHEAD claims it. */
  allow(tree: Tree, sentence: readonly Terminal[]): boolean {
    return this.agree(tree, sentence, (branch) => branch.lookahead !== undefined);
  }

  /** The generated parser builds this very tree. */
  leadTo(tree: Tree, sentence: readonly Terminal[]): boolean {
    return this.agree(tree, sentence, () => true);
  }

  private agree(root: Tree, sentence: readonly Terminal[], counts: (branch: GraphNode) => boolean): boolean {
    let agrees = true;
    const expect = (branch: GraphNode, position: number, isTaken: boolean): void => {
      if (!agrees || !counts(branch)) return;
      const verdict = this.verdict(branch, sentence.slice(position, root.end));
      agrees = verdict === (isTaken ? 'passes' : 'fails');
    };
    walkTree(root, ({ node, alternative, children, start, end }) => {
      if (alternative?.parent) {
        for (const branch of alternative.parent.children.slice(0, alternative.index + 1))
          expect(branch, start, branch === alternative);
      } else if (node.kind === 'repeat' && children[0]?.node !== node) {
        const [body] = node.children;
        for (const round of children.slice(node.min)) expect(body, round.start, true);
        if (children.length < node.max) expect(body, end, false);
      }
    });
    return agrees;
  }

  private verdict(branch: GraphNode, rest: readonly Terminal[]): Verdict {
    const { lookahead } = branch;
    const guard = lookahead && (branch.kind === 'guard' ? branch : branch.children[0]);
    const scanned = guard?.probe ?? branch;
    const byDefault = guard?.probe ? Infinity : this.analysis.grammar.semantics.lookahead;
    const amount = lookahead?.amount ?? byDefault;
    const passes = lookahead?.isSemantic ? 'unknown' : 'passes';
    if (scanned.isNullable) return passes;
    // A branch that cannot read the next token would fail, whatever its condition says.
    if (!rest.length || !firstSets(this.analysis).of(scanned).has(rest[0].id)) return 'fails';
    if (amount <= 1 || lookahead?.isSemantic) return passes;
    const tokens = rest.map((terminal) => [terminal]);
    const { matches, reach } = this.parser.scan(scanned, tokens, { maxSteps: MAX_SCAN_STEPS });
    return matches || reach >= amount ? 'passes' : 'fails';
  }
}
