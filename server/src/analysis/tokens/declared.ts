import { type Expression, type Literal, referencesIn } from '../../grammar/expression';
import {
  DEFAULT_STATE,
  type Grammar,
  initialStateOf,
  type Name,
  type Semantics,
  type TokenDefinition,
} from '../../grammar/grammar';
import { isSameSemantics } from '../../grammar/same';
import { type Analysis, type Fact, revisedFact } from '../analysis';
import { areSame, spliceBetween } from '../lists';
import { bare, END_OF_INPUT, patternLabel, quote, type Terminal, type Terminals, UNKNOWN } from './terminal';

/** A string that meets an earlier one of the same lexical state, in a way that JavaCC objects to. */
export interface StringClash {
  /**
   * `repeated`: a section defines it again. `covered`: the earlier one ignores case. `partly-covered`: only
   * this one does. `not-a-token`: it is written in a rule, and the earlier one is private or skipped.
   */
  readonly kind: 'repeated' | 'covered' | 'partly-covered' | 'not-a-token';
  readonly definition: TokenDefinition;
  readonly text: string;
  readonly earlier: Terminal;
  readonly state: string;
}

export interface DeclaredTerminals extends Terminals {
  /** Each lexical state, DEFAULT first, with the place where a section first names it. */
  readonly states: ReadonlyMap<string, Name | undefined>;
  /** The first definition of each name. */
  readonly definitions: ReadonlyMap<string, TokenDefinition>;
  readonly clashes: readonly StringClash[];
  /** The definitions that repeat a name or a string. Whatever else is wrong with them may follow from that. */
  readonly repeats: ReadonlySet<TokenDefinition>;
  /** The states that `<*>` stands for: all, or past MAX_SHARED_TOKENS the first of them. */
  readonly everyState: readonly string[];
  statesOf(definition: TokenDefinition): readonly string[];
}

/** Each `<*>` token is worked on once in each state, and this bounds the product. */
export const MAX_SHARED_TOKENS = 200_000;

/** Numbers the tokens as JavaCC does: in source order, a string in a rule reusing an earlier equal one. */
export const declaredTerminals: Fact<DeclaredTerminals> = (analysis) => numbered(analysis).numbering;

interface Version {
  readonly tokens: readonly TokenDefinition[];
  readonly externals: readonly string[];
  readonly numbering: Numbering;
}

/** Most edits leave the terminals as they are, but for the places of strings in rules. Then the numbering stays the same object. */
const numbered = revisedFact<Version>((analysis, earlier) => {
  const { tokens, semantics } = analysis.grammar;
  const { externals } = analysis.settings;
  const isKept =
    earlier &&
    semantics.lexer === 'declared' &&
    isSameSemantics(earlier.numbering.semantics, semantics) &&
    areSame(earlier.externals, externals) &&
    earlier.numbering.absorbs(earlier.tokens, tokens);
  const numbering = isKept ? earlier.numbering : number(analysis, earlier?.numbering.all ?? []);
  return { tokens, externals, numbering };
});

function number({ grammar, settings }: Analysis, earlier: readonly Terminal[]): Numbering {
  const numbering = new Numbering(grammar, earlier);
  for (const definition of grammar.tokens) numbering.add(definition);
  settings.externals.forEach((name) => numbering.addExternal(name));
  if (grammar.semantics.lexer === 'external') {
    for (const { body } of grammar.rules) {
      for (const { name, to } of referencesIn(body)) if (to === 'token') numbering.addExternal(name);
    }
  }
  return numbering;
}

/** The parser can be given it: it is not private, skipped, special or the start of a longer token. */
export function reachesParser({ isPrivate, section }: TokenDefinition): boolean {
  return !isPrivate && (section?.kind ?? 'token') === 'token';
}

type Meeting = { readonly earlier: Terminal; readonly kind?: StringClash['kind'] } | undefined;

const ONLY_DEFAULT = [DEFAULT_STATE];

class Numbering implements DeclaredTerminals {
  readonly semantics: Semantics;
  readonly all = [UNKNOWN, END_OF_INPUT];
  readonly states = new Map<string, Name | undefined>();
  readonly everyState: readonly string[];
  readonly definitions = new Map<string, TokenDefinition>();
  readonly clashes: StringClash[] = [];
  readonly repeats = new Set<TokenDefinition>();
  private readonly byName = new Map<string, Terminal>();
  private readonly byUse = new WeakMap<Expression, Terminal>();
  /** By state, then by the text in capitals. */
  private readonly strings = new Map<string, Map<string, Terminal[]>>();

  /** Terminals that come out as `earlier` has them keep their identity, and so what was derived from them. */
  constructor(
    grammar: Grammar,
    private readonly earlier: readonly Terminal[],
  ) {
    this.semantics = grammar.semantics;
    this.states.set(initialStateOf(grammar), undefined);
    for (const { section, impliedState = DEFAULT_STATE } of grammar.tokens) {
      if (!section?.states.length && !this.states.has(impliedState)) this.states.set(impliedState, undefined);
      if (!section || section.states === 'all') continue;
      for (const state of section.states)
        if (!this.states.has(state.name)) this.states.set(state.name, state);
    }
    for (const state of this.states.keys()) this.strings.set(state, new Map());
    const shared = grammar.tokens.filter(({ section }) => section?.states === 'all').length;
    this.everyState = [...this.states.keys()].slice(0, Math.ceil(MAX_SHARED_TOKENS / shared));
  }

  of(leaf: Expression): Terminal | undefined {
    if (leaf.kind === 'reference') return leaf.to === 'token' ? this.byName.get(leaf.name) : undefined;
    return leaf.kind === 'end' ? END_OF_INPUT : this.byUse.get(leaf);
  }

  named(name: string): Terminal | undefined {
    return this.byName.get(name);
  }

  patternOf(name: string): Expression | undefined {
    return this.byName.get(name)?.pattern;
  }

  roleOf(): 'syntax' {
    return 'syntax';
  }

  statesOf({ section, impliedState }: TokenDefinition): readonly string[] {
    if (section?.states === 'all') return this.everyState;
    if (section?.states.length) return [...new Set(section.states.map(({ name }) => name))];
    return impliedState ? [impliedState] : ONLY_DEFAULT;
  }

  add(definition: TokenDefinition): void {
    const { name, use, isBroken } = definition;
    const pattern = bare(definition.pattern);
    if (pattern.kind === 'end') return;
    const terminal =
      pattern.kind === 'literal' && !isBroken
        ? this.addString(definition, pattern.text)
        : this.create(definition, undefined);
    if (use) this.byUse.set(use, terminal);
    if (name === undefined) return;
    if (this.byName.has(name)) this.repeats.add(definition);
    else {
      this.byName.set(name, terminal);
      this.definitions.set(name, definition);
    }
  }

  /** Takes in another list of definitions, if it differs only in strings of rules and gives the same terminals. */
  absorbs(before: readonly TokenDefinition[], after: readonly TokenDefinition[]): boolean {
    const { start, removed, added } = spliceBetween(before, after);
    if (!removed.length && !added.length) return true;
    const gone = new Set<TokenDefinition | undefined>(removed);
    if (
      ![...removed, ...added].every(isPlainString) ||
      this.clashes.some(({ definition }) => gone.has(definition))
    )
      return false;
    const unchanged = new Set<TokenDefinition | undefined>(after.slice(0, start));
    const orphans = this.all.filter(({ definition }) => gone.has(definition));
    const heirs = new Map<Terminal, TokenDefinition>();
    const isEarlier = (terminal: Terminal): boolean =>
      unchanged.has(terminal.definition) || heirs.has(terminal);
    const terminals: Terminal[] = [];
    for (const definition of added) {
      const { text } = definition.pattern as Literal;
      const variants =
        this.strings.get(definition.impliedState ?? DEFAULT_STATE)?.get(text.toUpperCase()) ?? [];
      const isHeir =
        variants.length === 1 && variants[0] === orphans[heirs.size] && variants[0].text === text;
      if (isHeir) heirs.set(variants[0], definition);
      const met = variants.every(isEarlier) ? this.meet(definition, text, variants) : undefined;
      if (!met || met.kind) return false;
      terminals.push(met.earlier);
    }
    if (heirs.size < orphans.length) return false;
    for (const [terminal, definition] of heirs)
      Object.assign(terminal, { definition, pattern: definition.pattern });
    added.forEach(({ use }, index) => this.byUse.set(use as Expression, terminals[index]));
    return true;
  }

  private meet(definition: TokenDefinition, text: string, variants: readonly Terminal[]): Meeting {
    return (this.semantics.sharesStrings ? share : meet)(definition, text, variants);
  }

  addExternal(name: string): void {
    if (this.byName.has(name)) return;
    const terminal = { id: this.all.length, label: `<${name}>`, name };
    this.all.push(terminal);
    this.byName.set(name, terminal);
  }

  private addString(definition: TokenDefinition, text: string): Terminal {
    const key = text.toUpperCase();
    let terminal: Terminal | undefined;
    for (const state of this.statesOf(definition)) {
      const table = this.strings.get(state) as Map<string, Terminal[]>;
      const variants = table.get(key);
      const met = variants && this.meet(definition, text, variants);
      if (met?.kind) this.clashes.push({ kind: met.kind, definition, text, earlier: met.earlier, state });
      if (met && !definition.section) return met.earlier;
      terminal ??= this.create(definition, text);
      if (!variants) table.set(key, [terminal]);
      else if (!met || met.kind === 'partly-covered') variants.unshift(terminal);
      else this.repeats.add(definition);
    }
    return terminal as Terminal;
  }

  private create(definition: TokenDefinition, text: string | undefined): Terminal {
    const { name, section, isBroken, nameAt } = definition;
    const { semantics } = this;
    const id = this.all.length;
    const ignoresCase = semantics.ignoresCase || (section?.ignoresCase ?? false);
    const pattern = isBroken || semantics.lexer === 'external' ? undefined : definition.pattern;
    let terminal = this.earlier.at(id);
    if (
      terminal?.definition !== definition ||
      terminal.pattern !== pattern ||
      terminal.ignoresCase !== ignoresCase
    ) {
      const label =
        text !== undefined ? quote(text) : name ? `<${name}>` : unnamedLabel(patternLabel(nameAt));
      terminal = { id, label, name, text, ignoresCase, pattern, definition };
    }
    this.all.push(terminal);
    return terminal;
  }
}

function isPlainString({ use, name, isBroken, pattern }: TokenDefinition): boolean {
  return use !== undefined && name === undefined && !isBroken && pattern.kind === 'literal';
}

function unnamedLabel(pattern: string): string {
  return pattern.startsWith('<') ? pattern : `<${pattern}>`;
}

/** Strings in sections never clash here: which of two gets the text is for their rivalry to say. */
function share({ section }: TokenDefinition, text: string, variants: readonly Terminal[]): Meeting {
  const matches = (variant: Terminal): boolean =>
    !variant.definition?.isPrivate && (variant.ignoresCase || variant.text === text);
  const earlier = section ? undefined : variants.findLast(matches);
  return (
    earlier && {
      earlier,
      kind: reachesParser(earlier.definition as TokenDefinition) ? undefined : 'not-a-token',
    }
  );
}

/** Only a section's own IGNORE_CASE counts here: JavaCC leaves the option out of this comparison. */
function meet({ section }: TokenDefinition, text: string, variants: readonly Terminal[]): Meeting {
  const same = variants.find((variant) => variant.text === text);
  const general = (same ? [same] : variants).find(({ definition }) => definition?.section?.ignoresCase);
  if (general) return { earlier: general, kind: 'covered' };
  if (section?.ignoresCase) return { earlier: same ?? variants[0], kind: 'partly-covered' };
  if (!same) return undefined;
  if (section) return { earlier: same, kind: 'repeated' };
  return {
    earlier: same,
    kind: reachesParser(same.definition as TokenDefinition) ? undefined : 'not-a-token',
  };
}
