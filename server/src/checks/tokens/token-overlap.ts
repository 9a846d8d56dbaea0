import { type Confusion, confusions } from '../../analysis/tokens/confusions';
import { declaredTerminals } from '../../analysis/tokens/declared';
import { lostChoices } from '../../analysis/tokens/lost-choices';
import { append, type Loss, rivalry, shadowedTokens } from '../../analysis/tokens/rivalry';
import { isSpecialCase, shapeOf } from '../../analysis/tokens/shapes';
import { quote, type Terminal } from '../../analysis/tokens/terminal';
import { isOnlyPart, tokenUses } from '../../analysis/tokens/uses';
import type { TokenDefinition } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import type { Check, Finding } from '../check';
import { list } from '../wording';
import { nameAndLine, nameOf, placeOf, winningPlaces } from './naming';

export const tokenOverlap: Check = (document) =>
  document.grammar.semantics.lexer === 'inferred' ? inRules(document) : inSections(document);

function* inRules(document: Document): Iterable<Finding> {
  const byToken = new Map<Terminal, Confusion[]>();
  for (const confusion of confusions(document.analysis).found) {
    // A notation's own rules are in no file, so the other of the pair is underlined.
    const { earlier, later } = confusion;
    if (document.offsetsOf(placeOf(later))) append(byToken, later, confusion);
    else append(byToken, earlier, { ...confusion, earlier: later, later: earlier });
  }
  for (const [token, all] of byToken) {
    const [{ earlier, text, decision }] = all;
    const more =
      all.length > 1 ? ` It also overlaps ${list(all.slice(1).map((other) => nameOf(other.earlier)))}.` : '';
    yield {
      code: 'token-overlap',
      at: placeOf(token),
      message: `${nameOf(token)} and ${nameOf(earlier)} both match ${quote(text)}, and ${decision.rule.name} allows either at one place.${more}`,
      related: [
        ...all.map((other) => ({
          at: placeOf(other.earlier),
          message: `${nameOf(other.earlier)} also matches ${quote(other.text)}`,
        })),
        { at: decision.expression.at, message: 'Either may come here' },
      ],
    };
  }
}

/** What JavaCC itself warns of comes first, and a token gets one finding. */
function* inSections(document: Document): Iterable<Finding> {
  const { analysis } = document;
  const { clashes, repeats } = declaredTerminals(analysis);
  const done = new Set([
    ...repeats,
    ...Array.from(shadowedTokens(analysis).keys(), (token) => token.definition),
  ]);
  const isFirst = (definition: TokenDefinition | undefined): boolean =>
    !done.has(definition) && !!done.add(definition);

  for (const { kind, definition, text, earlier } of clashes) {
    if (kind !== 'partly-covered' || !isFirst(definition)) continue;
    yield {
      code: 'token-overlap',
      severity: 'warning',
      at: definition.nameAt,
      message: `${definition.name ?? quote(text)} ignores case, but never gets ${earlier.label}: ${nameAndLine(document, earlier)} comes first and takes that spelling.`,
      related: [{ at: placeOf(earlier), message: `${nameOf(earlier)} takes ${earlier.label}` }],
    };
  }
  for (const [token, parts] of lostChoices(analysis)) {
    const winners = parts.filter(({ definition }) => !definition?.isPrivate);
    if (winners.length && isFirst(token.definition)) yield lostChoice(document, token, winners);
  }
  for (const [token, standings] of rivalry(analysis).standings) {
    const losses = new Map<Terminal, Loss>();
    for (const loss of standings.flatMap((standing) => (standing.isShadowed ? [] : standing.losses))) {
      if (!losses.has(loss.winner) && !isDeliberate(document, token, loss.winner))
        losses.set(loss.winner, loss);
    }
    if (losses.size && isFirst(token.definition)) yield lostText(document, token, [...losses.values()]);
  }
  for (const [token, parts] of lostChoices(analysis))
    if (isFirst(token.definition)) yield privateChoice(token, parts);
}

function isDeliberate(document: Document, token: Terminal, winner: Terminal): boolean {
  const { analysis } = document;
  if (haveSameEffect(token.definition as TokenDefinition, winner.definition as TokenDefinition)) return true;
  const [general, special] = [shapeOf(analysis, token), shapeOf(analysis, winner)];
  if (isStrayPart(document, token) || general.isCatchAll) return true;
  if (isStrayPart(document, winner)) return false;
  // Keywords come before identifiers, and so do numbers before a word that may be all digits.
  if (special.isFinite) return !general.isFinite || general.hasWildcard;
  return general.isWordLike && !special.isWordLike && isSpecialCase(analysis, winner, token);
}

/** Two ways to skip text, say. */
function haveSameEffect(a: TokenDefinition, b: TokenDefinition): boolean {
  const kind = a.section?.kind ?? 'token';
  const areAlike = kind === b.section?.kind && a.nextState?.name === b.nextState?.name;
  return kind !== 'token' && areAlike && !a.actionAt && !b.actionAt;
}

/** No rule can take what it matches. */
function isStrayPart({ analysis }: Document, token: Terminal): boolean {
  const isPlain = token.definition?.section?.kind === 'token' && token.text === undefined;
  return isPlain && isOnlyPart(analysis, token);
}

function lostText(document: Document, token: Terminal, losses: readonly Loss[]): Finding {
  const stray = losses.find(({ winner }) => isStrayPart(document, winner));
  const { winner, text } = stray ?? losses[0];
  const others = losses.filter((loss) => loss.winner !== winner).map((loss) => nameOf(loss.winner));
  const more = others.length ? ` It also loses text to ${list(others)}.` : '';
  const advice = stray ? ` No rule uses ${winner.name}: make it private, #${winner.name}.` : '';
  return {
    code: 'token-overlap',
    severity: stray && tokenUses(document.analysis).inRules.has(token) ? 'warning' : undefined,
    at: placeOf(token),
    message: `${nameOf(token)} matches ${quote(text)} but never gets it: ${nameAndLine(document, winner)} comes first and takes it.${advice}${more}`,
    related: winningPlaces(losses),
  };
}

function lostChoice(document: Document, token: Terminal, winners: readonly Terminal[]): Finding {
  const names = list(winners.map((winner) => nameAndLine(document, winner)));
  const reason =
    winners.length > 1 ? 'they are tokens of their own, and come' : 'that is a token of its own, and comes';
  return {
    code: 'token-overlap',
    severity: 'warning',
    at: placeOf(token),
    message: `${nameOf(token)} never gets the text of ${names}: ${reason} first. Make the choice a rule, or its parts private (#).`,
    related: winners.map((winner) => ({
      at: placeOf(winner),
      message: `${nameOf(winner)} takes its own text`,
    })),
  };
}

function privateChoice(token: Terminal, parts: readonly Terminal[]): Finding {
  const names = list(parts.map(nameOf));
  return {
    code: 'token-overlap',
    at: placeOf(token),
    message: `JavaCC warns that ${names} can never be matched as ${nameOf(token)}, but a private token takes no text. To quiet it, define ${names} after ${nameOf(token)}.`,
    related: parts.map((part) => ({
      at: placeOf(part),
      message: `${nameOf(part)} is private, and defined earlier`,
    })),
  };
}
