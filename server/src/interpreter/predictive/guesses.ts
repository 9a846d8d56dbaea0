import type { GraphNode } from '../../analysis/graph';

/** The guesses in the scans of one decision are revised this often at most, as most of them change nothing. */
const MAX_SCAN_REVISIONS = 8;

interface Guess<Place> {
  readonly key: number;
  readonly place: Place;
  /** For a guess made in a scan, the decision that it served. */
  readonly decision: string | undefined;
}

/**
 * The outcomes assumed for semantic lookaheads, which are never run. Each is true at first. When the parser
 * fails, it goes back to where it made the latest guess that is still true, and takes that one to be false.
 */
export class Guesses<Place> {
  /** How often any has been asked for. */
  uses = 0;
  private readonly values = new Map<number, boolean>();
  private readonly trail: Guess<Place>[] = [];
  private readonly revisions = new Map<string, number>();

  /** `here` gives the parser's place, and `nameOf` the same text for places from which it would go on alike. */
  constructor(
    private readonly nodeCount: number,
    private readonly here: () => Place,
    private readonly nameOf: (place: Place) => string,
  ) {}

  holds(condition: GraphNode, position: number, isInScan: boolean): boolean {
    const key = (position * this.nodeCount + condition.id) * 2 + Number(isInScan);
    this.uses++;
    if (!this.values.has(key)) {
      const place = this.here();
      this.values.set(key, true);
      this.trail.push({ key, place, decision: isInScan ? this.nameOf(place) : undefined });
    }
    return this.values.get(key) as boolean;
  }

  /** Where to go on from, unless every guess has been tried both ways. */
  revise(): Place | undefined {
    for (let last = this.trail.at(-1); last; last = this.trail.at(-1)) {
      if (this.values.get(last.key) && this.mayRevise(last)) {
        this.values.set(last.key, false);
        return last.place;
      }
      this.values.delete(last.key);
      this.trail.pop();
    }
    return undefined;
  }

  private mayRevise({ decision }: Guess<Place>): boolean {
    if (decision === undefined) return true;
    const count = (this.revisions.get(decision) ?? 0) + 1;
    this.revisions.set(decision, count);
    return count <= MAX_SCAN_REVISIONS;
  }
}
