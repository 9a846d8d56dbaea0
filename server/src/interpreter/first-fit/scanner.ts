import type { Analysis } from '../../analysis/analysis';
import { startsWithSwitch } from '../../analysis/first-fit/steering';
import type { GraphNode } from '../../analysis/graph';
import { looksBehind } from './look-behind';
import { firstOf, type Guard, isFailure, isGuard, predicateOf } from './predicates';
import type { Task, Walk } from './walk';

/** One look ahead. */
interface Scan {
  tokensLeft: number;
  tokensRead: number;
  /** The `=>||` at which it ends, when it is met with no more rules open than this. */
  readonly limit?: Guard;
  readonly depth: number;
  readonly isPlain: boolean;
  /** The `=>||` marks that it has passed, each with the count of tokens at which its scan would have ended. */
  readonly passed: Map<GraphNode, number>;
  /** The branch that failed last is one that the parser would have taken, so its decision tries no other. */
  isDoomed: boolean;
}

/** Looks ahead as a parser that CongoCC generates does. */
export class Scanner {
  private openScans = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly walk: Walk,
    /** Answers for a condition in code. */
    private readonly assume: (condition: GraphNode, isInScan: boolean) => boolean,
  ) {}

  /** Whether the parser takes an alternative, or goes into a repeat. */
  *enters(branch: GraphNode): Task {
    const { guard, limit, amount, isPlain } = predicateOf(this.analysis, branch);
    if (isPlain && amount > 0 && !startsWithSwitch(this.analysis)[branch.id])
      return this.walk.isAtOneOf(firstOf(this.analysis, branch));
    if (!guard?.probe && amount > 0 && !(yield this.matches(branch, amount, limit, isPlain))) return false;
    return !guard || (yield this.holds(guard, true));
  }

  /** Whether all that a SCAN or an assertion asks for is so. */
  *holds(guard: Guard, asksCode: boolean): Task {
    const { behind, isNegated = false, isSemantic } = guard.expression;
    if (behind) this.walk.stepsLeft -= this.walk.calls?.depth ?? 0;
    if (behind && !looksBehind(behind, this.walk.calls)) return false;
    if (guard.probe && (yield this.matches(guard.probe, Infinity, undefined, false)) === isNegated)
      return false;
    return !isSemantic || !asksCode || this.assume(guard, this.openScans > 0);
  }

  private *matches(node: GraphNode, tokensLeft: number, limit: Guard | undefined, isPlain: boolean): Task {
    const { walk } = this;
    const { place } = walk;
    const depth = (walk.calls?.depth ?? 0) + Number(limit?.rule !== node.rule);
    this.openScans++;
    const result = yield this.scan(node, {
      tokensLeft,
      tokensRead: 0,
      limit,
      depth,
      isPlain,
      passed: new Map(),
      isDoomed: false,
    });
    this.openScans--;
    walk.place = place;
    return result;
  }

  private *scan(node: GraphNode, scan: Scan): Task {
    const { walk } = this;
    const { expression, target, terminal } = node;
    if (scan.tokensLeft <= 0) return true;
    if (target) return yield walk.inRule(target, this.branch(target.body, scan, false));
    if (terminal) {
      if (!walk.take(terminal)) return false;
      scan.tokensLeft--;
      scan.tokensRead++;
      return true;
    }
    if (isGuard(node)) return yield this.guard(node, scan);
    if (isFailure(node)) return false;
    if (expression.kind === 'choice' && expression.isAttempt) return yield this.scan(node.children[0], scan);
    if (node.kind === 'choice') return yield this.choice(node, scan);
    if (node.kind === 'repeat') return yield this.repeat(node, scan);
    const items = this.sequence(node, scan);
    return yield expression.kind === 'group' && expression.lexing
      ? walk.under(expression.lexing, items)
      : items;
  }

  private *sequence({ children }: GraphNode, scan: Scan): Task {
    for (const child of children) if (!(yield this.scan(child, scan))) return false;
    return true;
  }

  private *guard(guard: Guard, scan: Scan): Task {
    const { role, amount = 0 } = guard.expression;
    if (role === 'up-to-here') {
      scan.passed.set(guard, scan.tokensRead + amount);
      if (guard === scan.limit && (this.walk.calls?.depth ?? 0) <= scan.depth) scan.tokensLeft = amount;
      return true;
    }
    const isAsked = role === 'scanning' || role === 'always' || (role === 'parsing' && guard.isInProbe);
    return !isAsked || (yield this.holds(guard, true));
  }

  private *choice({ children }: GraphNode, scan: Scan): Task {
    for (const child of children) {
      if (yield this.branch(child, scan, true)) return true;
      if (scan.isDoomed) break;
    }
    return false;
  }

  private *repeat({ children: [body], min, max }: GraphNode, scan: Scan): Task {
    for (let rounds = 0; rounds < max && scan.tokensLeft > 0; rounds++) {
      const { tokensRead } = scan;
      if (!(yield this.branch(body, scan, true))) return rounds >= min && !scan.isDoomed;
      if (scan.tokensRead === tokensRead) break;
    }
    return true;
  }

  /** An alternative or a repeat's body, whose tokens are given back if it fails, or a rule's body. */
  private *branch(node: GraphNode, scan: Scan, isAtChoice: boolean): Task {
    const { walk } = this;
    const { guard, limit, amount } = predicateOf(this.analysis, node);
    const isHopeless =
      isAtChoice &&
      amount > 0 &&
      !node.isNullable &&
      !startsWithSwitch(this.analysis)[node.id] &&
      !walk.isAtOneOf(firstOf(this.analysis, node));
    if (isHopeless) return (scan.isDoomed = false);
    const [{ place }, { tokensLeft, tokensRead }] = [walk, scan];
    const isOwn = guard?.rule === node.rule && !scan.isPlain;
    if (isOwn && !(yield this.holds(guard, guard.expression.isAskedInScans === true))) {
      scan.isDoomed = false;
      return false;
    }
    if (limit) scan.passed.delete(limit);
    if (yield this.scan(node, scan)) return true;
    const needed = limit
      ? (scan.passed.get(limit) ?? Infinity)
      : guard?.probe
        ? Infinity
        : tokensRead + Math.max(amount, 1);
    scan.isDoomed = !this.analysis.grammar.semantics.scansBacktrack && scan.tokensRead >= needed;
    if (isAtChoice) [walk.place, scan.tokensLeft, scan.tokensRead] = [place, tokensLeft, tokensRead];
    return false;
  }
}
