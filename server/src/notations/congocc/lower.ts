import { referencesIn } from '../../grammar/expression';
import type {
  Fault,
  Grammar,
  Mention,
  Mentions,
  NameUse,
  Rule,
  Semantics,
  TokenDefinition,
} from '../../grammar/grammar';
import { spanOf } from '../../syntax/tree';
import { indexMentions } from '../java/mentions';
import type { Part } from '../notation';
import { Gathering, type Unseen } from './gather';
import type { CongoLowered } from './lower-declaration';

export interface Whole {
  readonly isJavacc21: boolean;
  /** Some grammar that is not to be had includes the root, and may define any name. */
  readonly isFragment: boolean;
  /** What the preprocessor found wrong in a file. */
  faultsOf(file: Part): readonly Fault[];
}

export function lower(root: Part, { isJavacc21, isFragment, faultsOf }: Whole): Grammar {
  const gathering = new Gathering(root, isJavacc21);
  const { parts, files, unseen } = gathering;
  if (isFragment)
    unseen.push({ at: spanOf(root.tree.declarations[0], { start: 0, end: 0 }), contents: 'anything' });
  const [rules, overriddenRules] = latest(parts.flatMap(({ rule }) => rule ?? []));
  const dropped = new Set(overriddenRules.map(({ at }) => at.declaration));
  const [tokens, overriddenTokens] = latest(
    parts.flatMap((part) => (dropped.has(part.declaration) ? [] : part.tokens)),
  );
  const otherUses = parts.flatMap((part) => part.otherUses);
  const [inCode] = indexMentions(parts);
  return {
    semantics: semanticsOf(gathering, isJavacc21),
    rules,
    tokens: withActivation(isJavacc21 ? tokens : byPriority(tokens), parts, inCode),
    overridden: { rules: overriddenRules, tokens: overriddenTokens },
    otherUses,
    builtInRules: [],
    options: parts.flatMap(({ settings }) => settings),
    faults: [...parts.flatMap(({ faults }) => faults), ...gathering.faults, ...files.flatMap(faultsOf)],
    mentions: [inCode, mentionsAmong(otherUses), ...mentionsInUnseen(unseen, rules)],
  };
}

/** Of the definitions that share a name, the last counts. */
function latest<T extends { readonly name?: string }>(
  definitions: readonly T[],
): [kept: T[], overridden: T[]] {
  const last = new Map(definitions.map((definition) => [definition.name, definition]));
  const isKept = (definition: T): boolean => !definition.name || last.get(definition.name) === definition;
  return [definitions.filter(isKept), definitions.filter((definition) => !isKept(definition))];
}

/** In CongoCC a string beats a pattern wherever it stands: declared strings come first, then those in rules. */
function byPriority(tokens: readonly TokenDefinition[]): TokenDefinition[] {
  const rank = ({ pattern, section }: TokenDefinition): number =>
    pattern.kind !== 'literal' ? 2 : section ? 0 : 1;
  return tokens.toSorted((a, b) => rank(a) - rank(b));
}

/** Kept, so that a token keeps its identity from one version to the next. */
const switchable = new WeakMap<TokenDefinition, TokenDefinition>();

function withActivation(
  tokens: readonly TokenDefinition[],
  parts: readonly CongoLowered[],
  inCode: Mentions,
): TokenDefinition[] {
  const named = new Set(
    parts.flatMap(({ otherUses }) => otherUses.filter(({ to }) => to === 'token').map(({ name }) => name)),
  );
  const settings = parts.flatMap((part) => part.settings).filter(({ key }) => key === 'DEACTIVATE_TOKENS');
  const off = new Set(settings.flatMap(({ listed }) => listed.map(({ text }) => text)));
  const isCodeSwitching = parts.some(({ switchesInCode }) => switchesInCode);
  return tokens.map((token) => {
    const { name = '' } = token;
    if (!named.has(name) && !(isCodeSwitching && inCode.of(name).length > 0)) return token;
    const activation = off.has(name) ? 'off' : 'on';
    let known = switchable.get(token);
    if (known?.activation !== activation) switchable.set(token, (known = { ...token, activation }));
    return known;
  });
}

function semanticsOf({ settings, surroundings }: Gathering, isJavacc21: boolean): Semantics {
  const glitchy = settings.findLast(({ key }) => key === 'LEGACY_GLITCHY_LOOKAHEAD')?.value;
  return {
    decisions: 'first-fit',
    lexer: 'declared',
    lookahead: 1,
    ignoresCase: surroundings.ignoresCase,
    maxCodePoint: 0x10ffff,
    forcesLookaheadCheck: false,
    choiceCheckDepth: 1,
    loopCheckDepth: 1,
    checksSanity: true,
    initialState: surroundings.state,
    sharesStrings: true,
    scansBacktrack: (glitchy ?? isJavacc21) === true,
  };
}

/** So that what only a look-behind or an activation names does not count as unused. */
function mentionsAmong(uses: readonly NameUse[]): Mentions {
  const byName = new Map<string, Mention[]>();
  for (const { name, nameAt } of uses) {
    const mention = { at: nameAt, use: 'word' } as const;
    if (!byName.get(name)?.push(mention)) byName.set(name, [mention]);
  }
  return { of: (name) => byName.get(name) ?? [] };
}

/** Text that is not to be had may define or use any name, as may text that a syntax error hides. */
function mentionsInUnseen(unseen: readonly Unseen[], rules: readonly Rule[]): Mentions[] {
  const widest = unseen.find(({ contents }) => contents === 'anything') ?? unseen.at(0);
  if (!widest) return [];
  const called = rules.flatMap(({ body }) => referencesIn(body).filter(({ to }) => to === 'rule'));
  const excluded = new Set(widest.contents === 'tokens' ? [...rules, ...called].map(({ name }) => name) : []);
  const found = [{ at: widest.at, use: 'unread' } as const];
  return [{ of: (name) => (excluded.has(name) ? [] : found) }];
}
