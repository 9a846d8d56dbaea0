import type { Fault, Grammar, Mentions, Rule } from '../../grammar/grammar';
import { parse, type SyntaxTree } from '../../syntax/syntax-tree';
import { childOfKind, type Declaration, type Token, tokensOf } from '../../syntax/tree';
import { MAX_CODE_POINT } from './characters';
import { CORE_RULES } from './core-rules';
import { mentionsIn } from './mentions';
import { EbnfReader } from './reader';
import { type Definition, lowerRules } from './rules';
import { isAbnf, isForeign, labelOf, NAMED_TRAITS, type Traits } from './traits';

let knownCoreRules: readonly Rule[] | undefined;

export function lower({ declarations, text }: SyntaxTree, traits: Traits, lookahead: number): Grammar {
  const definitions: Definition[] = [];
  const mentions: Mentions[] = [];
  let isDeclaredToken = false;
  let start: string | undefined;
  for (const declaration of declarations) {
    const { node, faults } = declaration;
    if (node.kind === 'rule') {
      definitions.push({ declaration, isDeclaredToken, startsFile: declaration === declarations[0] });
    } else if (node.kind === 'instruction') {
      const directive = (node.children[0] as Token).text;
      isDeclaredToken ||= /^(?:@terminals|<\?TOKENS\?>)/.test(directive);
      start ??= /^(?:%|@@?)start\b[\s:=<"']*([^\s;>"']+)/.exec(directive)?.[1];
    }
    const isUnread = faults.length > 0 && (node.kind === 'stray' || childOfKind(node, 'error'));
    if (node.kind === 'instruction' || isUnread) mentions.push(mentionsIn(declaration));
  }
  const builtIn = isAbnf(traits) && text !== CORE_RULES ? coreRules() : [];
  const rules = lowerRules(
    definitions,
    builtIn.map(({ name }) => name),
    traits,
  );
  return {
    semantics: {
      decisions: 'general',
      lexer: 'inferred',
      lookahead,
      ignoresCase: false,
      maxCodePoint: MAX_CODE_POINT,
      forcesLookaheadCheck: false,
      choiceCheckDepth: 2,
      loopCheckDepth: 1,
      checksSanity: true,
    },
    rules,
    tokens: [],
    builtInRules: builtIn.filter(({ name }) => !rules.some((rule) => rule.name.toUpperCase() === name)),
    options: [],
    faults: rules.length === 0 ? noRuleFaults(declarations) : [],
    mentions,
    notice: isForeign(traits) ? foreignNotice(declarations[0], traits) : undefined,
    start,
  };
}

function coreRules(): readonly Rule[] {
  const traits = NAMED_TRAITS.abnf;
  return (knownCoreRules ??= lower(parse(CORE_RULES, new EbnfReader(traits)), traits, 0).rules);
}

function firstLineOf(declaration: Declaration): Fault['at'] {
  const [{ start, text }] = tokensOf(declaration.node);
  return { declaration, start, end: start + text.split(/[\r\n]/, 1)[0].length };
}

function noRuleFaults(declarations: readonly Declaration[]): Fault[] {
  const text = declarations.find(({ node }) => node.kind === 'text');
  if (!text || declarations.some(({ faults }) => faults.length > 0)) return [];
  const message = 'Found only text, but expected a rule, such as `name = "x" ;` or `<name> ::= x`.';
  return [{ code: 'syntax-error', at: firstLineOf(text), message }];
}

function foreignNotice(first: Declaration, traits: Traits): Fault {
  const message = `This is a ${labelOf(traits)} grammar, a language of its own. Its rules are outlined, but not checked or formatted.`;
  return { code: 'foreign-notation', at: firstLineOf(first), message };
}
