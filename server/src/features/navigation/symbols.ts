import { type Expression, type Literal, referencesIn, walk } from '../../grammar/expression';
import {
  DEFAULT_STATE,
  type Grammar,
  initialStateOf,
  type Name,
  type Rule,
  type TokenDefinition,
  withOverridden,
} from '../../grammar/grammar';
import type { Declaration, Span } from '../../syntax/tree';
import { cached } from './collections';

/** A `string` is a token that has no name, and goes by its text. */
export type SymbolKind = 'rule' | 'token' | 'state' | 'string';

/** A rule, token or lexical state, defined or only used. */
export interface GrammarSymbol {
  readonly kind: SymbolKind;
  readonly name: string;
  /** Those in the grammar proper: see references.ts for those in code. */
  readonly occurrences: Occurrence[];
  readonly rules: Rule[];
  readonly tokens: TokenDefinition[];
}

export interface Occurrence {
  readonly symbol: GrammarSymbol;
  readonly at: Span;
  /** A `spelling` is a string that stands for the token. */
  readonly role: 'definition' | 'use' | 'spelling';
}

/** Who is who in a grammar. It is made from the model alone, so it waits for no analysis. */
class SymbolTable {
  private readonly byKind = {
    rule: new Map<string, GrammarSymbol>(),
    token: new Map<string, GrammarSymbol>(),
    state: new Map<string, GrammarSymbol>(),
    string: new Map<string, GrammarSymbol>(),
  };
  private readonly byDeclaration = new Map<Declaration, Occurrence[]>();
  private readonly bySpelling = new Map<string, GrammarSymbol>();
  private readonly byCaselessSpelling = new Map<string, GrammarSymbol>();

  constructor(private readonly grammar: Grammar) {
    const { rules, tokens } = withOverridden(grammar);
    for (const rule of rules) this.note('rule', rule, 'definition').rules.push(rule);
    for (const rule of grammar.builtInRules) {
      if (!this.find('rule', rule.name)) this.intern('rule', rule.name).rules.push(rule);
    }
    if (grammar.semantics.lexer !== 'inferred') this.intern('state', initialStateOf(grammar));
    for (const section of new Set(tokens.map((token) => token.section))) {
      if (!section || section.states === 'all') continue;
      for (const state of section.states) this.note('state', state, 'definition');
    }
    for (const token of tokens) if (!isBareString(token)) this.noteToken(token);
    for (const token of tokens) if (isBareString(token)) this.noteString(token);
    for (const { body } of rules) this.noteReferences(body);
    for (const use of grammar.otherUses ?? []) this.note(use.to, use, use.defines ? 'definition' : 'use');
    if (grammar.semantics.lexer === 'inferred') this.noteTerminals();
  }

  find(kind: SymbolKind, name: string): GrammarSymbol | undefined {
    return this.byKind[kind].get(name);
  }

  all(kind: SymbolKind): GrammarSymbol[] {
    return [...this.byKind[kind].values()];
  }

  /** Those that have a definition. */
  defined(kind: SymbolKind): GrammarSymbol[] {
    return this.all(kind).filter(isDefined);
  }

  /** In no particular order. */
  occurrencesIn(declaration: Declaration): readonly Occurrence[] {
    return this.byDeclaration.get(declaration) ?? [];
  }

  private intern(kind: SymbolKind, name: string): GrammarSymbol {
    let symbol = this.find(kind, name);
    if (!symbol)
      this.byKind[kind].set(name, (symbol = { kind, name, occurrences: [], rules: [], tokens: [] }));
    return symbol;
  }

  private note(kind: SymbolKind, { name, nameAt }: Name, role: Occurrence['role']): GrammarSymbol {
    return this.add(this.intern(kind, name), nameAt, role);
  }

  private add(symbol: GrammarSymbol, at: Span, role: Occurrence['role']): GrammarSymbol {
    const occurrence = { symbol, at, role };
    symbol.occurrences.push(occurrence);
    if (!this.byDeclaration.get(at.declaration)?.push(occurrence)) {
      this.byDeclaration.set(at.declaration, [occurrence]);
    }
    return symbol;
  }

  private noteReferences(expression: Expression): void {
    for (const reference of referencesIn(expression)) this.note(reference.to, reference, 'use');
  }

  private noteToken(token: TokenDefinition): void {
    const { name, nameAt, pattern, nextState, section } = token;
    // A pattern written in a rule is walked with that rule.
    if (!token.use) this.noteReferences(pattern);
    if (nextState) this.note('state', nextState, 'use');
    const text =
      pattern.kind === 'literal' && isVisibleToRules(token, initialStateOf(this.grammar))
        ? pattern.text
        : undefined;
    const key = name ?? text;
    if (key === undefined) return;
    const symbol = this.add(this.intern(name ? 'token' : 'string', key), nameAt, 'definition');
    symbol.tokens.push(token);
    if (text === undefined) return;
    if (!this.bySpelling.has(text)) this.bySpelling.set(text, symbol);
    const ignoresCase = this.grammar.semantics.ignoresCase || section?.ignoresCase;
    if (ignoresCase && !this.byCaselessSpelling.has(text.toLowerCase())) {
      this.byCaselessSpelling.set(text.toLowerCase(), symbol);
    }
  }

  /** A string in a rule stands for the token of that text, and the first one defines it where none does. */
  private noteString(token: StringToken): void {
    const { text } = token.pattern;
    const known = this.bySpelling.get(text) ?? this.byCaselessSpelling.get(text.toLowerCase());
    if (known) this.add(known, token.nameAt, 'spelling');
    else this.noteToken(token);
  }

  /** Without token sections, a rule such as `PLUS = "+"` defines the token of that string. */
  private noteTerminals(): void {
    const { rules } = this.grammar;
    for (const { name, body, isDeclaredToken } of rules) {
      const symbol = this.intern('rule', name);
      const isToken = (isDeclaredToken || /^\p{Lu}[^\p{Ll}]+$/u.test(name)) && symbol.rules.length === 1;
      if (isToken && body.kind === 'literal' && !this.bySpelling.has(body.text))
        this.bySpelling.set(body.text, symbol);
    }
    for (const { body } of rules) {
      for (const literal of literalsIn(body)) {
        const symbol = this.bySpelling.get(literal.text) ?? this.intern('string', literal.text);
        if (symbol.rules[0]?.body !== literal) this.add(symbol, literal.at, 'spelling');
      }
    }
  }
}

const literalsIn = cached((body: Expression): Literal[] => {
  const literals: Literal[] = [];
  // The strings inside a regular expression are no terminals of their own.
  let patternEnd = 0;
  walk(body, (part) => {
    if (part.kind === 'inline-token') patternEnd = Math.max(patternEnd, part.at.end);
    else if (part.kind === 'literal' && part.at.start >= patternEnd) literals.push(part);
  });
  return literals;
});

type StringToken = TokenDefinition & { readonly pattern: { readonly kind: 'literal' } };

function isBareString(token: TokenDefinition): token is StringToken {
  return token.use !== undefined && token.name === undefined && token.pattern.kind === 'literal';
}

function isVisibleToRules({ section, isPrivate }: TokenDefinition, initialState: string): boolean {
  if (!section) return true;
  const { kind, states } = section;
  const isInDefault =
    states === 'all' || states.length === 0 || states.some(({ name }) => name === initialState);
  return kind === 'token' && isInDefault && !isPrivate;
}

export function isDefined({ kind, name, rules, tokens, occurrences }: GrammarSymbol): boolean {
  if (kind !== 'state') return rules.length + tokens.length > 0;
  return name === DEFAULT_STATE || occurrences.some(({ role }) => role === 'definition');
}

export const symbolsOf = cached((grammar: Grammar) => new SymbolTable(grammar));
