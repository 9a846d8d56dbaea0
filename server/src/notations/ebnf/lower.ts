import type { Fault, Grammar, Mention, Mentions, Rule } from '../../grammar/grammar';
import { parse, type SyntaxTree } from '../../syntax/syntax-tree';
import { childOfKind, type Declaration, spanOf, type Token, tokensOf } from '../../syntax/tree';
import { MAX_CODE_POINT } from './characters';
import { CORE_RULES } from './core-rules';
import { documentationOf } from './documentation';
import { lowerExpression } from './expressions';
import { WORD } from './lexemes';
import { type Meaning, nameOf, Names } from './names';
import { nameSpanOf, type Scope } from './operands';
import { EbnfReader } from './reader';
import { isAbnf, isForeign, labelOf, NAMED_TRAITS, type Traits } from './traits';

/** What a rule's place in the file adds to its own text. */
interface Place {
  readonly name: string;
  readonly isDeclaredToken: boolean;
  readonly startsFile: boolean;
}

interface Lowered extends Place {
  readonly rule: Rule;
  /** What its words meant. The rule is good for as long as they mean the same. */
  readonly meanings: ReadonlyMap<string, Meaning | undefined>;
}

const loweredRules = new WeakMap<Declaration, Lowered>();
const knownMentions = new WeakMap<Declaration, Mentions>();
const WORDS = new RegExp(WORD, 'gu');
let coreRules: readonly Rule[] | undefined;

export function lower(tree: SyntaxTree, traits: Traits, lookahead: number): Grammar {
  const { declarations } = tree;
  const defined = declarations
    .filter(({ node }) => node.kind === 'rule')
    .map((each) => nameOf(nameTokenOf(each).text));
  const builtInRules = isAbnf(traits) && tree.text !== CORE_RULES ? coreRulesBesides(defined) : [];
  const names = new Names(
    defined,
    builtInRules.map(({ name }) => name),
    traits,
  );
  const rules: Rule[] = [];
  const mentions: Mentions[] = [];
  let isDeclaredToken = false;
  let start: string | undefined;
  for (const declaration of declarations) {
    const { node } = declaration;
    if (node.kind === 'rule') {
      const written = defined[rules.length];
      const name = (isAbnf(traits) && names.spellingOf(written)) || written;
      rules.push(
        ruleOf(
          declaration,
          { name, isDeclaredToken, startsFile: declaration === declarations[0] },
          names,
          traits,
        ),
      );
    } else if (node.kind === 'instruction') {
      const { text } = node.children[0] as Token;
      isDeclaredToken ||= /^(?:@terminals|<\?TOKENS\?>)/.test(text);
      start ??= /^(?:%|@@?)start\b[\s:=<"']*([^\s;>"']+)/.exec(text)?.[1];
    }
    if (
      node.kind === 'instruction' ||
      node.kind === 'stray' ||
      node.children.some(({ kind }) => kind === 'error')
    ) {
      mentions.push(mentionsIn(declaration));
    }
  }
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
    builtInRules,
    options: [],
    faults: rules.length === 0 ? noRuleFaults(declarations) : [],
    mentions,
    notice: isForeign(traits) ? foreignNotice(declarations[0], traits) : undefined,
    start,
  };
}

function nameTokenOf({ node }: Declaration): Token {
  return childOfKind(node, 'name') as Token;
}

function coreRulesBesides(defined: readonly string[]): Rule[] {
  const traits = NAMED_TRAITS.abnf;
  coreRules ??= lower(parse(CORE_RULES, new EbnfReader(traits)), traits, 0).rules;
  const taken = new Set(defined.map((name) => name.toUpperCase()));
  return coreRules.filter(({ name }) => !taken.has(name));
}

function ruleOf(declaration: Declaration, place: Place, names: Names, traits: Traits): Rule {
  const known = loweredRules.get(declaration);
  if (known && isStillGood(known, place, names)) return known.rule;

  const meanings = new Map<string, Meaning | undefined>();
  const { text: afterName = '' } = (childOfKind(declaration.node, 'parameters') ?? {}) as Partial<Token>;
  const parameters: readonly string[] = (/^[(<]/.test(afterName) && afterName.match(/\$?\w+/g)) || [];
  const scope: Scope = {
    declaration,
    traits,
    meaningOf(text) {
      if (parameters.includes(text)) return { kind: 'prose' };
      if (!meanings.has(text)) meanings.set(text, names.meaningOf(text));
      return meanings.get(text);
    },
  };
  const { node, faults } = declaration;
  const at = spanOf(declaration, node);
  const { text: defines } = childOfKind(node, 'defines') as Token;
  const rule: Rule = {
    name: place.name,
    nameAt: nameSpanOf(declaration, nameTokenOf(declaration)),
    at,
    body: lowerExpression(childOfKind(node, 'choice'), scope, at),
    isBroken: isForeign(traits) || faults.some(({ repair }) => !repair),
    addsAlternatives: traits.angles || traits.bareTerminals || /^=\/|^\|=|[>→⟶]/.test(defines),
    isDeclaredToken: place.isDeclaredToken,
    documentation: documentationOf(node.children[0] as Token, place.startsFile),
  };
  loweredRules.set(declaration, { ...place, rule, meanings });
  return rule;
}

function isStillGood(known: Lowered, place: Place, names: Names): boolean {
  if (
    known.name !== place.name ||
    known.isDeclaredToken !== place.isDeclaredToken ||
    known.startsFile !== place.startsFile
  )
    return false;
  for (const [text, before] of known.meanings) {
    const now = names.meaningOf(text);
    if (now !== before && JSON.stringify(now) !== JSON.stringify(before)) return false;
  }
  return true;
}

/** The names in a directive, or in the text that a syntax error left unread. */
function mentionsIn(declaration: Declaration): Mentions {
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
