import { shadowedTokens } from '../../analysis/tokens/rivalry';
import type { Fix } from '../../grammar/grammar';
import type { Range, Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { applied, readsAsWell } from './apply';
import { extractRule } from './extract-rule';
import { inlineRule } from './inline-rule';
import { nameString } from './name-string';

export interface Refactoring extends Fix {
  readonly kind: 'refactor.extract' | 'refactor.inline';
}

function hiddenIn({ analysis, grammar }: Document): number {
  return grammar.semantics.lexer === 'declared' ? [...shadowedTokens(analysis)].length : 0;
}

/** The refactorings for a selection or the cursor's place. None changes the grammar's language. */
export function refactorings(document: Document, { start, end }: Range): Refactoring[] {
  const { tree, grammar } = document;
  const selected = document.text.slice(start, end);
  const [from, to] = [end - selected.trimStart().length, start + selected.trimEnd().length];
  const index = tree.indexAt(Math.min(from, to));
  const declaration = tree.declarations[index];
  const rule = grammar.rules.find(({ at }) => at.declaration === declaration);
  if (!rule || rule.isBroken || grammar.notice || from > to) return [];

  const at: Span = { declaration, start: from - tree.offsets[index], end: to - tree.offsets[index] };
  const offered = (kind: Refactoring['kind'], fix: Fix | undefined): Refactoring[] => {
    const result = fix && applied(document, fix);
    if (!result || !readsAsWell(document, result)) return [];
    // A string is a token from where it first stands, so one that moves down can come to lose to a pattern.
    const isLost = kind === 'refactor.inline' && hiddenIn(result) > hiddenIn(document);
    return isLost ? [] : [{ ...fix, kind }];
  };
  return [
    ...offered('refactor.extract', extractRule(document, rule, at)),
    ...offered('refactor.extract', nameString(document, rule, at)),
    ...offered('refactor.inline', inlineRule(document, rule, at)),
  ];
}
