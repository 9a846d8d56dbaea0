import type { Analysis } from '../../analysis/analysis';
import { type GraphNode, ruleGraph } from '../../analysis/graph';
import { isAskedInScan } from './decisions';
import type { Input } from './input';
import { scanLengths } from './scan-lengths';

/** Answers for a semantic lookahead or for JAVACODE. */
export type Oracle = (node: GraphNode, position: number) => boolean;
/** Is told of each terminal that a scan wanted and did not find. */
export type MissListener = (terminal: GraphNode, position: number) => void;

const FAILED = -1;
/** Marks the first round of a `( … )+`, which may not be left out. */
const NEEDED = -1;
/** A Map holds 16 million entries at most. */
const MAX_REMEMBERED = 2_000_000;

/**
 * Looks ahead as a generated parser does: the first alternative that matches wins, a loop takes all it can,
 * and neither is tried again when something after it fails.
 */
export class LookaheadScanner {
  /** Where each rule ended from each position, in scans with no amount. It keeps nested scans linear. */
  private readonly ends = new Map<number, number>();
  private furthestRemembered = 0;
  private readonly ruleCount: number;

  constructor(
    private readonly analysis: Analysis,
    private readonly input: Pick<Input, 'idAt' | 'stepsLeft'>,
    private readonly oracle: Oracle,
    private readonly onMiss?: MissListener,
  ) {
    this.ruleCount = ruleGraph(analysis).rules.length;
  }

  /** To be called when the oracle changes its mind. */
  forget(): void {
    if (this.ends.size) this.ends.clear();
  }

  /** Without `isCutShort` it scans the items that JavaCC leaves out, and needs no pass over the whole grammar. */
  matches(root: GraphNode, start: number, amount: number, isCutShort: boolean = true): boolean {
    if (start > this.furthestRemembered) this.forget();
    const { input } = this;
    const lengths = isCutShort ? scanLengths(this.analysis) : undefined;
    const remembers = amount === Infinity;
    const calls: GraphNode[] = [];
    /** Where each open call, choice and round of a repeat began. */
    const marks: number[] = [];
    let node = root;
    let position = start;
    /** Whether `node` matched; not yet known when it is being entered. */
    let matched: boolean | undefined;

    while (input.stepsLeft-- > 0) {
      const { parent, target } = node;
      if (matched === undefined) {
        if (target) {
          const end = remembers ? this.ends.get(position * this.ruleCount + target.id) : undefined;
          if (end === undefined) {
            calls.push(node);
            marks.push(position);
            node = target.body;
          } else if ((matched = end !== FAILED)) position = end;
        } else if (node.terminal) {
          matched = input.idAt(position) === node.terminal.id;
          if (!matched) this.onMiss?.(node, position);
          else if (++position - start === amount) return true;
        } else if (node.children.length) {
          if (node.kind !== 'sequence') marks.push(node.kind === 'repeat' && node.min ? NEEDED : position);
          node = node.children[0];
        } else if (node.kind === 'unknown') return this.oracle(node, position);
        else matched = !isAskedInScan(node) || this.oracle(node, position);
      } else if (node === root && !calls.length) return matched;
      else if (!parent) {
        const from = marks.pop() as number;
        if (remembers) this.remember(node, from, matched ? position : FAILED);
        node = calls.pop() as GraphNode;
      } else if (parent.kind === 'repeat') {
        const from = marks.pop() as number;
        if (matched && parent.max > 1) {
          // A round that reads nothing would repeat for ever, as it does in the generated parser.
          if (position === from) input.stepsLeft = 0;
          marks.push(position);
          matched = undefined;
          continue;
        }
        if (!matched && from !== NEEDED) [position, matched] = [from, true];
        node = parent;
      } else if (
        matched === (parent.kind === 'sequence') &&
        node.index + 1 < (lengths?.[parent.id] ?? parent.children.length)
      ) {
        if (!matched) position = marks[marks.length - 1];
        node = parent.children[node.index + 1];
        matched = undefined;
      } else {
        if (parent.kind === 'choice') marks.pop();
        node = parent;
      }
    }
    return false;
  }

  private remember({ rule }: GraphNode, from: number, end: number): void {
    if (this.ends.size >= MAX_REMEMBERED) this.forget();
    this.ends.set(from * this.ruleCount + rule.id, end);
    this.furthestRemembered = Math.max(this.furthestRemembered, from);
  }
}
