import type { Analysis } from '../../analysis/analysis';
import type { GraphNode, GraphRule } from '../../analysis/graph';
import type { Terminal } from '../../analysis/tokens/terminal';
import { canSpell, contextCosts, sentenceCosts } from './costs';
import { pick, type Random } from './random';

export interface Derivation {
  readonly tokens: readonly Terminal[];
  /** The alternatives and loop bodies that it passes through. */
  readonly taken: ReadonlySet<GraphNode>;
}

export interface Wish {
  /** The node that the sentence must pass through. */
  readonly goal: GraphNode;
  /** How many times the way to the goal may go through any caller, and not the cheapest. */
  readonly detours: number;
  /** About how many tokens it may have beyond the fewest. */
  readonly slack: number;
  /** Branches to prefer. */
  readonly isWanted?: (branch: GraphNode) => boolean;
}

/** Each free choice spends slack, even one that adds no token, so that a derivation ends. */
const CHOICE_COST = 0.1;
const STRAY_CHANCE = 0.5;

/** Derives random sentences of one rule. */
export class Deriver {
  private readonly costs: Float64Array;
  private readonly around: Float64Array;

  constructor(
    private readonly analysis: Analysis,
    private readonly start: GraphRule,
    private readonly random: Random,
  ) {
    this.costs = sentenceCosts(analysis);
    this.around = contextCosts(analysis, start);
  }

  /** Whether any sentence that can be written down passes through the node. */
  reaches(node: GraphNode): boolean {
    return this.around[node.id] < Infinity;
  }

  derive({ goal, detours, slack: allowed, isWanted }: Wish): Derivation {
    const { costs, random } = this;
    const way = this.wayTo(goal, detours);
    const tokens: Terminal[] = [];
    const taken = new Set<GraphNode>();
    let slack = allowed;
    const isNew = (branch: GraphNode): boolean => !taken.has(branch) && isWanted?.(branch) === true;
    const choose = (choice: GraphNode): GraphNode => {
      const extra = (branch: GraphNode): number => costs[branch.id] - costs[choice.id];
      const affordable = choice.children.filter((branch) => extra(branch) + CHOICE_COST <= slack);
      let offered = affordable.filter(isNew);
      if (!offered.length && random() < STRAY_CHANCE) offered = affordable;
      if (!offered.length)
        return pick(
          random,
          choice.children.filter((branch) => extra(branch) <= 0),
        );
      const branch = pick(random, offered);
      slack -= extra(branch) + CHOICE_COST;
      return branch;
    };
    const roundsOf = (repeat: GraphNode, least: number): number => {
      const [body] = repeat.children;
      const cost = costs[body.id] + CHOICE_COST;
      let rounds = least;
      for (; rounds < repeat.max && cost <= slack; rounds++, slack -= cost)
        if (!(rounds === 0 && isNew(body)) && random() >= STRAY_CHANCE) break;
      return rounds;
    };

    // `step` is a node's place in the way, or -1 beside it.
    const pending = [{ node: this.start.body, step: way.length - 1 }];
    for (let item = pending.pop(); item; item = pending.pop()) {
      const { node, step } = item;
      const ahead: GraphNode | undefined = way[step - 1];
      if (node.terminal) {
        if (canSpell(this.analysis, node.terminal)) tokens.push(node.terminal);
        continue;
      }
      let parts = node.target ? [node.target.body] : node.children;
      if (node.kind === 'choice') parts = [ahead ?? choose(node)];
      else if (node.kind === 'repeat')
        parts = new Array<GraphNode>(roundsOf(node, Math.max(node.min, ahead ? 1 : 0))).fill(parts[0]);
      if (parts.length && (node.kind === 'choice' || node.kind === 'repeat')) taken.add(parts[0]);
      const onWay = ahead ? parts.lastIndexOf(ahead) : -1;
      for (let i = parts.length - 1; i >= 0; i--)
        pending.push({ node: parts[i], step: i === onWay ? step - 1 : -1 });
    }
    return { tokens, taken };
  }

  /** The nodes from the goal up to the start rule's body. */
  private wayTo(goal: GraphNode, detours: number): GraphNode[] {
    const { around, random } = this;
    const way = [goal];
    for (let node = goal, left = detours; node !== this.start.body; way.push(node)) {
      if (node.parent) {
        node = node.parent;
        continue;
      }
      const callers = node.rule.callers.filter((call) => this.reaches(call));
      const strays = callers.length > 1 && left > 0 && random() < STRAY_CHANCE;
      if (strays) left--;
      node = strays ? pick(random, callers) : callers.reduce((a, b) => (around[b.id] < around[a.id] ? b : a));
    }
    return way;
  }
}
