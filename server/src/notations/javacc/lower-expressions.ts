import type { Characters, Expression, Lookahead } from '../../grammar/expression';
import type { Name, TokenDefinition } from '../../grammar/grammar';
import {
  type Declaration,
  isNode,
  type Range,
  type Span,
  spanOf,
  type SyntaxElement,
  type SyntaxNode,
  type Token,
} from '../../syntax/tree';
import { readUnicodeEscapes, stringValue } from '../java/literals';
import { isOperand, nodeIn, tokenIn, tokensIn } from './kinds';

const SUFFIXES: Readonly<Partial<Record<string, readonly [min: number, max: number]>>> = {
  '*': [0, Infinity],
  '+': [1, Infinity],
  '?': [0, 1],
};

export function nameOf(declaration: Declaration, token: Token): Name {
  return { name: readUnicodeEscapes(token.text), nameAt: spanOf(declaration, token) };
}

/** Turns the expansions and patterns of one declaration into expressions. */
export class ExpressionLowering {
  /** The strings and patterns that were met in expansions. */
  readonly inlineTokens: TokenDefinition[] = [];

  constructor(protected readonly declaration: Declaration) {}

  /** What a pair of brackets holds. */
  inside(node: SyntaxNode, isPattern: boolean): Expression {
    const operand = node.children.find(isOperand);
    return operand ? this.lower(operand, isPattern) : this.unknown(node);
  }

  unknown(range: Range): Expression {
    return { kind: 'unknown', at: this.span(range), reason: 'error', text: '' };
  }

  lower(element: SyntaxElement, isPattern: boolean, carriesCode: boolean = false): Expression {
    const at = this.span(element);
    if (!isNode(element)) {
      if (element.kind === 'java-block') return { kind: 'action', at };
      const literal: Expression = { kind: 'literal', at, text: stringValue(element.text), carriesCode };
      if (!isPattern) this.noteInline(literal, literal, undefined, false);
      return literal;
    }
    switch (element.kind) {
      case 'choice':
        return { kind: 'choice', at, alternatives: this.operands(element, isPattern), isOrdered: false };
      case 'sequence':
        return { kind: 'sequence', at, items: this.operands(element, isPattern) };
      case 'group': {
        const body = this.inside(element, isPattern);
        const bounds = boundsOf(element);
        return bounds
          ? { kind: 'repeat', at, body, min: bounds[0], max: bounds[1] }
          : { kind: 'group', at, body };
      }
      case 'optional':
        return { kind: 'repeat', at, body: this.inside(element, false), min: 0, max: 1 };
      case 'try-block': {
        const body = nodeIn(element, 'body');
        return body
          ? { kind: 'group', at, body: this.inside(body, false), hasHandlers: true }
          : this.unknown(at);
      }
      case 'assignment':
      case 'field':
      case 'marked': {
        const operand = element.children.find(isOperand);
        return operand ? this.lower(operand, false, true) : this.unknown(at);
      }
      case 'call': {
        const passesArguments = !/^\(\s*\)$/.test(tokenIn(element, 'java-parens')?.text ?? '()');
        return this.reference(element, 'rule', carriesCode || passesArguments);
      }
      case 'token-reference':
        return tokenIn(element, 'EOF') ? { kind: 'end', at } : this.reference(element, 'token', carriesCode);
      case 'pattern':
        return this.inlineToken(element, carriesCode);
      case 'lookahead':
        return this.lookahead(element);
      case 'characters':
        return this.characters(element);
      default:
        return this.unknown(at);
    }
  }

  /** JavaCC's characters are UTF-16 units. */
  protected codeOf(character: string): number {
    return character.charCodeAt(0) || 0;
  }

  protected isWholeCall(node: SyntaxNode): boolean {
    return tokenIn(node, 'java-parens') !== undefined;
  }

  protected span(range: Range): Span {
    return spanOf(this.declaration, range);
  }

  protected operands(node: SyntaxNode, isPattern: boolean): Expression[] {
    return node.children.filter(isOperand).map((child) => this.lower(child, isPattern));
  }

  private reference(node: SyntaxNode, to: 'rule' | 'token', carriesCode: boolean): Expression {
    const token = tokenIn(node, 'name');
    const isWhole = to === 'rule' ? this.isWholeCall(node) : tokenIn(node, '>');
    if (!token || !isWhole) return this.unknown(node);
    const { name, nameAt } = nameOf(this.declaration, token);
    return { kind: 'reference', at: this.span(node), to, name, nameAt, carriesCode };
  }

  private inlineToken(node: SyntaxNode, carriesCode: boolean): Expression {
    const label = tokenIn(node, 'name');
    const name = label && nameOf(this.declaration, label);
    const pattern = this.inside(node, true);
    const use: Expression = {
      kind: 'inline-token',
      at: this.span(node),
      pattern,
      name: name?.name,
      carriesCode,
    };
    this.noteInline(use, pattern, name, tokenIn(node, '#') !== undefined);
    return use;
  }

  private noteInline(use: Expression, pattern: Expression, name: Name | undefined, isPrivate: boolean): void {
    const { at } = use;
    const isBroken = this.declaration.faults.length > 0;
    this.inlineTokens.push({
      name: name?.name,
      nameAt: name?.nameAt ?? at,
      at,
      pattern,
      use,
      isPrivate,
      isBroken,
    });
  }

  private lookahead(node: SyntaxNode): Lookahead {
    const { amount, syntax, condition } = partsOfLookahead(node);
    return {
      kind: 'lookahead',
      at: this.span(node),
      amount,
      syntax: syntax && this.lower(syntax, false),
      isSemantic: condition !== undefined,
    };
  }

  private characters(node: SyntaxNode): Characters {
    const ranges = node.children.filter(isOperand).map((item) => {
      const ends = (isNode(item) ? tokensIn(item, 'string') : [item]).map(({ text }) =>
        this.codeOf(stringValue(text)),
      );
      return [ends[0], ends.at(-1) ?? ends[0]] as const;
    });
    return { kind: 'characters', at: this.span(node), ranges, isNegated: node.children[0].kind === '~' };
  }
}

export interface LookaheadParts {
  readonly amount?: number;
  readonly syntax?: SyntaxElement;
  readonly condition?: Token;
}

export function partsOfLookahead(node: SyntaxNode): LookaheadParts {
  const number = tokenIn(node, 'number');
  return {
    amount: number && parseInt(number.text),
    syntax: node.children.find((child) => isOperand(child) && child.kind !== 'java-block'),
    condition: tokenIn(node, 'java-block'),
  };
}

function boundsOf(group: SyntaxNode): readonly [min: number, max: number] | undefined {
  const count = nodeIn(group, 'count');
  if (!count) return SUFFIXES[group.children[group.children.length - 1].kind];
  const [min = 0, max] = tokensIn(count, 'number').map(({ text }) => parseInt(text));
  // JavaCC takes a maximum below the minimum to mean exactly the minimum.
  return [min, tokenIn(count, ',') ? Math.max(min, max ?? Infinity) : min];
}
