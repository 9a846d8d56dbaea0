import type { Analysis } from '../analysis';
import type { BitSet } from '../bit-set';
import { type FirstSets, firstSets } from '../first';
import { type FollowSets, followSets } from '../follow';
import { type GraphNode, type GraphRule, isSemanticGuard } from '../graph';
import { leftRecursion } from '../left-recursion';
import { UNKNOWN } from '../tokens/terminal';

/** One way to go at a decision: into a node, or past the repeat that the node is. */
export interface Branch {
  readonly node: GraphNode;
  readonly isExit: boolean;
}

/** The calls that a walk is inside. Equal stacks are one object. */
class Stack {
  private pushed?: Map<GraphNode, Stack>;
  private positions?: Map<GraphNode, Position>;
  private outside?: Stack;

  constructor(
    readonly branch: Branch,
    /** The walk has not yet left the branch's node. */
    readonly isInside: boolean,
    readonly top?: { readonly call: GraphNode; readonly below: Stack },
  ) {}

  push(call: GraphNode): Stack {
    let stack = (this.pushed ??= new Map()).get(call);
    if (!stack) this.pushed.set(call, (stack = new Stack(this.branch, this.isInside, { call, below: this })));
    return stack;
  }

  leave(): Stack {
    return (this.outside ??= new Stack(this.branch, false));
  }

  after(done: GraphNode, walker: Walker): Position {
    let position = (this.positions ??= new Map()).get(done);
    if (!position) this.positions.set(done, (position = { id: walker.steps++, done, stack: this, visit: 0 }));
    return position;
  }
}

/** Just past a node. */
export interface Position {
  readonly id: number;
  readonly done: GraphNode;
  readonly stack: Stack;
  visit: number;
}

interface Entry {
  readonly node: GraphNode;
  readonly stack: Stack;
  /** The way here passes a condition or a count that the walk does not follow. */
  readonly isUnsure: boolean;
}

/** All that some branches can do next, after the tokens read so far. */
export interface Frontier {
  readonly branch: Branch;
  readonly entries: Entry[];
  /** Rules that have ended with no known caller, so that whatever follows them anywhere can come. */
  readonly ended: { readonly rule: GraphRule; readonly stack: Stack; readonly isUnsure: boolean }[];
  /** The terminals that can come next, and those of them that are still inside the branch. */
  readonly next: BitSet;
  readonly nextInside: BitSet;
  /** The branch itself can be complete here. */
  isComplete: boolean;
}

export interface Move {
  readonly positions: Position[];
  isUnsure: boolean;
}

/** Follows branches through the grammar a token at a time, never listing their sequences of tokens. */
export class Walker {
  steps = 0;
  private visit = 0;
  private readonly first: FirstSets;
  private readonly follow: FollowSets;
  private readonly leftRecursive: ReadonlySet<GraphRule>;
  private readonly frontiers = new Map<string, Frontier>();

  constructor(
    analysis: Analysis,
    readonly maxSteps: number,
    /** It notes here the rules that it has stood in, and those that it has left for any caller. */
    private readonly trail?: { readonly entered: Set<GraphRule>; readonly left: Set<GraphRule> },
  ) {
    this.first = firstSets(analysis);
    this.follow = followSets(analysis);
    this.leftRecursive = leftRecursion(analysis).rules;
  }

  /** Once it is, results are incomplete and prove nothing. */
  get isSpent(): boolean {
    return this.steps > this.maxSteps;
  }

  start(branches: readonly Branch[]): Frontier {
    return this.open(branches.map((branch) => new Stack(branch, !branch.isExit)));
  }

  /** Starts with the calls that lead to the branch's rule known, outermost first. */
  startWithin(calls: readonly GraphNode[], branch: Branch): Frontier {
    this.steps += calls.length;
    return this.open([calls.reduce((stack, call) => stack.push(call), new Stack(branch, false))]);
  }

  private open(stacks: readonly Stack[]): Frontier {
    const frontier = this.emptyFrontier(stacks[0].branch);
    this.visit++;
    for (const stack of stacks) {
      const { node, isExit } = stack.branch;
      if (!isExit) frontier.entries.push({ node, stack, isUnsure: false });
      if (isExit || node.isNullable) this.ascend(node, stack, false, frontier);
    }
    return this.summarize(frontier);
  }

  /** Equal moves give the same object. */
  frontierAfter({ positions }: Move): Frontier {
    const key = positions.length === 1 ? `${positions[0].id}` : positions.map(({ id }) => id).join();
    let frontier = this.frontiers.get(key);
    if (!frontier) {
      frontier = this.emptyFrontier(positions[0].stack.branch);
      this.visit++;
      for (const { done, stack } of positions) this.ascend(done, stack, false, frontier);
      this.frontiers.set(key, this.summarize(frontier));
    }
    return frontier;
  }

  /** Where each of the wanted terminals leads. */
  moves(frontier: Frontier, wanted: BitSet): Map<number, Move> {
    const moves = new Map<number, Move>();
    const pending = this.entriesOf(frontier, wanted);
    for (let entry = pending.pop(); entry && !this.isSpent; entry = pending.pop()) {
      this.descend(entry.node, entry.stack, entry.isUnsure, wanted, moves, pending);
    }
    return moves;
  }

  private emptyFrontier(branch: Branch): Frontier {
    const [next, nextInside] = [this.first.emptySet(), this.first.emptySet()];
    return { branch, entries: [], ended: [], next, nextInside, isComplete: false };
  }

  private summarize(frontier: Frontier): Frontier {
    for (const { node, stack } of frontier.entries) {
      this.first.addTo(stack.isInside ? frontier.nextInside : frontier.next, node);
    }
    for (const { rule } of frontier.ended) frontier.next.addAll(this.follow.ofRule(rule));
    frontier.next.addAll(frontier.nextInside);
    this.steps += frontier.entries.length;
    return frontier;
  }

  /** The frontier's entries, with those that its ended rules lead to in every caller. Last to be tried first. */
  private entriesOf(frontier: Frontier, wanted: BitSet): Entry[] {
    const wider = { ...frontier, entries: [...frontier.entries], ended: [...frontier.ended] };
    this.visit++;
    for (const { rule, stack, isUnsure } of wider.ended) {
      if (this.isSpent) break;
      if (!this.follow.ofRule(rule).intersects(wanted)) continue;
      for (const call of rule.callers) {
        this.trail?.entered.add(call.rule);
        if (!call.isInProbe) this.ascend(call, stack, isUnsure, wider);
      }
    }
    return wider.entries.reverse();
  }

  private ascend(from: GraphNode, fromStack: Stack, wasUnsure: boolean, frontier: Frontier): void {
    let isUnsure = wasUnsure;
    for (let done = from, stack = fromStack; ;) {
      this.steps++;
      const { parent } = done;
      if (stack.isInside && !stack.top && done === stack.branch.node) {
        frontier.isComplete = true;
        stack = stack.leave();
      }
      if (!parent) {
        const position = stack.after(done, this);
        if (position.visit === this.visit) return;
        position.visit = this.visit;
        if (!stack.top) {
          this.trail?.left.add(done.rule);
          return void frontier.ended.push({ rule: done.rule, stack, isUnsure });
        }
        [done, stack] = [stack.top.call, stack.top.below];
        continue;
      }
      if (parent.max > 1)
        frontier.entries.push({ node: done, stack, isUnsure: isUnsure || parent.max < Infinity });
      if (parent.kind === 'sequence') {
        for (let i = done.index + 1; i < parent.children.length; i++) {
          const node = parent.children[i];
          if (node.kind === 'guard') isUnsure ||= isSemanticGuard(node);
          else if (node.kind !== 'sequence' || node.children.length)
            frontier.entries.push({ node, stack, isUnsure });
          if (!node.isNullable || ++this.steps > this.maxSteps) return;
        }
      }
      done = parent;
    }
  }

  private descend(
    node: GraphNode,
    stack: Stack,
    wasUnsure: boolean,
    wanted: BitSet,
    moves: Map<number, Move>,
    pending: Entry[],
  ): void {
    this.steps++;
    let isUnsure = wasUnsure;
    if (node.terminal) {
      if (!wanted.has(node.terminal.id)) return;
      const position = this.settle(node, stack);
      const move = moves.get(node.terminal.id);
      if (!move) moves.set(node.terminal.id, { positions: [position], isUnsure });
      else {
        if (!move.positions.includes(position)) move.positions.push(position);
        move.isUnsure ||= isUnsure;
        this.steps += move.positions.length >> 3;
      }
    } else if (node.target) {
      if (!this.first.startsWithAny(node, wanted)) return;
      // There is no end to the ways into a left-recursive rule.
      if (this.leftRecursive.has(node.target)) this.steps += this.maxSteps;
      this.trail?.entered.add(node.target);
      pending.push({ node: node.target.body, stack: stack.push(node), isUnsure });
    } else {
      for (const child of node.children) {
        if (child.kind === 'guard') isUnsure ||= node.kind === 'sequence' && isSemanticGuard(child);
        else this.descend(child, stack, isUnsure, wanted, moves, pending);
        if (node.kind === 'sequence' && !child.isNullable) break;
      }
    }
  }

  /** Climbs for as long as nothing is left to do, so that the keywords of one long choice all lead to one position. */
  private settle(from: GraphNode, fromStack: Stack): Position {
    for (let done = from, stack = fromStack; ;) {
      const { parent } = done;
      if (!stack.top && (!parent || (stack.isInside && done === stack.branch.node)))
        return stack.after(done, this);
      if (!parent && stack.top) [done, stack] = [stack.top.call, stack.top.below];
      else if (parent && isFinishedBy(parent, done)) done = parent;
      else return stack.after(done, this);
    }
  }
}

function isFinishedBy(parent: GraphNode, { index }: GraphNode): boolean {
  if (parent.kind !== 'sequence') return parent.max <= 1;
  for (let i = index + 1; i < parent.children.length; i++) {
    if (parent.children[i].expression.kind !== 'action') return false;
  }
  return true;
}

export function shared(a: BitSet, b: BitSet): BitSet {
  const both = a.copy().keepOnly(b);
  both.delete(UNKNOWN.id);
  return both;
}
