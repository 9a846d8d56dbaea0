import { type Fork, nodeAt, type Proof } from '../ambiguity/proof';
import { findAmbiguities } from '../ambiguity/search';
import type { Analysis } from '../analysis/analysis';
import type { GraphNode } from '../analysis/graph';
import type { Place } from '../grammar/grammar';
import type { Span } from '../syntax/tree';
import type { Document } from '../workspace/document';
import { bracketed, indented, shown } from './ambiguity-readings';
import type { Finding } from './check';
import { spelling } from './wording';

const MAX_RELATED = 20;
/** A longer sentence is given only in its two readings, not a third time. */
const MAX_REPEATED_LENGTH = 60;

/** Whether the search has anything to say of this file under its settings. */
export function isSearched({ settings, isTooLarge, grammar }: Document): boolean {
  const isWanted = settings.ambiguityEffort > 0 && settings.rules.ambiguity !== 'off' && !settings.isExcluded;
  return isWanted && !isTooLarge && !grammar.notice && grammar.semantics.decisions !== 'first-fit';
}

/** Runs the search, which can take a second or two. */
export function ambiguities(document: Document): Finding[] {
  if (!isSearched(document)) return [];
  const { analysis, settings } = document;
  return findAmbiguities(analysis, { effort: settings.ambiguityEffort }).map((proof) =>
    findingOf(proof, analysis),
  );
}

export function findingOf(proof: Proof, analysis: Analysis): Finding {
  const first = nodeAt(proof.first, analysis);
  const second = nodeAt(proof.second, analysis);
  const decision = first.parent as GraphNode;
  const isChoice = decision.kind === 'choice';
  const next = proof.words.at(proof.position)?.label;
  const related: Place[] = [
    {
      at: placeOf(first),
      message: isChoice ? 'The first reading takes this alternative' : `The first reading takes ${next} here`,
    },
    {
      at: second.expression.at,
      message: isChoice
        ? 'The second reading takes this alternative'
        : `The second reading stops, and takes ${next} here`,
    },
    ...proof.others.slice(0, MAX_RELATED).map((fork) => ({
      at: placeOf(nodeAt(fork.first, analysis)),
      message: `Also ambiguous here: ${sentenceOf(fork)}`,
    })),
  ];
  const pairs = [proof, ...proof.others]
    .map((fork) => [nodeAt(fork.first, analysis), nodeAt(fork.second, analysis)])
    .filter(([{ parent }]) => parent === decision)
    .map(([earlier, later]) => [earlier.index, later.index] as const);
  return {
    code: 'ambiguity',
    at: placeOf(first),
    message: `Ambiguous: ${claimOf(proof, first, second)}.${outcomeOf(proof)}`,
    related,
    example: { rule: proof.rule, tokens: proof.words.map(spelling) },
    detail: `First reading:\n${indented(proof, 0)}\n\nSecond reading:\n${indented(proof, 1)}`,
    decision: decision.expression,
    alternatives: isChoice ? pairs : undefined,
  };
}

/** An alternative, or the whole of the repeat whose body it is. */
function placeOf(branch: GraphNode): Span {
  return (branch.parent?.kind === 'repeat' ? branch.parent : branch).expression.at;
}

function sentenceOf({ words }: Fork): string {
  return words.length ? `\`${words.map(shown).join(' ')}\`` : 'the empty sentence';
}

function claimOf(proof: Proof, first: GraphNode, second: GraphNode): string {
  const readings = bracketed(proof);
  const sentence = sentenceOf(proof);
  const subject = readings && sentence.length > MAX_REPEATED_LENGTH ? 'one sentence' : sentence;
  const claim = `${subject} has two readings as ${proof.rule}`;
  if (readings) return `${claim}: \`${readings[0]}\` and \`${readings[1]}\``;
  if (first.parent?.kind === 'repeat') return `${claim}: with this part and without it`;
  return `${claim}: alternatives ${first.index + 1} and ${second.index + 1} of this choice both fit`;
}

function outcomeOf({ parser }: Proof): string {
  if (!parser) return '';
  return parser === 'takes'
    ? ' The generated parser takes the first.'
    : ' Here the generated parser prefers the first.';
}
