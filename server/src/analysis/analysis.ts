import type { Grammar } from '../grammar/grammar';

export interface AnalysisSettings {
  /** The start rule, where the user names one. */
  readonly start?: string;
  /** Names that are defined elsewhere. */
  readonly externals: readonly string[];
}

/** One version of a grammar, with the facts derived from it so far. */
export class Analysis {
  readonly facts = new Map<object, unknown>();
  /** The latest value of each reusable fact, shared by all versions of a document. */
  readonly memory: Map<object, unknown>;

  constructor(
    readonly grammar: Grammar,
    readonly settings: AnalysisSettings,
    earlier?: Analysis,
  ) {
    this.memory = earlier?.memory ?? new Map();
  }
}

export type Fact<T> = (analysis: Analysis) => T;

/** Makes a function of the analysis that is worked out once, on first use. */
export function fact<T>(derive: (analysis: Analysis) => T): Fact<T> {
  return (analysis) => {
    if (!analysis.facts.has(derive)) analysis.facts.set(derive, derive(analysis));
    return analysis.facts.get(derive) as T;
  };
}

/** A fact that is given its value for an earlier version, to keep what the edits since have left true. */
export function reusableFact<T>(derive: (analysis: Analysis, earlier: T | undefined) => T): Fact<T> {
  return fact((analysis) => {
    const value = derive(analysis, analysis.memory.get(derive) as T | undefined);
    analysis.memory.set(derive, value);
    return value;
  });
}
