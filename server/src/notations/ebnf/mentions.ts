import type { Mention, Mentions } from '../../grammar/grammar';
import { childOfKind, type Declaration, tokensOf } from '../../syntax/tree';
import { WORD } from './lexemes';
import { nameOf } from './names';
import { nameSpanOf } from './operands';

const WORDS = new RegExp(WORD, 'gu');
const knownMentions = new WeakMap<Declaration, Mentions>();

/** The names in a directive, or in the text that a syntax error left unread. */
export function mentionsIn(declaration: Declaration): Mentions {
  const known = knownMentions.get(declaration);
  if (known) return known;
  let byName: Map<string, Mention[]> | undefined;
  const mentions: Mentions = { of: (name) => (byName ??= findMentions(declaration)).get(name) ?? [] };
  knownMentions.set(declaration, mentions);
  return mentions;
}

function findMentions(declaration: Declaration): Map<string, Mention[]> {
  const { node } = declaration;
  const use = node.kind === 'instruction' ? 'word' : 'unread';
  const byName = new Map<string, Mention[]>();
  const add = (name: string, at: Mention['at']): void => {
    const found = byName.get(name);
    if (found) found.push({ at, use });
    else byName.set(name, [{ at, use }]);
  };
  for (const token of tokensOf(childOfKind(node, 'error') ?? node)) {
    if (token.kind === 'name') add(nameOf(token.text), nameSpanOf(declaration, token));
    else if (token.kind === 'directive' || token.kind === 'invalid') {
      for (const { 0: word, index } of token.text.matchAll(WORDS)) {
        const start = token.start + index;
        if (!/[@%]/.test(token.text[index - 1] ?? ''))
          add(word, { declaration, start, end: start + word.length });
      }
    }
  }
  return byName;
}
