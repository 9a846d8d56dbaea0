import type { AnalysisSettings } from '../analysis/analysis';
import type { ReadingSettings } from '../notations/notation';

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export interface FormatSettings {
  /** 0 never wraps. */
  readonly width: number;
  readonly indent: number;
  readonly useTabs: boolean;
  /** Absent to keep the file's own. */
  readonly lineEnd?: string;
}

/** What holds for one file, once every source of settings has had its say. */
export interface Settings extends ReadingSettings, AnalysisSettings {
  readonly rules: Readonly<Record<string, Severity | 'off'>>;
  readonly ambiguityEffort: number;
  readonly isExcluded: boolean;
  readonly format: FormatSettings;
  readonly showsReferenceCounts: boolean;
}

/** Settings as users write them: see settings.schema.json. */
export interface Configuration {
  readonly rules?: Settings['rules'];
  readonly notation?: string;
  readonly start?: string;
  readonly externals?: readonly string[];
  readonly lookahead?: number;
  readonly javacc?: { readonly options?: Settings['javaccOptions'] };
  readonly ambiguity?: { readonly effort?: number };
  readonly exclude?: readonly string[];
  readonly format?: Partial<FormatSettings>;
  readonly codeLens?: { readonly references?: boolean };
  readonly overrides?: readonly (Configuration & { readonly files: string | readonly string[] })[];
}

export const DEFAULT_SETTINGS: Settings = {
  rules: {},
  notation: 'auto',
  externals: [],
  lookahead: 0,
  javaccOptions: {},
  ambiguityEffort: 1,
  isExcluded: false,
  format: { width: 100, indent: 2, useTabs: false },
  showsReferenceCounts: false,
};

/** Lays a configuration over settings. `matches` says whether the file is one of some globs. */
export function configure(
  base: Settings,
  configuration: Configuration,
  matches: (globs: readonly string[]) => boolean = () => false,
): Settings {
  const settings: Settings = {
    rules: { ...base.rules, ...configuration.rules },
    notation: configuration.notation ?? base.notation,
    start: configuration.start || base.start,
    externals: [...base.externals, ...(configuration.externals ?? [])],
    lookahead: configuration.lookahead ?? base.lookahead,
    javaccOptions: { ...base.javaccOptions, ...configuration.javacc?.options },
    ambiguityEffort: configuration.ambiguity?.effort ?? base.ambiguityEffort,
    isExcluded: base.isExcluded || matches(configuration.exclude ?? []),
    format: { ...base.format, ...configuration.format },
    showsReferenceCounts: configuration.codeLens?.references ?? base.showsReferenceCounts,
  };
  return (configuration.overrides ?? [])
    .filter(({ files }) => matches([files].flat()))
    .reduce((sum, override) => configure(sum, override, matches), settings);
}
