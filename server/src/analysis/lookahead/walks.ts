import type { Analysis } from '../analysis';
import { followSets } from '../follow';
import { type GraphRule, ruleGraph } from '../graph';
import { leftRecursion } from '../left-recursion';
import { Walker } from './walker';

/** What some walks found, and what that rests on. */
interface Answer {
  readonly result: unknown;
  readonly revision: number;
  readonly stepsPerWalk: number;
  readonly steps: number;
  /** The rules that they stood in, and those that they left for any caller. */
  readonly entered: readonly GraphRule[];
  readonly left: readonly GraphRule[];
}

const answers = new WeakMap<object, Answer>();

/** What all the walks of one check may take together. */
const MAX_STEPS = 2_000_000;

/** Runs one check's walks under a budget, so that neither one decision nor thousands can hold it up. */
export class Walks {
  private stepsLeft = MAX_STEPS;
  private readonly revision: number;

  constructor(
    private readonly analysis: Analysis,
    private readonly stepsPerWalk: number,
  ) {
    this.revision = ruleGraph(analysis).revision;
    // Working these out notes their changes on the rules, which `holds` reads.
    followSets(analysis);
    leftRecursion(analysis);
  }

  /** The answer is kept until a rule that its walks passed changes. A change to the question's own rule makes a new question. */
  answer<T>(question: object, work: (newWalker: () => Walker) => T): T {
    const known = answers.get(question);
    const answer = known && this.holds(known) ? known : this.walk(work);
    if (answer !== known && this.hasRoomFor(answer)) answers.set(question, answer);
    this.stepsLeft -= answer.steps;
    return answer.result as T;
  }

  private holds(answer: Answer): boolean {
    const { entered, left, revision } = answer;
    for (let i = 0; i < entered.length; i++) if (entered[i].insideChangedAt > revision) return false;
    for (let i = 0; i < left.length; i++) if (left[i].outsideChangedAt > revision) return false;
    return answer.stepsPerWalk === this.stepsPerWalk && this.hasRoomFor(answer);
  }

  /** Otherwise the end of the budget may have cut a walk short. */
  private hasRoomFor({ steps }: Answer): boolean {
    return this.stepsLeft - steps >= this.stepsPerWalk;
  }

  private walk(work: (newWalker: () => Walker) => unknown): Answer {
    const { revision, stepsPerWalk } = this;
    const trail = { entered: new Set<GraphRule>(), left: new Set<GraphRule>() };
    const walkers: Walker[] = [];
    const spent = (): number =>
      walkers.reduce((sum, { steps, maxSteps }) => sum + Math.min(steps, maxSteps), 0);
    const result = work(() => {
      const walker = new Walker(this.analysis, Math.min(stepsPerWalk, this.stepsLeft - spent()), trail);
      walkers.push(walker);
      return walker;
    });
    return {
      result,
      revision,
      stepsPerWalk,
      steps: spent(),
      entered: [...trail.entered],
      left: [...trail.left],
    };
  }
}
