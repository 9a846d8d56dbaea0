import { referencesIn } from '../../grammar/expression';
import { DEFAULT_STATE, type Fault, type NameUse, type TokenDefinition } from '../../grammar/grammar';
import { type Declaration, spanOf, textOf, type Token, tokensOf } from '../../syntax/tree';
import { nodeIn, nodesIn, tokenIn, tokensIn } from '../javacc/kinds';
import { type Lowered, lowerDeclaration } from '../javacc/lower-declaration';
import { nameOf } from '../javacc/lower-expressions';
import { faultsIn } from './faults';
import { CongoLowering } from './lower-expressions';
import { type Setting, settingsIn } from './settings';

/** What the settings before a declaration say about its tokens. */
export interface Surroundings {
  readonly isJavacc21: boolean;
  readonly state: string;
  readonly ignoresCase: boolean;
}

export interface CongoLowered extends Lowered {
  readonly surroundings: Surroundings;
  readonly settings: readonly Setting[];
  readonly otherUses: readonly NameUse[];
  /** Its code switches tokens on or off. */
  readonly switchesInCode: boolean;
  readonly faults: readonly Fault[];
}

const cache = new WeakMap<Declaration, CongoLowered>();

export function lowered(declaration: Declaration, surroundings: Surroundings): CongoLowered {
  let known = cache.get(declaration);
  const { state, ignoresCase } = surroundings;
  if (known?.surroundings.state !== state || known.surroundings.ignoresCase !== ignoresCase)
    cache.set(declaration, (known = lowerAnew(declaration, surroundings)));
  return known;
}

function lowerAnew(declaration: Declaration, surroundings: Surroundings): CongoLowered {
  const { node } = declaration;
  const lowering = new CongoLowering(declaration, surroundings.isJavacc21);
  const shared = lowerDeclaration(declaration, lowering);
  const settings = node.kind === 'options' ? settingsIn(declaration) : [];
  const tokens = [
    ...(node.kind === 'token-section'
      ? ofSection(shared, surroundings)
      : inRule(shared, lowering, surroundings)),
    ...settings.flatMap((setting) => ofSetting(setting, lowering, surroundings)),
  ];
  const recovery = nodeIn(node, 'recover-to');
  const recovered = recovery
    ? referencesIn(new CongoLowering(declaration, false).inside(recovery, false))
    : [];
  const ownCode = tokensOf(node).filter(({ kind }) => kind === 'raw-code' || kind === 'java-message');
  const code = [...shared.code, ...ownCode];
  return {
    ...shared,
    rule: shared.rule && {
      ...shared.rule,
      body: lowering.inOwnState(shared.rule.body),
      carriesCode: node.children.length > 3 || nodeIn(node, 'header')?.children.length !== 1,
    },
    tokens,
    code,
    unread: [...shared.unread, ...doubtfulNames(declaration)],
    surroundings,
    settings,
    otherUses: [...lowering.otherUses, ...recovered],
    switchesInCode: code.some(({ text }) => /activate_?token|active_?token_?types/i.test(text)),
    faults: faultsIn(declaration, settings, surroundings.isJavacc21),
  };
}

/** With a `:` or a `<` lost, a name that was being defined is read as a type, a use or a production. */
function doubtfulNames(declaration: Declaration): Token[] {
  if (declaration.faults.length === 0) return [];
  const header = nodeIn(declaration.node, 'header');
  const definitions = nodesIn(nodeIn(declaration.node, 'token-list'), 'token-definition');
  const references = definitions.map((definition) => nodeIn(definition, 'token-reference'));
  return [header, ...references].flatMap((node) => [
    ...tokensIn(node, 'java-type'),
    ...tokensIn(node, 'name'),
  ]);
}

const implied = (state: string): string | undefined => (state === DEFAULT_STATE ? undefined : state);

function inRule({ tokens }: Lowered, lowering: CongoLowering, { state }: Surroundings): TokenDefinition[] {
  return tokens.map((token) => ({
    ...token,
    impliedState: implied(lowering.states.get(token.pattern) ?? state),
    isContextual: lowering.contextual.has(token.pattern),
  }));
}

function ofSection(
  { declaration, tokens }: Lowered,
  { state, ignoresCase }: Surroundings,
): TokenDefinition[] {
  const written = tokens[0]?.section;
  if (!written) return [];
  const section = ignoresCase ? { ...written, ignoresCase } : written;
  const isContextual = textOf(section.keywordAt) === 'CONTEXTUAL';
  const definitions = nodesIn(nodeIn(declaration.node, 'token-list'), 'token-definition');
  const nodes = new Map(definitions.map((node) => [node.start, node]));
  return tokens.map((token) => {
    const node = nodes.get(token.at.start);
    const rawCode = tokenIn(node, 'raw-code');
    return {
      ...token,
      section,
      impliedState: implied(state),
      isContextual,
      isLazy: tokenIn(node && nodeIn(node, 'pattern'), '?') !== undefined,
      actionAt: token.actionAt ?? (rawCode && spanOf(declaration, rawCode)),
    };
  });
}

/** EXTRA_TOKENS defines kinds of token that only code gives. */
function ofSetting(
  { key, listed, at }: Setting,
  lowering: CongoLowering,
  { state }: Surroundings,
): TokenDefinition[] {
  if (key === 'DEACTIVATE_TOKENS') for (const token of listed) lowering.use('token', token);
  if (key === 'DEFAULT_LEXICAL_STATE') for (const token of listed) lowering.use('state', token, true);
  if (key !== 'EXTRA_TOKENS') return [];
  return listed.map((token) => {
    const { name, nameAt } = nameOf(at.declaration, token);
    const pattern = { kind: 'unknown', at: nameAt, reason: 'code', text: '' } as const;
    return {
      name,
      nameAt,
      at: nameAt,
      pattern,
      isPrivate: false,
      isBroken: false,
      impliedState: implied(state),
    };
  });
}
