import { declaredTerminals } from '../../analysis/tokens/declared';
import { rivalry, shadowedTokens } from '../../analysis/tokens/rivalry';
import { quote, type Terminal } from '../../analysis/tokens/terminal';
import { isBetterRemoved, isMentioned, tokenUses } from '../../analysis/tokens/uses';
import type { TokenDefinition } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import type { Check, Finding } from '../check';
import { list } from '../wording';
import { nameAndLine, nameOf, placeOf, winningPlaces } from './naming';

export const shadowedToken: Check = function* (document) {
  for (const [token, { state, losses }] of shadowedTokens(document.analysis)) {
    const winners = losses.map(({ winner }) => winner).sort((a, b) => a.id - b.id);
    const { text } = losses.find((loss) => loss.text) ?? losses[0];
    const where = isShadowedEverywhere(document, token) ? '' : ` in state ${state}`;
    const verb = winners.length > 1 ? 'come first and together take' : 'comes first and takes';
    const string = token.name === undefined ? 'it' : token.label;
    const taken = token.text === undefined ? `all of its text, such as ${quote(text)}` : string;
    const names = list(winners.map((winner) => nameAndLine(document, winner)));
    const { advice, severity } = remedy(document, token, winners);
    yield {
      code: 'shadowed-token',
      severity,
      at: placeOf(token),
      message: `${nameOf(token)} never matches${where}: ${names} ${verb} ${taken}.${advice}`,
      related: winningPlaces(losses),
    };
  }
};

function isShadowedEverywhere({ analysis }: Document, token: Terminal): boolean {
  const shadowed = rivalry(analysis)
    .standings.get(token)
    ?.filter(({ isShadowed }) => isShadowed);
  return (
    shadowed?.length === declaredTerminals(analysis).statesOf(token.definition as TokenDefinition).length
  );
}

function remedy(
  { analysis, grammar }: Document,
  token: Terminal,
  [first]: readonly Terminal[],
): { advice: string; severity?: Finding['severity'] } {
  const { inRules, inPatterns } = tokenUses(analysis);
  // JavaCC warns of strings, whatever they are for.
  const harmless = token.text === undefined ? 'info' : undefined;
  if (inPatterns.has(token) && !inRules.has(token))
    return {
      advice: ` If it only spells other tokens, make it private: #${token.name}.`,
      severity: harmless,
    };
  if (!inRules.has(first) && inPatterns.has(first))
    return { advice: ` If ${first.name} only spells other tokens, make it private: #${first.name}.` };
  if (first.definition?.use && first.text !== undefined && token.definition?.section)
    return { advice: ' A string in a rule defines a token, so move this definition above that rule.' };
  if (grammar.semantics.ignoresCase && first.text !== undefined && token.text !== undefined)
    return { advice: ` With IGNORE_CASE the two are the same: write ${first.label} in both places.` };
  if (isMentioned(grammar, token.name) && token.definition?.section)
    return { advice: ' Only code that sets a token’s kind can give it.', severity: harmless };
  if (token.text === undefined || first.text !== undefined) return { advice: '' };
  if (isBetterRemoved(analysis, token, first)) return { advice: ' No rule uses it, so remove it.' };
  const action = token.definition?.section ? 'Move it' : 'Define it in a TOKEN section';
  return { advice: ` ${action} above ${nameOf(first)}.` };
}
