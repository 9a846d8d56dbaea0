import { ruleDefinitions } from '../../analysis/definitions';
import { reachableFrom, ruleUses, startRule } from '../../analysis/start';
import { choice, type Definition, literal, mapParts, reference, sequence } from '../../grammar/build';
import { type Expression, referencesIn } from '../../grammar/expression';
import { DEFAULT_STATE, type Rule, type TokenDefinition } from '../../grammar/grammar';
import { textOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { Notes } from './notes';

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').slice(0, 80);

/** A grammar's rules with repeated heads joined, and the built-in rules that it uses. */
export function definitionsOf({ analysis, grammar }: Document, notes: Notes): Definition[] {
  const uses = ruleUses(analysis);
  const builtIn = new Set<Rule>(grammar.builtInRules);
  const all = [...ruleDefinitions(analysis).values()];
  const needed = reachableFrom(
    uses,
    all.flatMap(([first], id) => (builtIn.has(first) ? [] : [id])),
  );
  return all
    .filter((_, id) => needed.has(id))
    .map((rules) => {
      const [{ name, documentation }, ...others] = rules;
      if (others.some((rule) => !rule.addsAlternatives))
        notes.add('It is defined more than once, and the definitions are joined.', name);
      return {
        name,
        documentation,
        body: rules.length > 1 ? choice(rules.map(({ body }) => body)) : rules[0].body,
      };
    });
}

/** Drops code, and says so of whatever steers a parser, which plain rules cannot. */
export function withoutSteering(expression: Expression, note: (text: string) => void): Expression {
  switch (expression.kind) {
    case 'action':
      return sequence([]);
    case 'lookahead':
      if (expression.isSemantic) note(`The condition ${oneLine(textOf(expression.at))} is left out.`);
      return sequence([]);
    case 'predicate':
      note(`The predicate ${oneLine(textOf(expression.at))} is left out.`);
      return sequence([]);
    case 'literal':
      return expression.text ? expression : literal('');
    case 'inline-token':
      return { ...expression, pattern: withoutSteering(expression.pattern, note) };
    default:
      if (expression.kind === 'choice' && expression.isOrdered)
        note('Its alternatives were tried in order, which is not carried over.');
      return mapParts(expression, (part) => withoutSteering(part, note));
  }
}

/** Any grammar as EBNF has it: rules alone, with the tokens among them. */
export function plainRules(document: Document, notes: Notes): Definition[] {
  const { tokens, semantics, rules } = document.grammar;
  const start = startRule(document.analysis);
  const ruleNames = new Set(rules.map(({ name }) => name));
  const tokenName = (name: string): string => (ruleNames.has(name) ? `${name}_token` : name);
  const plain = ({ name, body, documentation }: Definition): Definition => {
    const visit = (part: Expression): Expression => {
      if (part.kind === 'end' && name !== start)
        notes.add('It expects the end of the input, which EBNF cannot say.', name);
      if (part.kind === 'end') return sequence([]);
      if (part.kind === 'literal' && part.ignoresCase)
        notes.add('Strings ignore case in the source. Here each stands as it was written.');
      if (part.kind === 'inline-token')
        return part.name ? reference(tokenName(part.name)) : visit(part.pattern);
      if (part.kind === 'unknown' && part.reason === 'code') {
        notes.add('It is written in Java, which is left out.', name);
        return { ...part, reason: 'prose', text: 'Java code' };
      }
      return part.kind === 'reference' && part.to === 'token'
        ? reference(tokenName(part.name))
        : mapParts(part, visit);
    };
    return { name, documentation, body: visit(withoutSteering(body, (text) => notes.add(text, name))) };
  };
  if (semantics.decisions !== 'general') {
    notes.add(
      'The source takes the first alternative that its lookahead allows. EBNF has no such order, so it may accept more.',
    );
  }
  if (semantics.ignoresCase) notes.add('The source ignores case. Here each string stands as it was written.');
  noteLexer(tokens, notes);
  const inPatterns = new Set(tokens.flatMap(({ pattern }) => referencesIn(pattern).map(({ name }) => name)));
  const named = tokens.flatMap(({ name, pattern, documentation, isPrivate, section }) =>
    name && (isPrivate || (section?.kind ?? 'token') === 'token' || inPatterns.has(name))
      ? [{ name: tokenName(name), body: pattern, documentation }]
      : [],
  );
  return [...definitionsOf(document, notes), ...named].map(plain);
}

function noteLexer(tokens: readonly TokenDefinition[], notes: Notes): void {
  const hidden = tokens.filter(({ section, isPrivate }) => section && section.kind !== 'token' && !isPrivate);
  const shown = hidden.map(({ pattern }) => oneLine(textOf(pattern.at)));
  if (shown.length) notes.add(`The source skips or joins this text between tokens: ${shown.join(' | ')}`);
  const states = tokens
    .flatMap(({ section }) => (section && section.states !== 'all' ? section.states : []))
    .map(({ name }) => name);
  const others = [...new Set(states)].filter((name) => name !== DEFAULT_STATE);
  if (others.length)
    notes.add(`The lexical states ${others.join(', ')} are left out, so their tokens can match anywhere.`);
  if (tokens.some(({ section }) => section?.ignoresCase))
    notes.add('Some tokens ignore case in the source. Here each stands as it was written.');
}
