import { terminals } from '../../analysis/tokens/terminals';
import { isBetterRemoved, isOnlyPart } from '../../analysis/tokens/uses';
import { type Edit, type Place, type TokenDefinition, type TokenSection } from '../../grammar/grammar';
import { type Span, textOf, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import {
  addDeclarationBefore,
  indentAt,
  insertBefore,
  removal,
  surroundings,
  tokenAfter,
  tokenBefore,
} from '../rewriting/text';
import { type Fixer, tokenAt } from './fixer';

/** A token that only spells others was meant to be private, whether it loses or wins. */
export const makePartPrivate: Fixer = function* (document, { at, related = [] }) {
  const places = [at, ...related.map((place) => place.at)];
  const tokens = new Set(places.flatMap((place) => tokenAt(document, place) ?? []));
  const parts = [...tokens].filter((token) => isPart(document, token));
  for (const { name, nameAt } of parts.slice(0, 2))
    yield { title: `Make ${name} private`, edits: [insertBefore(nameAt, '#')] };
};

function isPart({ analysis }: Document, token: TokenDefinition): boolean {
  const terminal = token.name && token.section?.kind === 'token' && terminals(analysis).named(token.name);
  return !!terminal && !token.actionAt && !token.nextState && isOnlyPart(analysis, terminal);
}

export const moveTokenFirst: Fixer = function* (document, { at, related = [] }) {
  const token = tokenAt(document, at);
  // First in the order, a part would take the text of the tokens that it spells.
  if (!token || isPart(document, token)) return;
  const winner = winnerOver(document, token, related);
  if (!winner || isIdle(document, token, winner) || (token.use && token.use.kind !== 'literal')) return;
  const title = `Move ${token.name ?? textOf(token.at)} before ${winner.name ?? textOf(winner.at)}`;
  const { text, edits } = token.section
    ? takeOut(document, token, token.section)
    : { text: textOf(token.at), edits: [] };
  const isNeighbourly =
    token.section && winner.section && headerOf(token.section) === headerOf(winner.section);
  const hasComment = text !== textOf(token.at);
  if (isNeighbourly) {
    const isOnOwnLine = /^\s*\|?\s*$/.test(surroundings(document, winner.at).before);
    const gap = isOnOwnLine || hasComment ? `\n${barIndent(document, winner.at)}` : ' ';
    yield { title, edits: [insertBefore(winner.at, `${text}${gap}| `), ...edits] };
  } else {
    const section = `${token.section ? headerOf(token.section) : 'TOKEN :'} {\n  ${text}\n}`;
    yield { title, edits: [addDeclarationBefore(document, winner.at, section), ...edits] };
  }
};

function winnerOver(
  document: Document,
  token: TokenDefinition,
  related: readonly Place[],
): TokenDefinition | undefined {
  const rivals = related.map((place) => tokenAt(document, place.at));
  return document.grammar.tokens.find((other) => other !== token && rivals.includes(other));
}

function isIdle({ analysis }: Document, token: TokenDefinition, winner: TokenDefinition): boolean {
  const [loser, taker] = [token, winner].map((each) =>
    terminals(analysis).all.find(({ definition }) => definition === each),
  );
  return !!loser && !!taker && isBetterRemoved(analysis, loser, taker);
}

export const removeIdleToken: Fixer = function* (document, finding) {
  const token = tokenAt(document, finding.at);
  const winner = token && winnerOver(document, token, finding.related ?? []);
  if (winner && isIdle(document, token, winner)) yield* removeToken(document, finding);
};

export const removeToken: Fixer = function* (document, { at }) {
  const token = tokenAt(document, at);
  if (!token?.section || token.actionAt || token.nextState) return;
  yield {
    title: `Remove ${token.name ?? textOf(token.at)}`,
    edits: takeOut(document, token, token.section).edits,
  };
};

export const requireOneCharacter: Fixer = function* (document, { at }) {
  const pattern = tokenAt(document, at)?.pattern;
  if (pattern?.kind !== 'repeat' || !textOf(pattern.at).endsWith('*')) return;
  yield { title: 'Change * to +', edits: [{ at: { ...pattern.at, start: pattern.at.end - 1 }, text: '+' }] };
};

/** The section's states, kind and colon, on one line. */
function headerOf({ at }: TokenSection): string {
  const tokens = tokensOf(at.declaration.node);
  const header = tokens.slice(
    0,
    tokens.findIndex(({ text }) => text === ':'),
  );
  return `${header
    .map(({ text }) => text)
    .join('')
    .replace('>', '> ')} :`;
}

function barIndent(document: Document, at: Span): string {
  const indent = indentAt(document, at);
  return surroundings(document, at).before.includes('|') ? indent : indent.slice(0, -2);
}

/** Removes a definition with one bar, or its section if it is alone there. A comment on its line goes along. */
function takeOut(
  document: Document,
  { at }: TokenDefinition,
  section: TokenSection,
): { text: string; edits: Edit[] } {
  const [previous, next] = [tokenBefore(at), tokenAfter(at)];
  const { after } = surroundings(document, at);
  const comment = next?.comments.find(({ end }) => end === at.end + after.trimEnd().length);
  const whole = { ...at, end: comment?.end ?? at.end };
  const text = textOf(whole);
  if (previous?.text === '|') {
    const bar = { ...at, start: previous.start, end: previous.end };
    const isTight = !textOf({ ...bar, start: bar.end, end: at.start }).trim();
    return {
      text,
      edits: (isTight ? [{ ...whole, start: bar.start }] : [bar, whole]).map((span) =>
        removal(document, span),
      ),
    };
  }
  if (next?.text !== '|') return { text, edits: [removal(document, section.at)] };
  const bar = { ...at, start: next.start, end: next.end };
  const isTight = !textOf({ ...bar, start: whole.end, end: bar.start }).trim();
  return {
    text,
    edits: isTight
      ? [removal(document, { ...whole, end: bar.end })]
      : [removal(document, whole), { at: bar, text: ' ' }],
  };
}
