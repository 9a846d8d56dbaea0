import type { Phrase, Proof, Word } from '../ambiguity/proof';
import { chain, spelling } from './wording';

const MAX_TREE_LINES = 60;

/** A token as a sentence shows it: bare, unless that would hide it or run it into its neighbours. */
export function shown(word: Word): string {
  const text = spelling(word);
  if (/^[^\s\p{C}`]+$/u.test(text)) return text;
  return word.text === undefined && word.name ? `<${word.name}>` : word.label;
}

interface Marking {
  readonly picks: (phrase: Phrase) => boolean;
  /** Two phrases with the same key are the same to the reader. */
  readonly keyOf: (phrase: Phrase) => string;
  readonly namesRules?: boolean;
  /** One reading may go without brackets. */
  readonly isLenient?: boolean;
}

const span = ({ start, end }: Phrase): string => `${start} ${end}`;
const nodeAndSpan = (phrase: Phrase): string => `${phrase.node} ${span(phrase)}`;
const isInnerRule = ({ kind, depth }: Phrase): boolean => kind === 'rule' && depth > 0;
const isFilledRule = (phrase: Phrase): boolean => isInnerRule(phrase) && phrase.end > phrase.start;

/** The ways to bracket two readings, plainest first. */
const MARKINGS: readonly Marking[] = [
  { picks: ({ kind, start, end }) => kind === 'rule' && end - start > 1, keyOf: span },
  { picks: isFilledRule, keyOf: nodeAndSpan, namesRules: true },
  { picks: ({ kind, start, end }) => kind !== 'token' && end - start > 1, keyOf: span },
  { picks: isFilledRule, keyOf: nodeAndSpan, namesRules: true, isLenient: true },
  { picks: isInnerRule, keyOf: nodeAndSpan, namesRules: true },
  { picks: ({ kind }) => kind === 'repeat', keyOf: nodeAndSpan },
];

/** The sentence twice, with brackets around what only that reading groups. Nothing if brackets cannot show it. */
export function bracketed({ words, trees }: Proof): string[] | undefined {
  for (const { picks, keyOf, namesRules, isLenient } of MARKINGS) {
    const picked = trees.map((phrases) => phrases.filter(picks));
    const marked = picked.map((phrases, side) => {
      const others = new Set(picked[1 - side].map(keyOf));
      return outermost(phrases.filter((phrase) => !others.has(keyOf(phrase))));
    });
    if (!isLenient && marked.some((phrases) => !phrases.length)) continue;
    const readings = marked.map((phrases) => withBrackets(words, phrases, namesRules));
    if (readings[0] !== readings[1]) return readings;
  }
  return undefined;
}

function outermost(phrases: readonly Phrase[]): Phrase[] {
  const kept: Phrase[] = [];
  for (const phrase of phrases) {
    const last = kept.at(-1);
    if (!last || (phrase.start >= last.end && span(phrase) !== span(last))) kept.push(phrase);
  }
  return kept;
}

function withBrackets(words: readonly Word[], phrases: readonly Phrase[], namesRules = false): string {
  const texts = words.map(shown);
  for (const { rule, start, end } of phrases.toReversed())
    texts.splice(start, end - start, `${namesRules ? rule : ''}⟨${texts.slice(start, end).join(' ')}⟩`);
  return texts.join(' ');
}

/** One tree as indented text. A rule with a single child shares its line, so ladders of rules stay short. */
export function indented({ words, trees }: Proof, side: 0 | 1): string {
  const keyOf = (phrase: Phrase): string => `${nodeAndSpan(phrase)} ${phrase.alternative}`;
  const inOther = new Set(trees[1 - side].map(keyOf));
  const spansInOther = new Set(trees[1 - side].map(nodeAndSpan));
  const phrases = trees[side].filter(
    (phrase) =>
      (phrase.kind === 'rule' || phrase.kind === 'token') &&
      (phrase.start < phrase.end || !inOther.has(keyOf(phrase))),
  );
  const lines: string[][] = [];
  const indents: number[] = [];
  const open: { phrase: Phrase; indent: number }[] = [];
  for (const [index, phrase] of phrases.entries()) {
    while (open.length && !holds(open[open.length - 1].phrase, phrase)) open.pop();
    const parent = open.at(-1);
    const isOnlyChild =
      parent?.phrase === phrases[index - 1] && parent && span(parent.phrase) === span(phrase);
    const indent = !parent ? 0 : isOnlyChild ? parent.indent : parent.indent + 1;
    const isFork = spansInOther.has(nodeAndSpan(phrase)) && !inOther.has(keyOf(phrase));
    const note = isFork ? ` (alternative ${(phrase.alternative ?? 0) + 1})` : '';
    const label = phrase.rule ? phrase.rule + note : words[phrase.start].label;
    if (isOnlyChild) lines[lines.length - 1].push(label);
    else {
      lines.push([label]);
      indents.push(indent);
    }
    if (phrase.rule) open.push({ phrase, indent });
  }
  const text = lines.map((labels, line) => '  '.repeat(indents[line]) + chain(labels, 6));
  return (text.length > MAX_TREE_LINES ? [...text.slice(0, MAX_TREE_LINES), '…'] : text).join('\n');
}

function holds(outer: Phrase, inner: Phrase): boolean {
  return outer.depth < inner.depth && inner.end <= outer.end;
}
