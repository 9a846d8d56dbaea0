/** Narrowest first. */
export const GAPS = ['none', 'space', 'line', 'newline', 'blank'] as const;
export type GapName = (typeof GAPS)[number];

/** What a run of commands, such as `indent newline`, comes to. */
export interface Commands {
  /** Absent when it only indents or outdents. */
  readonly gap: GapName | undefined;
  /** Indents less outdents. */
  readonly shift: number;
}

export interface RuleLayout {
  readonly group: boolean | undefined;
  readonly between: Commands | undefined;
  readonly before: ReadonlyMap<string, Commands>;
  readonly after: ReadonlyMap<string, Commands>;
}

/** A style sheet, with all that it extends merged in. */
export interface Sheet {
  readonly width: number;
  readonly indent: number;
  readonly default: RuleLayout;
  readonly rules: ReadonlyMap<string, RuleLayout>;
}

export const NO_COMMANDS: Commands = { gap: undefined, shift: 0 };

/** Every indent and outdent counts, and the wider gap wins. */
export function combine(a: Commands, b: Commands = NO_COMMANDS): Commands {
  if (b === NO_COMMANDS) return a;
  const isWider = b.gap && (!a.gap || GAPS.indexOf(b.gap) > GAPS.indexOf(a.gap));
  return { gap: isWider ? b.gap : a.gap, shift: a.shift + b.shift };
}

export function overlay(base: RuleLayout | undefined, top: RuleLayout): RuleLayout {
  return {
    group: top.group ?? base?.group,
    between: top.between ?? base?.between,
    before: new Map([...(base?.before ?? []), ...top.before]),
    after: new Map([...(base?.after ?? []), ...top.after]),
  };
}
