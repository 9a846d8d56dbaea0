import type { Expression } from '../../grammar/expression';
import type { Rule } from '../../grammar/grammar';
import { type Analysis, fact } from '../analysis';
import { components } from '../components';
import { ruleDefinitions } from '../definitions';
import { ruleUses, startRule } from '../start';
import { OPAQUE, type Spelling, spellingOf, spellsWord } from './spelling';
import type { RuleRole } from './terminal';
import { unroll } from './unroll';

export interface TokenRules {
  readonly roles: ReadonlyMap<string, RuleRole>;
  /** The body of each regular or declared token rule, with loops in place of its calls to itself. */
  readonly patterns: ReadonlyMap<string, Expression>;
}

/** A textbook's `A = "a" A | "b" A | "c"` is syntax, so recursion must repeat more letters than a loop. */
const LETTERS_IN_A_LOOP = 2;
const LETTERS_IN_RECURSION = 5;
const NAMES_NOTHING = /empty|eps|nothing|none|null|nil|lambda|[ελ]/i;

export function isAllCaps(name: string): boolean {
  return name === name.toUpperCase() && name !== name.toLowerCase();
}

/** Tells the rules that spell words from those that arrange them, in a grammar that has no token sections. */
export const tokenRules = fact((analysis): TokenRules => {
  const { names, used } = ruleUses(analysis);
  const groups = components(names.length, (id) => used[id]);
  const { words, patterns } = findWords(analysis, groups);
  const definitions = ruleDefinitions(analysis);
  const builtIn = new Set(analysis.grammar.builtInRules);
  const start = startRule(analysis);

  const roles = new Map<string, RuleRole>();
  const isCalled = new Uint8Array(names.length);
  const isCalledBySyntax = new Uint8Array(names.length);
  for (const group of groups.toReversed()) {
    const isRoot = group.every(
      (id) => !isCalled[id] && !builtIn.has(definitions.get(names[id])?.[0] as Rule),
    );
    const members = new Set(group);
    const exposed = new Set(
      group.filter((id, index) => isCalledBySyntax[id] || names[id] === start || (isRoot && index === 0)),
    );
    for (const id of exposed) {
      const isWord = words.has(names[id]);
      roles.set(names[id], isWord ? 'token' : 'syntax');
      if (isWord) continue;
      for (const target of used[id]) {
        if (members.has(target)) exposed.add(target);
        isCalledBySyntax[target] = 1;
      }
    }
    for (const id of group) {
      if (!exposed.has(id)) roles.set(names[id], 'part');
      for (const target of used[id]) isCalled[target] = 1;
    }
  }
  return { roles, patterns };
});

/** By a rule's body, how it was read while the rules that it calls had these signs. */
const readings = new WeakMap<
  Expression,
  { called: readonly Spelling[]; pattern: Expression; own: Spelling }
>();

/** `groups` has each rule after those that it calls. */
function findWords(
  analysis: Analysis,
  groups: readonly (readonly number[])[],
): { words: Set<string>; patterns: Map<string, Expression> } {
  const { names, used } = ruleUses(analysis);
  const definitions = ruleDefinitions(analysis);
  const start = startRule(analysis);
  const declared = analysis.grammar.rules.filter((rule) => rule.isDeclaredToken).map(({ name }) => name);
  const words = new Set(declared);
  const capitalsMarkTokens = analysis.grammar.rules.some(({ name }) => name === start && !isAllCaps(name));
  const patterns = new Map<string, Expression>();
  const signs = new Map<string, Spelling>();
  const signsOf = (name: string): Spelling => signs.get(name) ?? OPAQUE;

  for (const [id, ...others] of groups) {
    const name = names[id];
    const isRegular = (target: number): boolean => target === id || signs.has(names[target]);
    if (name === start || others.length || !used[id].every(isRegular)) continue;
    const body = wholeBody(definitions.get(name) as Rule[]);
    const called = used[id].filter((target) => target !== id).map((target) => signsOf(names[target]));
    let reading = readings.get(body);
    if (
      reading?.called.length !== called.length ||
      called.some((each, index) => each !== reading?.called[index])
    ) {
      const isRecursive = called.length < used[id].length;
      const pattern = isRecursive ? unroll(name, body) : body;
      if (!pattern) continue;
      const own = spellingOf(pattern, signsOf, isRecursive ? LETTERS_IN_RECURSION : LETTERS_IN_A_LOOP);
      readings.set(body, (reading = { called, pattern, own }));
    }
    const { pattern, own } = reading;
    signs.set(name, own);
    patterns.set(name, pattern);
    const isMarked = capitalsMarkTokens && isAllCaps(name) && own.restsOnCharacters && !own.hasStatement;
    if (!declared.length && (isMarked || spellsWord(pattern, own))) words.add(name);
  }
  for (const name of declared) {
    if (!patterns.has(name)) patterns.set(name, wholeBody(definitions.get(name) as Rule[]));
  }
  words.delete(start as string);
  return { words, patterns };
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
