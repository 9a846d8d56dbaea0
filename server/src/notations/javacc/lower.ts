import type { Grammar, Rule, TokenDefinition } from '../../grammar/grammar';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import type { Declaration } from '../../syntax/tree';
import { indexMentions } from '../java/mentions';
import type { ReadingSettings } from '../notation';
import type { FaultContext } from './faults/context';
import { findFaults } from './faults/index';
import { type Lowered, lowerDeclaration } from './lower-declaration';
import { optionValues, semanticsOf, settingsIn } from './options';

const cache = new WeakMap<Declaration, Lowered>();

function lowered(declaration: Declaration): Lowered {
  let known = cache.get(declaration);
  if (!known) cache.set(declaration, (known = lowerDeclaration(declaration)));
  return known;
}

export function lower(
  tree: SyntaxTree,
  settings: ReadingSettings,
  file: Pick<FaultContext, 'tool' | 'isCpp'>,
): Grammar {
  const parts = tree.declarations.map(lowered);
  const rules: Rule[] = [];
  const tokens: TokenDefinition[] = [];
  for (const part of parts) {
    if (part.rule) rules.push(part.rule);
    for (const token of part.tokens) tokens.push(token);
  }
  const options = tree.declarations.filter(({ node }) => node.kind === 'options').flatMap(settingsIn);
  const values = optionValues(options, settings.javaccOptions);
  const semantics = semanticsOf(values);
  const context = { ...file, hasUserTokenManager: semantics.lexer === 'external' };
  const { faults, notice } = findFaults(tree, { tokens, options }, context, values, settings);
  return {
    semantics,
    rules,
    tokens,
    builtInRules: [],
    options,
    faults,
    notice,
    mentions: indexMentions(parts),
  };
}
