import { declaredTerminals } from '../../analysis/tokens/declared';
import { tokenPatterns } from '../../analysis/tokens/patterns';
import { quote } from '../../analysis/tokens/terminal';
import { tokenUses } from '../../analysis/tokens/uses';
import { NOTHING } from '../../analysis/tokens/automata/terms';
import { type Characters, type Expression, walk } from '../../grammar/expression';
import type { TokenDefinition } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { Check, Finding } from '../check';
import { keywordOf, nameAndLine, placeOf } from './naming';

export const invalidToken: Check = function* (document) {
  const { lexer } = document.grammar.semantics;
  if (lexer === 'inferred') return;
  const { repeats, definitions } = declaredTerminals(document.analysis);
  // A name that is defined twice may mean the other definition.
  const repeated = new Set(
    [...repeats].filter((each) => definitions.get(each.name ?? '') !== each).map(({ name }) => name),
  );
  for (const { use, definition } of tokenUses(document.analysis).misuses) {
    if (!repeated.has(use.name)) yield neverGiven(use.nameAt, use.name, definition);
  }
  yield* clashingStrings(document);
  yield* namedLikeStates(document);
  yield* lexer === 'external' ? unnamedTokens(document) : emptyClasses(document);
};

function neverGiven(at: Span, name: string, definition: TokenDefinition): Finding {
  const reason = definition.isPrivate
    ? 'is private (#): it only helps to spell other tokens. Remove the # to use it in a rule.'
    : `is defined under ${keywordOf(definition)}, so the parser never sees it. Move it to a TOKEN section to use it in a rule.`;
  return {
    code: 'invalid-token',
    at,
    message: `${name} ${reason}`,
    related: [{ at: definition.nameAt, message: 'Defined here' }],
  };
}

function* clashingStrings(document: Document): Iterable<Finding> {
  for (const { kind, definition, text, earlier } of declaredTerminals(document.analysis).clashes) {
    if (definition.section) continue;
    if (kind === 'not-a-token') {
      yield neverGiven(definition.nameAt, quote(text), earlier.definition as TokenDefinition);
      continue;
    }
    const advice = earlier.name
      ? `Write <${earlier.name}> here.`
      : 'Give that token a name, and use the name here.';
    yield {
      code: 'invalid-token',
      at: definition.nameAt,
      message: `${quote(text)} can never match: ${nameAndLine(document, earlier)} takes it in any mix of cases. ${advice}`,
      related: [{ at: placeOf(earlier), message: 'Defined with IGNORE_CASE here' }],
    };
  }
}

function* namedLikeStates({ analysis }: Document): Iterable<Finding> {
  const { states, definitions } = declaredTerminals(analysis);
  for (const [name, state] of states) {
    const definition = definitions.get(name);
    if (!definition || definition.isBroken) continue;
    yield {
      code: 'invalid-token',
      at: definition.nameAt,
      message: `${name} is the name of a lexical state too, and both become constants of one class. Rename one.`,
      related: state ? [{ at: state.nameAt, message: 'The state is named here' }] : [],
    };
  }
}

function* unnamedTokens({ analysis }: Document): Iterable<Finding> {
  const declared = declaredTerminals(analysis);
  const named = new Set(Array.from(declared.definitions.keys(), (name) => declared.named(name)));
  for (const token of declared.all) {
    // The token sections have a warning of their own: they are ignored altogether.
    if (!token.definition?.use || token.definition.isBroken || named.has(token)) continue;
    yield {
      code: 'invalid-token',
      severity: 'warning',
      at: placeOf(token),
      message: `With USER_TOKEN_MANAGER, your token manager has no name by which to give ${token.label}. Write <NAME> here.`,
    };
  }
}

function* emptyClasses({ analysis }: Document): Iterable<Finding> {
  const compiled = tokenPatterns(analysis);
  const { inPatterns } = tokenUses(analysis);
  const found: Characters[] = [];
  for (const token of declaredTerminals(analysis).all) {
    if (!token.pattern || token.text !== undefined || compiled.of(token).isExact) continue;
    if (token.definition?.isPrivate && !inPatterns.has(token)) continue;
    // JavaCC joins the lists of a choice before it looks at them.
    const joined = new Set<Expression>();
    walk(token.pattern, (part) => {
      if (part.kind === 'choice') part.alternatives.forEach((alternative) => joined.add(alternative));
      if (part.kind !== 'characters' || !part.isNegated || joined.has(part)) return;
      if (compiled.workshop.ofClass(part, token.ignoresCase ?? false) === NOTHING) found.push(part);
    });
  }
  for (const { at } of found)
    yield {
      code: 'invalid-token',
      at,
      message: 'This list leaves out every character, so it matches nothing.',
    };
}
