import type { Expression } from '../../grammar/expression';
import type { Rule } from '../../grammar/grammar';
import { type Analysis, type Fact, reusableFact } from '../analysis';
import { areSame } from '../lists';
import { ruleUses, startRule, type Uses } from '../start';
import { describedBy, type Spelling, spellingOf, spellsWord } from './spelling';
import type { RuleRole } from './terminal';
import { unroll } from './unroll';

/** The lists go by a rule's place in `Uses.names`. */
export interface TokenRules {
  readonly roles: readonly RuleRole[];
  /** The body of each regular or declared token rule, with loops in place of its calls to itself. */
  readonly patterns: readonly (Expression | undefined)[];
  /** The rule matches spaces, and no letters. */
  readonly isBlank: readonly boolean[];
}

/** A textbook's `A = "a" A | "b" A | "c"` is syntax, so recursion must repeat more letters than a loop. */
const LETTERS_IN_A_LOOP = 2;
const LETTERS_IN_RECURSION = 5;
const NAMES_NOTHING = /empty|eps|nothing|none|null|nil|lambda|[ελ]/i;

export function isAllCaps(name: string): boolean {
  return name === name.toUpperCase() && name !== name.toLowerCase();
}

/** Tells the rules that spell words from those that arrange them, in a grammar that has no token sections. */
export const tokenRules: Fact<TokenRules> = (analysis) => versionedTokenRules(analysis).rules;

interface Version {
  readonly uses: Uses;
  readonly start: number | undefined;
  readonly rules: TokenRules;
}

const versionedTokenRules = reusableFact<Version>((analysis, earlier) => {
  const uses = ruleUses(analysis);
  const start = uses.ids.get(startRule(analysis) ?? '');
  const isSame = earlier && earlier.start === start && onlySyntaxChanged(earlier, uses);
  return { uses, start, rules: isSame ? earlier.rules : findRoles(analysis, start) };
});

/** Every rule calls what it did, and those that were edited call one that spells no word. */
function onlySyntaxChanged({ uses: before, rules }: Version, { used, definitions }: Uses): boolean {
  if (before.used !== used) return false;
  const isSyntax = (id: number): boolean =>
    !rules.patterns[id] &&
    !definitions[id].some((rule) => rule.isDeclaredToken) &&
    used[id].some((target) => target !== id && !rules.patterns[target]);
  return definitions.every((now, id) => areSame(now, before.definitions[id]) || isSyntax(id));
}

function findRoles(analysis: Analysis, start: number | undefined): TokenRules {
  const { used, roots } = ruleUses(analysis);
  const { isWord, patterns, isBlank } = findWords(analysis, start);
  const roles = new Array<RuleRole>(used.length).fill('part');
  const pending = roots.map(([first]) => first);
  if (start !== undefined) pending.push(start);
  for (let id; (id = pending.pop()) !== undefined;) {
    if (roles[id] !== 'part') continue;
    roles[id] = isWord[id] ? 'token' : 'syntax';
    if (!isWord[id]) for (const target of used[id]) pending.push(target);
  }
  return { roles, patterns, isBlank };
}

/** How a rule was read while the rules that it calls had these signs. */
interface Reading {
  readonly definitions: readonly Rule[];
  readonly called: readonly (Spelling | undefined)[];
  /** Absent where it calls itself in the middle. */
  readonly regular?: {
    readonly pattern: Expression;
    readonly signs: Spelling;
    readonly spellsWord: boolean;
    /** Its name is in capitals, and it rests on characters. */
    readonly isMarked: boolean;
  };
}

const readings = new WeakMap<Rule, Reading>();

function findWords(
  analysis: Analysis,
  start: number | undefined,
): Omit<TokenRules, 'roles'> & { isWord: Uint8Array } {
  const { names, ids, used, definitions, groups } = ruleUses(analysis);
  const declared = analysis.grammar.rules.filter((rule) => rule.isDeclaredToken);
  const capitalsMarkTokens = start !== undefined && !isAllCaps(names[start]);
  const isWord = new Uint8Array(names.length);
  const patterns = new Array<Expression | undefined>(names.length);
  const isBlank = new Array<boolean>(names.length).fill(false);
  const signs = new Array<Spelling | undefined>(names.length);
  const signsOf = (name: string): Spelling => signs[ids.get(name) ?? -1] ?? describedBy(name);

  for (const group of groups) {
    const id = group[0];
    if (id === start || group.length > 1 || !used[id].every((target) => target === id || signs[target]))
      continue;
    const called = used[id].map((target) => signs[target]);
    const { regular } = readingOf(definitions[id], called, signsOf);
    if (!regular) continue;
    signs[id] = regular.signs;
    isBlank[id] = regular.signs.hasSpace && !regular.signs.hasInk;
    patterns[id] = regular.pattern;
    if (!declared.length && (regular.spellsWord || (capitalsMarkTokens && regular.isMarked))) isWord[id] = 1;
  }
  for (const { name } of declared) {
    const id = ids.get(name) as number;
    patterns[id] ??= wholeBody(definitions[id]);
    if (id !== start) isWord[id] = 1;
  }
  return { isWord, patterns, isBlank };
}

/** In `called`, a call to the rule itself has no signs. */
function readingOf(
  definitions: readonly Rule[],
  called: Reading['called'],
  signsOf: (name: string) => Spelling,
): Reading {
  const known = readings.get(definitions[0]);
  if (known && areSame(known.called, called) && areSame(known.definitions, definitions)) return known;

  const { name } = definitions[0];
  const isRecursive = called.includes(undefined);
  const pattern = isRecursive ? unroll(name, wholeBody(definitions)) : wholeBody(definitions);
  const reading = { definitions, called, regular: pattern && judged(name, pattern, isRecursive, signsOf) };
  readings.set(definitions[0], reading);
  return reading;
}

function judged(
  name: string,
  pattern: Expression,
  isRecursive: boolean,
  signsOf: (name: string) => Spelling,
): Reading['regular'] {
  const signs =
    pattern.kind === 'unknown'
      ? describedBy(name)
      : spellingOf(pattern, signsOf, isRecursive ? LETTERS_IN_RECURSION : LETTERS_IN_A_LOOP);
  const isMarked = isAllCaps(name) && signs.restsOnCharacters && !signs.hasStatement;
  return { pattern, signs, spellsWord: spellsWord(name, pattern, signs), isMarked };
}

function wholeBody(definitions: readonly Rule[]): Expression {
  const { name, body, at } = definitions[0];
  // `unicode_letter = .` leaves its text to the reader.
  const isLeftOpen =
    definitions.length === 1 && body.kind === 'sequence' && !body.items.length && !NAMES_NOTHING.test(name);
  if (isLeftOpen) return { kind: 'unknown', reason: 'prose', text: '', at };
  if (definitions.some((rule) => rule.isBroken)) return { kind: 'unknown', reason: 'error', text: '', at };
  const alternatives = definitions
    .filter((rule, index) => !index || rule.addsAlternatives)
    .map((r) => r.body);
  return alternatives.length > 1 ? { kind: 'choice', alternatives, isOrdered: false, at } : body;
}
