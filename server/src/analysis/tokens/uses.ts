import { type Reference, referencesIn } from '../../grammar/expression';
import { type Grammar, mentionsOf, type Rule, type TokenDefinition } from '../../grammar/grammar';
import { type Analysis, type Fact, reusableFact } from '../analysis';
import { spliceBetween } from '../lists';
import { type DeclaredTerminals, declaredTerminals, reachesParser } from './declared';
import type { Terminal } from './terminal';

interface Faults {
  /** The names that no token has, outside broken text. */
  readonly undefinedNames: Reference[];
  /** Where a rule waits for a token that the parser is never given. */
  readonly misuses: { readonly use: Reference; readonly definition: TokenDefinition }[];
}

/** How a grammar with a declared lexer uses its tokens. */
export interface TokenUses extends Faults {
  /** Broken rules and definitions count. */
  readonly inRules: { has(terminal: Terminal): boolean };
  readonly inPatterns: ReadonlySet<Terminal>;
}

const NO_USES: TokenUses = { inRules: new Set(), inPatterns: new Set(), undefinedNames: [], misuses: [] };

export const tokenUses: Fact<TokenUses> = (analysis) =>
  analysis.grammar.semantics.lexer === 'declared' ? tally(analysis).uses : NO_USES;

/** What the patterns use, which stays as long as the terminals do. */
interface PatternUses {
  readonly declared: DeclaredTerminals;
  readonly inPatterns: ReadonlySet<Terminal>;
  readonly undefinedNames: readonly Reference[];
  /** The names inside a pattern that is written in a rule. */
  readonly nested: ReadonlySet<Reference>;
}

interface Tally {
  readonly grammar: Pick<Grammar, 'rules' | 'tokens'>;
  readonly patterns: PatternUses;
  /** How often the rules use each terminal, by its id. */
  readonly counts: Int32Array;
  readonly faulty: ReadonlyMap<Rule, Faults>;
  readonly uses: TokenUses;
}

/** An edit takes its old rules' uses off the counts, and adds its new ones'. */
const tally = reusableFact<Tally>((analysis, earlier) => {
  const { rules, tokens } = analysis.grammar;
  const declared = declaredTerminals(analysis);
  const known = earlier?.patterns.declared === declared ? earlier : undefined;
  const patterns = known?.patterns ?? usesInPatterns(declared, tokens);
  const counts = known?.counts.slice() ?? new Int32Array(declared.all.length);
  const faulty = new Map(known?.faulty);
  const count = (step: 1 | -1, someTokens: readonly TokenDefinition[], someRules: readonly Rule[]): void => {
    for (const { use } of someTokens) {
      const terminal = use && declared.of(use);
      if (terminal) counts[terminal.id] += step;
    }
    for (const rule of someRules) {
      const faults = countNames(rule, patterns, counts, step);
      if (step > 0 && (faults.undefinedNames.length || faults.misuses.length)) faulty.set(rule, faults);
      else faulty.delete(rule);
    }
  };
  const inTokens = spliceBetween(known?.grammar.tokens ?? [], tokens);
  const inRules = spliceBetween(known?.grammar.rules ?? [], rules);
  count(-1, inTokens.removed, inRules.removed);
  count(1, inTokens.added, inRules.added);

  const faults = faulty.size ? rules.flatMap((rule) => faulty.get(rule) ?? []) : [];
  const uses = {
    inRules: usedBy(counts),
    inPatterns: patterns.inPatterns,
    undefinedNames: [...patterns.undefinedNames, ...faults.flatMap(({ undefinedNames }) => undefinedNames)],
    misuses: faults.flatMap(({ misuses }) => misuses),
  };
  return { grammar: { rules, tokens }, patterns, counts, faulty, uses };
});

// A closure made beside `earlier` would keep every version alive.
function usedBy(counts: Int32Array): TokenUses['inRules'] {
  return { has: ({ id }) => counts[id] > 0 };
}

function usesInPatterns(declared: DeclaredTerminals, tokens: readonly TokenDefinition[]): PatternUses {
  const [inPatterns, nested] = [new Set<Terminal>(), new Set<Reference>()];
  const undefinedNames: Reference[] = [];
  for (const { pattern, use, isBroken } of tokens) {
    if (pattern.kind === 'literal') continue;
    for (const reference of referencesIn(pattern)) {
      const part = declared.named(reference.name);
      if (use) nested.add(reference);
      if (part) inPatterns.add(part);
      else if (!isBroken && !use) undefinedNames.push(reference);
    }
  }
  return { declared, inPatterns, undefinedNames, nested };
}

function countNames(
  { body, isBroken }: Rule,
  { declared, nested }: PatternUses,
  counts: Int32Array,
  step: number,
): Faults {
  const faults: Faults = { undefinedNames: [], misuses: [] };
  for (const use of referencesIn(body)) {
    if (use.to !== 'token') continue;
    const terminal = declared.named(use.name);
    if (!terminal && !isBroken) faults.undefinedNames.push(use);
    if (!terminal || nested.has(use)) continue;
    counts[terminal.id] += step;
    const { definition } = terminal;
    // Where a private token is defined inside a rule, that is the fault.
    if (definition?.section && !isBroken && !reachesParser(definition))
      faults.misuses.push({ use, definition });
  }
  return faults;
}

/** A piece of other tokens, such as DIGIT, that lacks its `#`. In a file with no rules, code elsewhere may want any token. */
export function isOnlyPart(analysis: Analysis, token: Terminal): boolean {
  const { inRules, inPatterns } = tokenUses(analysis);
  const { grammar } = analysis;
  return (
    inPatterns.has(token) &&
    !inRules.has(token) &&
    grammar.rules.length > 0 &&
    !isMentioned(grammar, token.name)
  );
}

/** Put first, this mark would take its text from a token that rules wait for. An unused keyword may be meant to do that. */
export function isBetterRemoved(analysis: Analysis, token: Terminal, winner: Terminal): boolean {
  const { inRules, inPatterns } = tokenUses(analysis);
  const isMark = token.text !== undefined && !/[\p{L}\p{N}]/u.test(token.text);
  return (
    isMark &&
    inRules.has(winner) &&
    !inRules.has(token) &&
    !inPatterns.has(token) &&
    !isMentioned(analysis.grammar, token.name)
  );
}

export function isMentioned(grammar: Grammar, name: string | undefined): boolean {
  return name !== undefined && grammar.mentions.some((mentions) => mentions.of(name).length > 0);
}

/** Its definition may be in text that a syntax error swallowed. */
export function isInUnreadText(grammar: Grammar, name: string): boolean {
  return mentionsOf(grammar, name).some(({ use }) => use === 'unread');
}
