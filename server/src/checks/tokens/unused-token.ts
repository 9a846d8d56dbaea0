import { declaredTerminals, reachesParser } from '../../analysis/tokens/declared';
import { shadowedTokens } from '../../analysis/tokens/rivalry';
import { shapeOf } from '../../analysis/tokens/shapes';
import type { Terminal } from '../../analysis/tokens/terminal';
import { isMentioned, tokenUses } from '../../analysis/tokens/uses';
import { textOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { Check } from '../check';
import { Speller } from '../wording';
import { nameOf, placeOf } from './naming';

export const unusedToken: Check = function* (document) {
  const { analysis, grammar } = document;
  if (grammar.semantics.lexer !== 'declared') return;
  const { inRules, inPatterns, undefinedNames } = tokenUses(analysis);
  const unused = declaredTerminals(analysis).all.filter(
    (token) => !inRules.has(token) && !inPatterns.has(token) && needsUse(document, token),
  );
  if (!unused.length) return;
  const speller = new Speller(undefinedNames.length ? unused.flatMap(({ name }) => name ?? []) : []);
  const misspelt = new Set(undefinedNames.map(({ name }) => speller.nearest(name)));
  const brokenText = grammar.rules.flatMap(({ isBroken, at }) => (isBroken ? textOf(at) : [])).join('');

  for (const token of unused) {
    if (token.name !== undefined && misspelt.has(token.name)) continue;
    if (isMentioned(grammar, token.name) || brokenText.includes(token.label)) continue;
    const message = token.definition?.isPrivate
      ? `No token uses ${nameOf(token)}, and a private one matches nothing by itself.`
      : `No rule uses ${nameOf(token)}, so the parser rejects its text, unless Java code reads it.`;
    yield { code: 'unused-token', at: placeOf(token), message };
  }
};

function needsUse({ analysis, grammar }: Document, token: Terminal): boolean {
  const { definition } = token;
  if (!definition?.section || definition.isBroken || declaredTerminals(analysis).repeats.has(definition))
    return false;
  if (definition.isPrivate) return true;
  // A file with no rules is a lexer for code elsewhere. A catch-all turns lexical errors into the parser's.
  if (!reachesParser(definition) || definition.actionAt || !grammar.rules.length) return false;
  return !shadowedTokens(analysis).has(token) && !shapeOf(analysis, token).isCatchAll;
}
