import type { GraphNode } from '../../analysis/graph';

/**
 * The outcomes assumed for semantic lookaheads, which are never run. Each is true at first. When the parser
 * fails, it goes back to where it made the latest guess that is still true, and takes that one to be false.
 */
export class Guesses<Place> {
  private readonly values = new Map<number, boolean>();
  private readonly trail: { readonly key: number; readonly place: Place }[] = [];

  constructor(
    private readonly nodeCount: number,
    private readonly here: () => Place,
  ) {}

  holds(condition: GraphNode, position: number): boolean {
    const key = position * this.nodeCount + condition.id;
    if (!this.values.has(key)) {
      this.values.set(key, true);
      this.trail.push({ key, place: this.here() });
    }
    return this.values.get(key) as boolean;
  }

  /** Where to go on from, unless every guess has been tried both ways. */
  revise(): Place | undefined {
    for (let last = this.trail.at(-1); last; last = this.trail.at(-1)) {
      if (this.values.get(last.key)) {
        this.values.set(last.key, false);
        return last.place;
      }
      this.values.delete(last.key);
      this.trail.pop();
    }
    return undefined;
  }
}
