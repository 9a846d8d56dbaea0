import type { Analysis } from '../analysis/analysis';
import { type GraphNode, type GraphRule, ruleGraph } from '../analysis/graph';
import type { Terminal } from '../analysis/tokens/terminal';
import type { Tree } from '../interpreter/general/tree';
import { fingerprint } from './fingerprint';
import { walkTree } from './parting';
import { tokensOf, type Witness } from './witness';

/** A node of the rule graph, named so that it can be found again after other rules have changed. */
export interface Address {
  readonly rule: string;
  readonly offset: number;
}

export type Word = Pick<Terminal, 'id' | 'label' | 'name' | 'text'>;

/** A node of a tree. A list of them, outermost and leftmost first, is the tree. */
export interface Phrase {
  readonly kind: 'rule' | 'token' | 'repeat' | 'part';
  readonly rule?: string;
  /** The part of the grammar that matched, as a number that means the same in both trees of a proof. */
  readonly node: number;
  /** The alternative of the rule that matched, from 0. */
  readonly alternative?: number;
  readonly depth: number;
  readonly start: number;
  readonly end: number;
}

/** A sentence, and the two branches of a decision that each lead to a tree of it. */
export interface Fork {
  readonly rule: string;
  readonly words: readonly Word[];
  readonly first: Address;
  /** The later alternative. For a repeat, what reads the next token when it stops. */
  readonly second: Address;
}

/** One cause of ambiguity. It is plain data without positions, so it can cross threads and outlive edits. */
export interface Proof extends Fork {
  readonly trees: readonly [readonly Phrase[], readonly Phrase[]];
  /** The word that comes next where the trees part. */
  readonly position: number;
  /** For a predictive parser: it builds the first tree, or only sets out on it at this decision. */
  readonly parser?: 'takes' | 'prefers';
  /** Other places where the same cause shows. */
  readonly others: readonly Fork[];
  /** The fingerprint of each rule that it rests on. */
  readonly grounds: readonly (readonly [rule: string, fingerprint: string])[];
}

export function proofOf([witness, ...others]: readonly Witness[], parser: Proof['parser']): Proof {
  const rules = new Set<GraphRule>();
  for (const root of [witness, ...others].flatMap(({ trees }) => trees))
    walkTree(root, ({ rule, node }) => rules.add(rule ?? node.target ?? node.rule));
  const [first, second] = witness.trees;
  return {
    ...forkOf(witness),
    trees: [phrasesOf(first), phrasesOf(second)],
    position: witness.position - first.start,
    parser,
    others: others.map(forkOf),
    grounds: [...rules].map((rule) => [rule.name, fingerprint(rule)]),
  };
}

/** None of the rules that the proof rests on has changed its meaning. */
export function stillHolds({ grounds }: Proof, analysis: Analysis): boolean {
  const { byName } = ruleGraph(analysis);
  return grounds.every(([name, print]) => {
    const rule = byName.get(name);
    return rule !== undefined && fingerprint(rule) === print;
  });
}

/** The node at an address of a proof that still holds. */
export function nodeAt({ rule, offset }: Address, analysis: Analysis): GraphNode {
  const { byName, nodes } = ruleGraph(analysis);
  return nodes[(byName.get(rule) as GraphRule).body.id + offset];
}

function addressOf({ id, rule }: GraphNode): Address {
  return { rule: rule.name, offset: id - rule.body.id };
}

function forkOf(witness: Witness): Fork {
  const { rule, first, position, trees } = witness;
  let { second } = witness;
  walkTree(trees[1], ({ node, start, end, children }) => {
    if (start === position && end > start && !children.length) second ??= node;
  });
  return {
    rule: rule.name,
    words: tokensOf(witness).map(({ id, label, name, text }) => ({ id, label, name, text })),
    first: addressOf(first),
    second: addressOf(second ?? first),
  };
}

function phrasesOf(root: Tree): Phrase[] {
  const phrases: Phrase[] = [];
  walkTree(root, ({ rule, node, alternative, children, start, end }, depth) => {
    phrases.push({
      kind: rule
        ? 'rule'
        : node.terminal && !children.length
          ? 'token'
          : node.kind === 'repeat'
            ? 'repeat'
            : 'part',
      rule: rule?.name,
      node: (rule?.body ?? node).id,
      alternative: rule && alternative?.index,
      depth,
      start: start - root.start,
      end: end - root.start,
    });
  });
  return phrases;
}
