import type { Expression } from '../../grammar/expression';
import { type Analysis, reusableFact } from '../analysis';
import type { BitSet } from '../bit-set';
import { firstSets } from '../first';
import { followSets } from '../follow';
import { type GraphNode, type GraphRule, ruleGraph } from '../graph';
import { leftRecursion } from '../left-recursion';
import type { Terminal } from '../tokens/terminal';
import { terminals } from '../tokens/terminals';
import { Walker } from './walker';

/** What a walk found, as plain data, and what that rests on. */
interface Walk {
  readonly result: unknown;
  readonly steps: number;
  /** The rules that it stood in, and those of them that it left for any caller. */
  readonly entered: ReadonlySet<string>;
  readonly left: ReadonlySet<string>;
}

/** All of a rule that a walk can see. */
interface Outline {
  readonly rule: GraphRule;
  readonly first: BitSet;
  readonly follow: BitSet;
  readonly isLeftRecursive: boolean;
}

interface Journal {
  readonly terminals: readonly Terminal[];
  readonly outlines: ReadonlyMap<string, Outline>;
  readonly walks: Map<Expression, ReadonlyMap<string, Walk>>;
}

/** The walks of this version of the grammar, starting with those of the last that the edits have left true. */
const journalOf = reusableFact<Journal>((analysis, earlier) => {
  const [first, follow, { rules: recursive }] = [
    firstSets(analysis),
    followSets(analysis),
    leftRecursion(analysis),
  ];
  const outlines = new Map<string, Outline>();
  for (const rule of ruleGraph(analysis).rules) {
    outlines.set(rule.name, {
      rule,
      first: first.ofRule(rule),
      follow: follow.ofRule(rule),
      isLeftRecursive: recursive.has(rule),
    });
  }
  const journal: Journal = { terminals: terminals(analysis).all, outlines, walks: new Map() };
  if (!earlier || !isSameNumbering(earlier.terminals, journal.terminals)) return journal;

  const { inside, around } = changesBetween(earlier.outlines, outlines);
  const isTrue = ({ entered, left }: Walk): boolean => isApart(entered, inside) && isApart(left, around);
  for (const [expression, walks] of earlier.walks) {
    const kept = [...walks.values()].every(isTrue)
      ? walks
      : new Map([...walks].filter(([, walk]) => isTrue(walk)));
    if (kept.size) journal.walks.set(expression, kept);
  }
  return journal;
});

function isSameNumbering(before: readonly Terminal[], after: readonly Terminal[]): boolean {
  const isSame = (terminal: Terminal, id: number): boolean =>
    terminal === after[id] ||
    // A string in a rule is a new terminal after each edit there, but the same one to every other rule.
    (terminal.text !== undefined &&
      terminal.text === after[id].text &&
      isInRule(terminal) &&
      isInRule(after[id]));
  return before.length === after.length && before.every(isSame);
}

function isInRule({ name, definition }: Terminal): boolean {
  return name === undefined && definition?.use !== undefined;
}

function isApart(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  const [fewer, more] = a.size < b.size ? [a, b] : [b, a];
  for (const name of fewer) if (more.has(name)) return false;
  return true;
}

/** The rules in which a walk would now go differently, and those after whose end it would. */
function changesBetween(
  before: ReadonlyMap<string, Outline>,
  after: ReadonlyMap<string, Outline>,
): { inside: Set<string>; around: Set<string> } {
  const [inside, around] = [new Set<string>(), new Set<string>()];
  const compare = (name: string): void => {
    const [old, now] = [before.get(name), after.get(name)];
    const isRewritten = !old || !now || !isSameText(old.rule, now.rule);
    const looksOther =
      !old ||
      !now ||
      !old.first.equals(now.first) ||
      old.rule.body.isNullable !== now.rule.body.isNullable ||
      old.isLeftRecursive !== now.isLeftRecursive;
    if (isRewritten) inside.add(name);
    if (!old || !now || !old.follow.equals(now.follow)) around.add(name);
    if (!isRewritten && !looksOther) return;
    for (const { rule } of [old, now].filter((outline) => outline !== undefined)) {
      if (isRewritten) for (const { target } of rule.calls) around.add(target?.name ?? '');
      if (looksOther) for (const call of rule.callers) inside.add(call.rule.name);
    }
  };
  for (const name of after.keys()) compare(name);
  for (const name of before.keys()) if (!after.has(name)) compare(name);
  return { inside, around };
}

function isSameText({ definitions: a }: GraphRule, { definitions: b }: GraphRule): boolean {
  return a.length === b.length && a.every((definition, index) => definition === b[index]);
}

/** What all the walks of one check may take together. */
const MAX_STEPS = 2_000_000;

/** Runs one check's walks under a budget, so that neither one decision nor thousands can hold it up. */
export class Walks {
  private stepsLeft = MAX_STEPS;

  constructor(
    private readonly analysis: Analysis,
    private readonly stepsPerWalk: number,
  ) {}

  /** `question` names all that the answer depends on besides the grammar. The answer must hold nothing of the graph. */
  ask<T>(from: GraphNode, question: string, work: (walker: Walker) => T): T {
    const allowed = Math.min(this.stepsPerWalk, this.stepsLeft);
    const { walks } = journalOf(this.analysis);
    const key = `${question} ${allowed}`;
    let walk = walks.get(from.expression)?.get(key);
    if (!walk) {
      const walker = new Walker(this.analysis, allowed);
      const result = work(walker);
      const [entered, left] = [walker.entered.add(from.rule.name), walker.left.add(from.rule.name)];
      walk = { result, steps: Math.min(walker.steps, allowed), entered, left };
      // An earlier version may share the map, so it is replaced and not changed.
      walks.set(from.expression, new Map(walks.get(from.expression)).set(key, walk));
    }
    this.stepsLeft -= walk.steps;
    return walk.result as T;
  }
}
