import type { Span } from '../syntax/tree';
import type { Expression } from './expression';

/** What every notation lowers to. Rules and tokens keep their identity while their declaration is reused. */
export interface Grammar {
  readonly semantics: Semantics;
  /** Each definition in source order, repeated names too. */
  readonly rules: readonly Rule[];
  /** By priority, which for JavaCC is source order. Empty where the lexer is inferred. */
  readonly tokens: readonly TokenDefinition[];
  /** Definitions that the notation supplies, such as ABNF's core rules. Their spans are in no file. */
  readonly builtInRules: readonly Rule[];
  readonly options: readonly Option[];
  /** Faults that only the notation can see, besides the syntax faults of its declarations. */
  readonly faults: readonly Fault[];
  /** The names in embedded code, and in text that a syntax error kept from being read. */
  readonly mentions: readonly Mentions[];
  /** Set for a template or another tool's file: it keeps its outline, gets this one notice, and is never formatted. */
  readonly notice?: Fault;
  /** The start rule, where the file names one. */
  readonly start?: string;
  /** Definitions that a later one of the same name replaces. They are not in `rules` and `tokens`. */
  readonly overridden?: Pick<Grammar, 'rules' | 'tokens'>;
  /** The names that stand outside any expression, such as those of the tokens that a rule switches off. */
  readonly otherUses?: readonly NameUse[];
}

export interface NameUse extends Name {
  readonly to: 'rule' | 'token' | 'state';
  /** To name a default lexical state makes it exist. */
  readonly defines?: boolean;
}

/** How the notation's tool runs a grammar. The analysis asks this, never which notation it is. */
export interface Semantics {
  /**
   * `predictive`: JavaCC, which takes the first alternative that its lookahead allows, and warns of conflicts.
   * `first-fit`: the same by design, with no warning. `general`: every derivation counts.
   */
  readonly decisions: 'predictive' | 'first-fit' | 'general';
  /** `declared` in token sections, `inferred` from the rules that spell words, or `external` (USER_TOKEN_MANAGER). */
  readonly lexer: 'declared' | 'inferred' | 'external';
  /** The tokens that a decision sees by default. In a general grammar: the k of LL(k), or 0 for none. */
  readonly lookahead: number;
  /** Every token ignores case. */
  readonly ignoresCase: boolean;
  readonly maxCodePoint: number;
  /** JavaCC's FORCE_LA_CHECK, CHOICE_AMBIGUITY_CHECK, OTHER_AMBIGUITY_CHECK and SANITY_CHECK. */
  readonly forcesLookaheadCheck: boolean;
  readonly choiceCheckDepth: number;
  readonly loopCheckDepth: number;
  readonly checksSanity: boolean;
  /** The lexical state that the lexer starts in, where that is not DEFAULT. */
  readonly initialState?: string;
  /** A string in a rule means any declared string that matches it, even one that ignores case. */
  readonly sharesStrings?: boolean;
  /** A `first-fit` scan tries the next alternative even after one has passed its own lookahead. */
  readonly scansBacktrack?: boolean;
}

export interface Name {
  readonly name: string;
  readonly nameAt: Span;
}

export interface Rule extends Name {
  /** The whole definition. */
  readonly at: Span;
  /** Unknown for JAVACODE. After a syntax error it holds what could be read, for navigation only. */
  readonly body: Expression;
  /** A syntax error hides its meaning. Broken Java in a well-closed action does not. */
  readonly isBroken: boolean;
  /** A repeated head adds alternatives here, and is no duplicate. */
  readonly addsAlternatives?: boolean;
  /** The file says that this rule is a token. */
  readonly isDeclaredToken?: boolean;
  readonly signature?: Signature;
  /** It has parameters, a result, local declarations or a tree node, which a rewrite must not drop. */
  readonly carriesCode?: boolean;
  /** The comment above it, without the comment marks. */
  readonly documentation?: string;
}

export interface Signature {
  readonly result: string;
  readonly parameters: readonly string[];
}

export const DEFAULT_STATE = 'DEFAULT';

export interface TokenSection {
  readonly kind: 'token' | 'skip' | 'more' | 'special';
  readonly at: Span;
  readonly keywordAt: Span;
  /** As written: none means DEFAULT, and `all` is `<*>`. */
  readonly states: readonly Name[] | 'all';
  readonly ignoresCase: boolean;
}

export interface TokenDefinition {
  readonly name?: string;
  /** The name, or the pattern of a token without one. */
  readonly nameAt: Span;
  /** From the pattern's `<` to the end of its action and next state. */
  readonly at: Span;
  readonly pattern: Expression;
  /** Absent for a string or pattern written in a rule, which is a plain token of the default state. */
  readonly section?: TokenSection;
  /** The Literal or InlineToken in a rule that this stands for. Each occurrence has its own definition. */
  readonly use?: Expression;
  readonly isPrivate: boolean;
  readonly nextState?: Name;
  readonly actionAt?: Span;
  /** The state that it is in when its section names none, where that is not DEFAULT. */
  readonly impliedState?: string;
  /** The lexer never gives it: the parser takes any token with its text for it. */
  readonly isContextual?: boolean;
  /** It ends at its first match, not its longest. */
  readonly isLazy?: boolean;
  /** Set where the parser may switch it on and off: how it starts. */
  readonly activation?: 'on' | 'off';
  readonly isBroken: boolean;
  readonly documentation?: string;
}

export interface Option extends Name {
  readonly at: Span;
  readonly value: string | number | boolean | undefined;
}

export interface Place {
  readonly at: Span;
  readonly message: string;
}

export interface Edit {
  readonly at: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Fault extends Place {
  readonly code:
    | 'syntax-error'
    | 'template'
    | 'foreign-notation'
    | 'invalid-option'
    | 'invalid-declaration'
    | 'invalid-token'
    | 'misplaced-lookahead'
    | 'limit';
  /** Where the tool is milder or sterner with this fault than with others of its code. */
  readonly severity?: 'error' | 'warning' | 'info';
  readonly related?: readonly Place[];
  readonly fix?: Fix;
}

export interface Mention {
  readonly at: Span;
  /** `Name(`; the argument of `SwitchTo`; after a dot; any other word in code; a word in unread text. */
  readonly use: 'call' | 'switch' | 'member' | 'word' | 'unread';
}

/** The mentions in one declaration. They may be worked out on first use. */
export interface Mentions {
  of(name: string): readonly Mention[];
}

export function mentionsOf(grammar: Grammar, name: string): Mention[] {
  return grammar.mentions.flatMap((mentions) => mentions.of(name));
}

/** Every definition that is written, those that count first. */
export function withOverridden({ rules, tokens, overridden }: Grammar): Pick<Grammar, 'rules' | 'tokens'> {
  return overridden
    ? { rules: [...rules, ...overridden.rules], tokens: [...tokens, ...overridden.tokens] }
    : { rules, tokens };
}

export function initialStateOf({ semantics }: Grammar): string {
  return semantics.initialState ?? DEFAULT_STATE;
}
