import { type Expression, partsOf } from '../../../grammar/expression';
import type { Rule } from '../../../grammar/grammar';
import type { TokenKind } from '../../../notations/ebnf/kinds';
import { type Declaration, tokensOf } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { cached } from '../../navigation/collections';
import type { Paint } from '../dialect';

/** A name gets its colour from what it means. */
const TOKEN_COLOURS: Readonly<Record<TokenKind, Paint['colour'] | undefined>> = {
  'rule-number': 'number',
  modifier: 'keyword',
  parameters: 'operator',
  defines: 'keyword',
  terminator: 'operator',
  name: undefined,
  string: 'string',
  terminal: 'string',
  class: 'regexp',
  character: 'regexp',
  regex: 'regexp',
  special: 'macro',
  epsilon: 'keyword',
  any: 'regexp',
  'end-of-input': 'keyword',
  action: 'macro',
  dots: 'operator',
  bar: 'keyword',
  comma: 'operator',
  open: 'operator',
  close: 'operator',
  postfix: 'operator',
  prefix: 'operator',
  count: 'number',
  times: 'operator',
  minus: 'operator',
  separator: 'operator',
  prose: 'comment',
  directive: 'keyword',
  invalid: undefined,
  end: undefined,
};

const WORD_COLOURS: Readonly<Partial<Record<Expression['kind'], Paint['colour']>>> = {
  literal: 'string',
  characters: 'regexp',
  unknown: 'macro',
  sequence: 'keyword',
  end: 'keyword',
};

export function definitionOf({ at }: Rule): string {
  const [first, ...others] = tokensOf(at.declaration.node).filter(({ kind }) => kind !== 'action');
  const indent = /[ \t]*$/.exec(first.trivia.slice(-200))?.[0] ?? '';
  const source = first.text + others.map(({ trivia, text }) => trivia + text).join('');
  return source.replace(/\r\n?/g, '\n').replaceAll(`\n${indent}`, '\n');
}

/** Every token and comment gets a colour, since TextMate may have guessed any of them wrong. */
export function paint({ tree, grammar }: Document): Paint[] {
  const rules = new Map(grammar.rules.map((rule) => [rule.at.declaration, rule]));
  return tree.declarations.flatMap((declaration, index) => {
    const [rule, base] = [rules.get(declaration), tree.offsets[index]];
    return [...paintTokens(declaration), ...(rule ? paintWords(rule) : [])].map(({ start, end, colour }) => {
      return { start: base + start, end: base + end, colour };
    });
  });
}

const paintTokens = cached(({ node }: Declaration): Paint[] =>
  tokensOf(node).flatMap((token) => {
    const comments = token.comments.map(({ start, end }): Paint => ({ start, end, colour: 'comment' }));
    const colour = TOKEN_COLOURS[token.kind as TokenKind];
    return colour ? [...comments, { start: token.start, end: token.end, colour }] : comments;
  }),
);

/** The words that are no names: bare terminals, `empty`, descriptions. */
const paintWords = cached(({ at, body }: Rule): Paint[] => {
  const words = tokensOf(at.declaration.node).filter(({ kind }) => kind === 'name');
  const leaves = leavesOf(body).sort((a, b) => a.at.start - b.at.start);
  const paints: Paint[] = [];
  let first = 0;
  for (const leaf of leaves) {
    const colour = WORD_COLOURS[leaf.kind];
    if (!colour || (leaf.kind === 'unknown' && leaf.reason === 'error')) continue;
    while (first < words.length && words[first].end <= leaf.at.start) first++;
    for (let i = first; i < words.length && words[i].start < leaf.at.end; i++) {
      paints.push({
        start: Math.max(words[i].start, leaf.at.start),
        end: Math.min(words[i].end, leaf.at.end),
        colour,
      });
    }
  }
  return paints;
});

function leavesOf(expression: Expression): Expression[] {
  const parts = partsOf(expression);
  return parts.length > 0 ? parts.flatMap(leavesOf) : [expression];
}
