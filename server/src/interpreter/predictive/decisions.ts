import { type Analysis, fact } from '../../analysis/analysis';
import type { BitSet } from '../../analysis/bit-set';
import { firstSets } from '../../analysis/first';
import { type GraphNode, isSemanticGuard, ruleGraph } from '../../analysis/graph';
import { markLeading } from '../../analysis/leading';

// How the parser that JavaCC 7 generates picks a way. The rest of this folder only carries it out.

/** What must hold for the parser to enter a branch. With nothing set, it always does. */
export interface Test {
  /** An alternative, or a repeat's body. */
  readonly branch: GraphNode;
  /** The next token is one of these. */
  readonly first?: BitSet;
  /** The next tokens match this node, or `amount` of them match its start. */
  readonly scan?: { readonly node: GraphNode; readonly amount: number };
  /** A semantic lookahead, which is asked last. */
  readonly condition?: GraphNode;
}

export class Decisions {
  private readonly known: (readonly Test[] | undefined)[];
  private readonly startsWithCode: Uint8Array;
  private readonly startsWithCondition: Uint8Array;

  constructor(private readonly analysis: Analysis) {
    const { nodes } = ruleGraph(analysis);
    this.known = new Array<undefined>(nodes.length).fill(undefined);
    const isCode = (node: GraphNode): boolean => node.kind === 'unknown';
    this.startsWithCode = markLeading(nodes, isCode, (node) => !guardOf(node));
    this.startsWithCondition = markLeading(nodes, isSemanticGuard);
  }

  /** The first that passes wins. When none does, a repeat ends and a choice fails. */
  testsOf(decision: GraphNode): readonly Test[] {
    return (this.known[decision.id] ??= decision.children.map((branch) => this.testOf(branch)));
  }

  private testOf(branch: GraphNode): Test {
    const guard = guardOf(branch);
    const condition = guard && isSemanticGuard(guard) ? guard : undefined;
    const amount = guard ? amountOf(guard) : this.analysis.grammar.semantics.lookahead;
    const node = guard?.probe ?? branch;
    if (amount === 0 || node.isNullable || this.startsWithCode[node.id]) return { branch, condition };
    if (amount > 1 || condition || this.startsWithCondition[node.id])
      return { branch, scan: { node, amount }, condition };
    return { branch, first: firstSets(this.analysis).of(node) };
  }
}

export const decisions = fact((analysis) => new Decisions(analysis));

/** The LOOKAHEAD that decides whether this node is entered. */
function guardOf(node: GraphNode): GraphNode | undefined {
  const isBranch = node.parent?.kind === 'choice' || node.parent?.kind === 'repeat';
  return isBranch && node.lookahead ? node.children[0] : undefined;
}

function amountOf({ expression, probe }: GraphNode): number {
  return (expression.kind === 'lookahead' ? expression.amount : undefined) ?? (probe ? Infinity : 0);
}

function isMisplaced(guard: GraphNode): boolean {
  return !guard.parent || guardOf(guard.parent) !== guard;
}

/** JavaCC says that it ignores a misplaced LOOKAHEAD, but its parser looks there for the end of the input. */
export function demandsEnd(guard: GraphNode): boolean {
  return isMisplaced(guard) && amountOf(guard) > 0;
}

/** A scan heeds no LOOKAHEAD but a semantic one, and not even that at the start of a repeat. */
export function isAskedInScan(guard: GraphNode): boolean {
  return isSemanticGuard(guard) && (isMisplaced(guard) || guard.parent?.parent?.kind === 'choice');
}
