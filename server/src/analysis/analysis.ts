import type { Grammar } from '../grammar/grammar';

export interface AnalysisSettings {
  /** The start rule, where the user names one. */
  readonly start?: string;
  /** Names that are defined elsewhere. */
  readonly externals: readonly string[];
}

/** The latest value of each fact that outlives an edit. */
export interface Memory {
  readonly reusable: Map<object, unknown>;
  /** These are changed in place, so only one version has them at a time. */
  readonly revised: Map<object, unknown>;
}

const blank = (): Memory => ({ reusable: new Map(), revised: new Map() });

/** One version of a grammar, with the facts derived from it so far. */
export class Analysis {
  readonly facts = new Map<object, unknown>();

  constructor(
    readonly grammar: Grammar,
    readonly settings: AnalysisSettings,
    public memory = blank(),
  ) {}

  /** For the next version. If this one is asked again, it starts afresh. */
  handOver(): Memory {
    const { memory } = this;
    this.memory = blank();
    this.facts.clear();
    return memory;
  }

  /** For a version that is only tried out, while this one stays in use. */
  lend(): Memory {
    return { reusable: new Map(this.memory.reusable), revised: new Map() };
  }
}

export type Fact<T> = (analysis: Analysis) => T;
type Derive<T> = (analysis: Analysis, earlier: T | undefined) => T;

/** Makes a function of the analysis that is worked out once, on first use. */
export function fact<T>(derive: (analysis: Analysis) => T): Fact<T> {
  return (analysis) => {
    let value = analysis.facts.get(derive) as T;
    if (value === undefined && !analysis.facts.has(derive))
      analysis.facts.set(derive, (value = derive(analysis)));
    return value;
  };
}

/** A fact that is given its value for an earlier version, to keep what the edits since have left true. */
export function reusableFact<T>(derive: Derive<T>): Fact<T> {
  return remembered('reusable', derive);
}

/** A reusable fact that may change its earlier value. */
export function revisedFact<T>(derive: Derive<T>): Fact<T> {
  return remembered('revised', derive);
}

function remembered<T>(kind: keyof Memory, derive: Derive<T>): Fact<T> {
  return fact((analysis) => {
    const memory = analysis.memory[kind];
    const earlier = memory.get(derive) as T | undefined;
    // A failure half way must leave nothing half changed.
    memory.delete(derive);
    const value = derive(analysis, earlier);
    memory.set(derive, value);
    return value;
  });
}

/** A fact that is kept for as long as `basis` gives the same object. */
export function factOn<T>(basis: Fact<object>, derive: Derive<T>): Fact<T> {
  const versioned = reusableFact<{ basis: object; value: T }>((analysis, earlier) =>
    earlier?.basis === basis(analysis)
      ? earlier
      : { basis: basis(analysis), value: derive(analysis, earlier?.value) },
  );
  return (analysis) => versioned(analysis).value;
}
