import { distance } from 'fastest-levenshtein';
import { fact, reusableFact } from '../analysis/analysis';
import { ruleDefinitions } from '../analysis/definitions';
import { ruleUses, type Uses } from '../analysis/start';
import { terminals } from '../analysis/tokens/terminals';
import { isAllCaps } from '../analysis/tokens/token-rules';
import { isInUnreadText } from '../analysis/tokens/uses';
import type { Reference } from '../grammar/expression';
import { type Mention, mentionsOf } from '../grammar/grammar';
import { tokensOf } from '../syntax/tree';
import type { Document } from '../workspace/document';
import type { Check, Finding } from './check';
import { didYouMean, shownName, Speller } from './wording';

const MAX_RELATED = 20;

interface Nearest {
  readonly ids: Uses['ids'];
  readonly byName: ReadonlyMap<string, string | undefined>;
}

/** The defined name nearest to each undefined one. Answers hold for as long as the defined names do. */
const nearestNames = reusableFact<Nearest>((analysis, earlier) => {
  const { ids, names, missing } = ruleUses(analysis);
  const known = earlier?.ids === ids ? earlier.byName : undefined;
  const byName = new Map<string, string | undefined>();
  let speller: Speller | undefined;
  for (const calls of missing) {
    for (const { name } of calls)
      byName.set(name, known?.has(name) ? known.get(name) : (speller ??= new Speller(names)).nearest(name));
  }
  return { ids, byName };
});

export const undefinedRule: Check = function* (document) {
  const { grammar, analysis, settings } = document;
  const usesByName = new Map<string, Reference[]>();
  for (const calls of ruleUses(analysis).missing) {
    for (const use of calls) if (!usesByName.get(use.name)?.push(use)) usesByName.set(use.name, [use]);
  }
  if (!usesByName.size) return;

  const isInferred = grammar.semantics.lexer === 'inferred';
  const conventions = isInferred ? tokenConventions(document, [...usesByName.keys()]) : [];
  for (const [name, uses] of usesByName) {
    if (settings.externals.includes(name)) continue;
    // Its definition may be in the text that a syntax error swallowed.
    if (isInUnreadText(grammar, name)) continue;
    const nearest = nearestNames(analysis).byName.get(name);
    const near = nearest && (!isInferred || isLikelyMeant(document, name, nearest)) ? nearest : undefined;
    if (isInferred && isLexerToken(document, name, near, conventions)) yield externalToken(uses[0]);
    else if (near || !isInferred) for (const use of uses) yield undefinedUse(document, use, near);
    else yield missingRule(document, uses);
  }
};

/** The rules that a misspelt name most likely means. */
export function meantRules({ analysis }: Document): ReadonlySet<string | undefined> {
  return new Set(nearestNames(analysis).byName.values());
}

/** The rules that nothing uses, but for the file's first: a slip in their callers would explain that. */
const orphans = fact((analysis): ReadonlySet<string> => {
  const { names, roots } = ruleUses(analysis);
  return new Set(roots.filter((group) => group.length === 1 && group[0] > 0).map(([id]) => names[id]));
});

function isOrphan({ analysis }: Document, name: string): boolean {
  return orphans(analysis).has(name);
}

/** A specification leaves many names undefined on purpose, so a name that is merely alike is not offered. */
function isLikelyMeant(document: Document, name: string, near: string): boolean {
  const fold = (each: string): string => each.toLowerCase().replace(/[\s_-]/g, '');
  if (fold(name) === fold(near) || near.startsWith(name)) return true;
  if (name.replace(/\D/g, '') !== near.replace(/\D/g, '')) return false;
  if (isOrphan(document, near)) return true;
  const slips = distance(name, near);
  return slips < 2 || (slips === 2 && name.length === near.length && isRearranged(name, near));
}

const PREFIXED_CAPITALS = /^[a-z]{1,2}_?[A-Z][A-Z\d_]+$/;
const CAPITALIZED = /^\p{Lu}/u;
const PLAIN_WORD = /^\p{Ll}+$/u;
/** So many undefined names of one kind are no accident. */
const LEAST_IN_A_CONVENTION = 4;
const LEAST_BARE_KEYWORDS = 15;

/** How this file, besides capitals, sets its lexer's tokens apart from its rules. */
function tokenConventions({ analysis }: Document, undefinedNames: readonly string[]): RegExp[] {
  const { names } = ruleUses(analysis);
  const countOf = (pattern: RegExp): number =>
    undefinedNames.filter((name) => pattern.test(name) && !isAllCaps(name)).length;
  const conventions = [PREFIXED_CAPITALS, CAPITALIZED].filter(
    (pattern) => countOf(pattern) >= LEAST_IN_A_CONVENTION && !names.some((name) => pattern.test(name)),
  );
  const words = countOf(PLAIN_WORD);
  const quotedKeywords = (): number =>
    terminals(analysis).all.filter(({ text = '' }) => /^\p{L}{2}/u.test(text)).length;
  const hasBareKeywords = words >= LEAST_BARE_KEYWORDS && quotedKeywords() * 4 < words;
  return hasBareKeywords ? [...conventions, PLAIN_WORD] : conventions;
}

function isLexerToken(
  document: Document,
  name: string,
  near: string | undefined,
  conventions: readonly RegExp[],
): boolean {
  // A directive such as `%token` declares it.
  const { grammar } = document;
  const isDeclared = name !== grammar.start && mentionsOf(grammar, name).some(isInDirective);
  if (isDeclared) return !near || !isOrphan(document, near);
  if (!isAllCaps(name) && !conventions.some((pattern) => pattern.test(name))) return false;
  if (near === undefined) return true;
  // IF beside a rule `if`, or INT beside HINT, is a token. It is a slip when it leaves the near rule unused.
  return !isOrphan(document, near) && !(isAllCaps(near) && name.length > 5 && isRearranged(name, near));
}

function isInDirective({ at }: Mention): boolean {
  return /^[%@]/.test(tokensOf(at.declaration.node)[0].text);
}

/** One has the other's letters but for a single one, and does not merely add a prefix or suffix to it. */
function isRearranged(a: string, b: string): boolean {
  const [short, long] = a.length <= b.length ? [a, b] : [b, a];
  if (long.length - short.length > 1 || long.includes(short)) return false;
  const spare = [...long];
  return [...short].every((letter) => spare.includes(letter) && spare.splice(spare.indexOf(letter), 1));
}

function externalToken({ name, nameAt }: Reference): Finding {
  return {
    code: 'external-token',
    at: nameAt,
    message: `${name} is not defined here, so it is taken as a lexer's token.`,
  };
}

/** A specification that leaves a name to prose may use it a hundred times, and that is one fault. */
function missingRule(document: Document, [first, ...others]: readonly Reference[]): Finding {
  const related = others
    .slice(0, MAX_RELATED)
    .map(({ nameAt }) => ({ at: nameAt, message: 'Also used here' }));
  return { ...undefinedUse(document, first, undefined), related };
}

function undefinedUse(document: Document, { name, nameAt }: Reference, near: string | undefined): Finding {
  const isToken = document.grammar.tokens.some((token) => token.name === name);
  const [meant] = ruleDefinitions(document.analysis).get(near ?? '') ?? [];
  const advice = isToken
    ? ` There is a token of that name: write <${name}>.`
    : didYouMean(near && shownName(near));
  return {
    code: 'undefined-rule',
    at: nameAt,
    message: `No rule is named ${shownName(name)}.${advice}`,
    related: meant && !isToken ? [{ at: meant.nameAt, message: `${meant.name} is defined here` }] : [],
  };
}
