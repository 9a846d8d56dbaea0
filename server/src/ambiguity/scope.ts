import type { Analysis } from '../analysis/analysis';
import { type GraphNode, type GraphRule, isSemanticGuard, ruleGraph } from '../analysis/graph';
import { leftRecursion } from '../analysis/left-recursion';
import type { Terminals } from '../analysis/tokens/terminal';
import { terminals } from '../analysis/tokens/terminals';

/** What a proof may use, and which decisions it may blame. */
export class Scope {
  readonly isPredictive: boolean;
  private readonly terminals: Terminals;
  private readonly faulty: ReadonlySet<GraphRule>;
  /** Where `/` orders the choices, the repeats are greedy too. */
  private readonly isGreedy: boolean;

  constructor(analysis: Analysis) {
    const { decisions, lookahead } = analysis.grammar.semantics;
    this.isPredictive = decisions === 'predictive';
    this.terminals = terminals(analysis);
    this.faulty = this.isPredictive || lookahead > 0 ? leftRecursion(analysis).rules : new Set();
    this.isGreedy = ruleGraph(analysis).decisions.some(isOrdered);
  }

  /** True for what has no known meaning, only spells a token, or is shown as a fault already. */
  omits(node: GraphNode): boolean {
    const { parent, kind, expression } = node;
    if (kind === 'exception' || expression.kind === 'predicate' || isSemanticGuard(node)) return true;
    if (!parent || parent === node.rule.body) {
      if (this.faulty.has(node.rule) || this.terminals.roleOf(node.rule.name) !== 'syntax') return true;
    }
    if (!parent) return false;
    if (parent.max === Infinity) return node.isNullable;
    return node.index > 0 && isOrdered(parent);
  }

  /** Whether the grammar leaves it open to take a branch or a later one. A repeat's first branch is its body. */
  isOpen(branch: GraphNode): boolean {
    const decision = branch.parent;
    if (!decision || decision.isInProbe || branch.lookahead || isOrdered(decision)) return false;
    if (decision.kind === 'repeat') return !branch.isNullable && !this.isGreedy;
    return !(this.isPredictive && branch.isNullable);
  }
}

function isOrdered({ expression }: GraphNode): boolean {
  return expression.kind === 'choice' && expression.isOrdered;
}
