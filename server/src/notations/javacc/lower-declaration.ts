import type { Expression } from '../../grammar/expression';
import type { Rule, Signature, TokenDefinition, TokenSection } from '../../grammar/grammar';
import {
  type Declaration,
  isNode,
  spanOf,
  type SyntaxElement,
  type SyntaxNode,
  tokensOf,
} from '../../syntax/tree';
import { Lexer } from '../java/lexer';
import type { MentionSource } from '../java/mentions';
import { documentationOf } from './documentation';
import { CODE_KINDS, nodeIn, nodesIn, SECTION_KEYWORDS, tokenIn, tokensIn } from './kinds';
import { ExpressionLowering, nameOf } from './lower-expressions';

/** What one declaration adds to the grammar, whatever stands around it. */
export interface Lowered extends MentionSource {
  readonly rule?: Rule;
  readonly tokens: readonly TokenDefinition[];
}

const SECTION_KINDS = { TOKEN: 'token', SKIP: 'skip', MORE: 'more', SPECIAL_TOKEN: 'special' } as const;
const IS_CODE: ReadonlySet<string> = new Set(CODE_KINDS);

export function lowerDeclaration(
  declaration: Declaration,
  lowering = new ExpressionLowering(declaration),
): Lowered {
  const { node } = declaration;
  const isRule = node.kind === 'production' || node.kind === 'code-production';
  const rule = isRule ? lowerRule(declaration, lowering) : undefined;
  const tokens = node.kind === 'token-section' ? lowerSection(declaration, lowering) : lowering.inlineTokens;
  // A lost quote or bracket turns grammar into strings or code, so those are as unsure as the text skipped.
  const unread = new Set(
    brokenParts(declaration)
      .flatMap((part) => tokensOf(part))
      .filter(
        ({ kind }) =>
          kind === 'unread' || kind === 'string' || kind === 'java-block' || kind === 'java-parens',
      ),
  );
  const code = tokensOf(node).filter(
    (token) => IS_CODE.has(token.kind) && token.text.length > 2 && !unread.has(token),
  );
  return { declaration, rule, tokens, code, unread: [...unread] };
}

function brokenParts(declaration: Declaration): SyntaxElement[] {
  const { node, faults } = declaration;
  if (faults.length === 0) return [];
  const list = nodeIn(node, 'token-list');
  if (!list) return [node];
  const broken = nodesIn(list, 'token-definition').filter((each) => isBrokenDefinition(declaration, each));
  return [...broken, ...tokensIn(node, 'unread')];
}

export function isBrokenDefinition({ faults }: Declaration, { start, end }: SyntaxNode): boolean {
  return faults.some((fault) => fault.start <= end + 1 && fault.end > start);
}

function lowerRule(declaration: Declaration, lowering: ExpressionLowering): Rule | undefined {
  const { node, faults } = declaration;
  const header = nodeIn(node, 'header');
  const name = tokenIn(header, 'name');
  if (!header || !name) return undefined;
  const block = tokenIn(node, 'java-block');
  const expansion = nodeIn(node, 'body');
  const isCode = node.kind === 'code-production';
  const body: Expression = expansion
    ? lowering.inside(expansion, false)
    : {
        kind: 'unknown',
        at: spanOf(declaration, block ?? node),
        reason: isCode ? 'code' : 'error',
        text: '',
      };
  const signature: Signature = {
    result: tokenIn(header, 'java-type')?.text ?? 'void',
    parameters: splitParameters(tokenIn(header, 'java-parens')?.text ?? '()'),
  };
  const isPlain =
    signature.result === 'void' &&
    signature.parameters.length === 0 &&
    header.children.length === 3 &&
    /^\{\s*\}$/.test(block?.text ?? '');
  return {
    ...nameOf(declaration, name),
    at: spanOf(declaration, node),
    body,
    isBroken: faults.length > 0,
    signature,
    carriesCode: isCode || !isPlain,
    documentation: documentationOf(node),
  };
}

function splitParameters(source: string): string[] {
  if (source.length === 2) return [];
  const lexer = new Lexer(source.slice(1, -1));
  const parameters: string[] = [];
  let [parameter, depth] = ['', 0];
  while (lexer.next() !== 'end') {
    if (lexer.is('<') || lexer.is('(')) depth++;
    else if (lexer.is('>') || lexer.is(')')) depth--;
    if (lexer.is(',') && depth === 0) {
      parameters.push(parameter);
      parameter = '';
    } else parameter += (parameter && lexer.start > lexer.previousEnd ? ' ' : '') + lexer.image;
  }
  return parameter ? [...parameters, parameter] : parameters;
}

function lowerSection(declaration: Declaration, lowering: ExpressionLowering): TokenDefinition[] {
  const { node } = declaration;
  const keyword = SECTION_KEYWORDS.find((each) => tokenIn(node, each));
  const list = nodeIn(node, 'token-list');
  if (!keyword || !list) return [];
  const states = nodeIn(node, 'states');
  const section: TokenSection = {
    kind: SECTION_KINDS[keyword],
    at: spanOf(declaration, node),
    keywordAt: spanOf(declaration, tokenIn(node, keyword) ?? node),
    states: tokenIn(states, '*')
      ? 'all'
      : tokensIn(states, 'name').map((state) => nameOf(declaration, state)),
    ignoresCase: nodeIn(node, 'ignore-case') !== undefined,
  };
  return list.children.flatMap((child, index) => {
    // JavaCC ignores a bare <NAME> in a section.
    if (!isNode(child) || tokenIn(nodeIn(child, 'token-reference'), 'name')) return [];
    const documentation =
      documentationOf(child) ?? (index > 1 ? documentationOf(list.children[index - 1]) : undefined);
    return lowerDefinition(declaration, lowering, child, section, documentation);
  });
}

function lowerDefinition(
  declaration: Declaration,
  lowering: ExpressionLowering,
  node: SyntaxNode,
  section: TokenSection,
  documentation: string | undefined,
): TokenDefinition {
  const [written] = node.children;
  const brackets = nodeIn(node, 'pattern');
  const label = tokenIn(brackets, 'name');
  const action = tokenIn(node, 'java-block');
  const nextState = tokenIn(nodeIn(node, 'next-state'), 'name');
  const isRead = written.kind !== 'unread';
  return {
    name: label && nameOf(declaration, label).name,
    nameAt: spanOf(declaration, label ?? written),
    at: spanOf(declaration, node),
    pattern: brackets
      ? lowering.inside(brackets, true)
      : isRead
        ? lowering.lower(written, true)
        : lowering.unknown(node),
    section,
    isPrivate: tokenIn(brackets, '#') !== undefined,
    nextState: nextState && nameOf(declaration, nextState),
    actionAt: action && spanOf(declaration, action),
    isBroken: isBrokenDefinition(declaration, node),
    documentation,
  };
}
