import type { Expression } from '../../grammar/expression';
import {
  isNode,
  type Span,
  spanOf,
  type SyntaxElement,
  type SyntaxNode,
  type Token,
  tokensOf,
} from '../../syntax/tree';
import { boundsOf } from './characters';
import { AS_ONE_NAME, AS_TOKEN, OPENS_DESCRIPTION, PHRASE } from './names';
import { anyCharacter, between, described, lowerOperand, nothing, type Scope } from './operands';
import { isAbnf } from './traits';

export function lowerExpression(element: SyntaxElement | undefined, scope: Scope, parent: Span): Expression {
  if (!element) return { kind: 'unknown', at: parent, reason: 'error', text: '' };
  if (!isNode(element)) return lowerOperand(element, scope);
  const at = spanOf(scope.declaration, element);
  const { children } = element;
  const child = (index: number): Expression => lowerExpression(children.at(index), scope, at);
  const textOf = (index: number): string => (children[index] as Token).text;
  switch (element.kind) {
    case 'choice':
      return lowerChoice(element, scope, at);
    case 'sequence':
      return lowerSequence(element, scope, at);
    case 'group':
      return { kind: 'group', at, body: child(1) };
    case 'option':
      return { kind: 'repeat', at, body: child(1), min: 0, max: 1 };
    case 'repetition':
      // TatSu writes nothing as `{}`.
      return element.children.length === 3 && children[1].start === children[1].end
        ? nothing(at)
        : { kind: 'repeat', at, body: child(1), min: 0, max: Infinity };
    case 'postfixed':
      if (scope.traits.tool === 'ebnf-studio' && /^[*!-]$/.test(textOf(1))) return child(0);
      // The `?` of `x*?` makes the loop lazy, not optional.
      if (textOf(1) === '?' && /\*$/.test(tokensOf(children[0]).at(-1)?.text ?? '')) return child(0);
      return textOf(1)[0] === '^'
        ? lowerExpression(
            children[0],
            { ...scope, meaningOf: (text) => scope.meaningOf(text + AS_TOKEN) },
            at,
          )
        : { kind: 'repeat', at, body: bodyOf(children[0], scope, at), ...boundsOf(textOf(1)) };
    case 'prefixed':
      return lowerPrefixed(textOf(0), children.at(1), scope, at);
    case 'counted':
      return { kind: 'repeat', at, body: child(2), min: Number(textOf(0)), max: Number(textOf(0)) };
    case 'range':
      return lowerRange(children as Token[], scope, at);
    case 'exception':
      if (children.length > 2) return { kind: 'exception', at, body: child(0), except: child(2) };
      // ISO 14977's `{ x }-`: anything but the empty sentence.
      return children[0].kind === 'repetition'
        ? { kind: 'repeat', at, body: bodyOf(children[0], scope, at), min: 1, max: Infinity }
        : child(0);
    case 'separated':
      return lowerSeparated(textOf(1), child(0), child(2), at);
    default:
      return described(at, '');
  }
}

/** What an operator repeats: the brackets around it belong to the operator. */
function bodyOf(element: SyntaxElement | undefined, scope: Scope, at: Span): Expression {
  const isBracketed = element && isNode(element) && ['group', 'repetition', 'option'].includes(element.kind);
  return lowerExpression(isBracketed ? element.children[1] : element, scope, at);
}

function lowerChoice({ children }: SyntaxNode, scope: Scope, at: Span): Expression {
  const { traits } = scope;
  const parts = children.filter(isNode).map((child) => lowerExpression(child, scope, at));
  const alternatives = withElisions(parts);
  const last = alternatives[alternatives.length - 1];
  if (endsInEpsilon(alternatives, scope)) alternatives[alternatives.length - 1] = nothing(last.at);
  if (alternatives.length === 1) return alternatives[0];
  const hasSlash = children.some((child) => !isNode(child) && child.text === '/');
  const isOrdered =
    traits.tool === 'tatsu' ||
    (traits.defines === '<-' && !traits.bareTerminals) ||
    (hasSlash && !isAbnf(traits) && !traits.commas);
  return { kind: 'choice', at, alternatives, isOrdered };
}

/** An undefined `e` or `E` as the last of longer alternatives is how a keyboard writes ε. */
function endsInEpsilon(alternatives: readonly Expression[], scope: Scope): boolean {
  const last = alternatives[alternatives.length - 1];
  if (last.kind !== 'reference' || (last.name !== 'e' && last.name !== 'E') || scope.traits.strict)
    return false;
  const isLetter = (each: Expression): boolean => each.kind === 'reference' && each.name.length === 1;
  const others = alternatives.slice(0, -1);
  return others.length > 0 && !others.some(isLetter) && !scope.meaningOf(last.name + AS_ONE_NAME);
}

function codeOf(expression: Expression | undefined): number | undefined {
  const text = expression?.kind === 'literal' ? expression.text : '';
  const code = text.codePointAt(0);
  return code !== undefined && String.fromCodePoint(code) === text ? code : undefined;
}

/** `"a" | ... | "z"`: the dots stand for the characters between their neighbours. */
function withElisions(alternatives: readonly Expression[]): Expression[] {
  return alternatives.map((each, index) => {
    if (each.kind !== 'unknown' || !/^[.…]+$/.test(each.text)) return each;
    const [before, after] = [codeOf(alternatives[index - 1]), codeOf(alternatives[index + 1])];
    return before !== undefined && after !== undefined && after - before > 1
      ? between(each.at, before + 1, after - 1)
      : each;
  });
}

function lowerSequence({ children }: SyntaxNode, scope: Scope, at: Span): Expression {
  if (isDescription(children, scope)) {
    const words = children.flatMap((each) => (each.kind === 'comma' ? [] : tokensOf(each)));
    return described(at, words.map(({ text }) => text).join(' '));
  }
  const items: Expression[] = [];
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (child.kind === 'comma') continue;
    const broken = scope.traits.spacedNames ? nameOverLines(child, children[index + 1], scope) : undefined;
    if (broken) index++;
    const item = broken ?? lowerExpression(child, scope, at);
    if (child.kind === 'name' && item.kind === 'sequence' && item.items.length > 0)
      for (const part of item.items) items.push(part);
    else items.push(item);
  }
  return items.length === 1 ? items[0] : { kind: 'sequence', at, items };
}

/** A name with spaces may go on in the next line. */
function nameOverLines(
  first: SyntaxElement,
  second: SyntaxElement | undefined,
  scope: Scope,
): Expression | undefined {
  if (first.kind !== 'name' || second?.kind !== 'name' || (second as Token).comments.length > 0)
    return undefined;
  const meaning = scope.meaningOf(`${(first as Token).text} ${(second as Token).text}${AS_ONE_NAME}`);
  if (meaning?.kind !== 'rule') return undefined;
  const at = spanOf(scope.declaration, { start: first.start, end: second.end });
  return { kind: 'reference', at, to: 'rule', name: meaning.name, nameAt: at };
}

/** `any character except "x"` or `a single code point`, with no marks around it. */
function isDescription(children: readonly SyntaxElement[], scope: Scope): boolean {
  if (children[0]?.kind !== 'name' || children[1]?.kind !== 'name') return false;
  if (!OPENS_DESCRIPTION.test((children[0] as Token).text)) return false;
  const words = children.slice(0, children[2]?.kind === 'name' ? 3 : 2) as Token[];
  return scope.meaningOf(words.map(({ text }) => text).join(' ') + PHRASE)?.kind === 'prose';
}

function lowerPrefixed(
  prefix: string,
  operand: SyntaxElement | undefined,
  scope: Scope,
  at: Span,
): Expression {
  if (/^[\d*#]+$/.test(prefix)) {
    const [min, max = min] = prefix.split(/[*#]/);
    const body =
      operand?.kind === 'option' ? lowerExpression(operand, scope, at) : bodyOf(operand, scope, at);
    const repeat = { kind: 'repeat', at, body, min: Number(min), max: max ? Number(max) : Infinity } as const;
    // HTTP's `1#item` is a list with commas.
    return prefix.includes('#')
      ? separatedList(repeat.body, { kind: 'literal', at, text: ',' }, repeat.min, at)
      : repeat;
  }
  const body = lowerExpression(operand, scope, at);
  if (prefix === '&' || prefix === '!') return { kind: 'predicate', at, body, isNegated: prefix === '!' };
  if (prefix === '->') return { kind: 'sequence', at, items: [described(at, prefix), body] };
  const isComplement = /^[~^¬-]$/.test(prefix) && scope.traits.tool !== 'tatsu';
  if (!isComplement) return body;
  const allBut = (except: Expression): Expression => ({
    kind: 'exception',
    at,
    body: anyCharacter(at),
    except,
  });
  // `~x*` repeats the complement.
  return operand?.kind === 'postfixed' && body.kind === 'repeat'
    ? { ...body, at, body: allBut(body.body) }
    : allBut(operand?.kind === 'option' ? bodyOf(operand, scope, at) : body);
}

function lowerRange([first, operator, last]: readonly Token[], scope: Scope, at: Span): Expression {
  const [from, to] = [first, last].map((end) =>
    end.kind === 'name' ? end.text.charCodeAt(0) : codeOf(lowerOperand(end, scope)),
  );
  return from === undefined || to === undefined || from > to
    ? described(at, first.text + operator.text + last.text)
    : between(at, from, to);
}

function lowerSeparated(operator: string, left: Expression, right: Expression, at: Span): Expression {
  if (operator.length === 2) return separatedList(left, right, operator === '++' ? 1 : 0, at);
  return right.kind === 'repeat'
    ? separatedList(right.body, left, right.min, at)
    : separatedList(right, left, 1, at);
}

function separatedList(item: Expression, separator: Expression, min: number, at: Span): Expression {
  // Analyses key their facts by object, so the second item is one of its own.
  const next: Expression = { kind: 'sequence', at, items: [separator, { ...item }] };
  const list: Expression = {
    kind: 'sequence',
    at,
    items: [item, { kind: 'repeat', at, body: next, min: 0, max: Infinity }],
  };
  return min > 0 ? list : { kind: 'repeat', at, body: list, min: 0, max: 1 };
}
