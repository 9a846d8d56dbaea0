import { fact } from './analysis';
import { type GraphNode, ruleGraph } from './graph';
import { type Terminal, UNKNOWN } from './tokens/terminal';

/** A rule whose shortest sentence is longer than this counts as having none. */
const MAX_LENGTH = 1000;

/** The shortest sentence of each node. A call of a token rule is one token, or none where it can be empty. */
class ShortestSentences {
  private readonly lengths: Float64Array;
  /** For a choice, the alternative that gives its length. */
  private readonly best = new Map<GraphNode, GraphNode>();

  // Knuth's generalisation of Dijkstra's search, with a bucket for each length.
  constructor(nodes: readonly GraphNode[]) {
    this.lengths = new Float64Array(nodes.length).fill(Infinity);
    const partsDone = new Int32Array(nodes.length);
    const sums = new Float64Array(nodes.length);
    const buckets: GraphNode[][] = [];
    const settle = (node: GraphNode, length: number): void => {
      if (length >= this.lengths[node.id] || length > MAX_LENGTH) return;
      this.lengths[node.id] = length;
      (buckets[length] ??= []).push(node);
    };
    for (const node of nodes) {
      if (node.isNullable) settle(node, 0);
      else if (node.terminal || node.kind === 'unknown') settle(node, 1);
    }
    for (let length = 0; length < buckets.length; length++) {
      for (const node of buckets[length] ?? []) {
        const { parent } = node;
        if (!parent) {
          if (!node.isInProbe) for (const call of node.rule.callers) settle(call, length);
        } else if (parent.kind === 'sequence') {
          sums[parent.id] += length;
          if (++partsDone[parent.id] === parent.children.length) settle(parent, sums[parent.id]);
        } else {
          if (parent.kind === 'choice' && !this.best.has(parent)) this.best.set(parent, node);
          settle(parent, length * parent.min);
        }
      }
    }
  }

  /** Infinity where there is no sentence. */
  lengthOf(node: GraphNode): number {
    return this.lengths[node.id];
  }

  of(root: GraphNode): Terminal[] | undefined {
    if (this.lengthOf(root) === Infinity) return undefined;
    const sentence: Terminal[] = [];
    const pending = [root];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (this.lengthOf(node) === 0) continue;
      if (node.terminal || node.kind === 'unknown') sentence.push(node.terminal ?? UNKNOWN);
      else if (node.target) pending.push(node.target.body);
      else if (node.kind === 'sequence') pending.push(...node.children.toReversed());
      else for (let i = 0; i < node.min; i++) pending.push(this.best.get(node) ?? node.children[0]);
    }
    return sentence;
  }
}

export const shortestSentences = fact((analysis) => new ShortestSentences(ruleGraph(analysis).nodes));
