import { ruleDefinitions } from '../analysis/definitions';
import { ruleUses } from '../analysis/start';
import { isAllCaps } from '../analysis/tokens/token-rules';
import { isInUnreadText } from '../analysis/tokens/uses';
import { type Reference, referencesIn } from '../grammar/expression';
import type { Document } from '../workspace/document';
import type { Check, Finding } from './check';
import { didYouMean, shownName, Speller } from './wording';

const MAX_RELATED = 20;

export const undefinedRule: Check = function* (document) {
  const { grammar, analysis, settings } = document;
  const defined = ruleDefinitions(analysis);
  const usesByName = new Map<string, Reference[]>();
  for (const { body, isBroken } of grammar.rules) {
    if (isBroken) continue;
    for (const use of referencesIn(body)) {
      if (use.to !== 'rule' || defined.has(use.name)) continue;
      if (!usesByName.get(use.name)?.push(use)) usesByName.set(use.name, [use]);
    }
  }
  if (!usesByName.size) return;

  const speller = new Speller(defined.keys());
  for (const [name, uses] of usesByName) {
    if (settings.externals.includes(name)) continue;
    // Its definition may be in the text that a syntax error swallowed.
    if (isInUnreadText(grammar, name)) continue;
    const near = speller.nearest(name);
    if (isLexerToken(document, name, near)) yield externalToken(uses[0]);
    else if (near || grammar.semantics.lexer !== 'inferred')
      for (const use of uses) yield undefinedUse(document, use, near);
    else yield missingRule(document, uses);
  }
};

function isLexerToken({ grammar, analysis }: Document, name: string, near: string | undefined): boolean {
  if (grammar.semantics.lexer !== 'inferred' || !isAllCaps(name)) return false;
  if (near === undefined) return true;
  // IF beside a rule `if`, or INT beside HINT, is a token. It is a slip when it leaves the near rule unused.
  const { names, roots } = ruleUses(analysis);
  const isOrphan = roots.some(([id, ...others]) => id > 0 && !others.length && names[id] === near);
  return !isOrphan && !(isAllCaps(near) && name.length > 5 && isRearranged(name, near));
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
