import type { Expression, Lookahead } from '../../../grammar/expression';
import type { Rule } from '../../../grammar/grammar';
import { oneLine, written } from '../../navigation/source';

const WIDTH = 72;

export function headOf({ name, signature }: Rule): string {
  return `${signature?.result ?? 'void'} ${name}(${signature?.parameters.join(', ') ?? ''})`;
}

/** A production without its actions, assignments, arguments and tree marks. */
export function definitionOf(rule: Rule): string {
  const body = simplified(rule.body);
  if (body.kind === 'unknown' && body.reason === 'code') return `JAVACODE ${headOf(rule)} { … }`;
  if (rule.isBroken) return written(rule.at);
  const whole = `${headOf(rule)} : {} { ${inline(body) || '{}'} }`;
  if (whole.length <= WIDTH) return whole;
  return [`${headOf(rule)} : {} {`, ...lines(body, '  '), '}'].join('\n');
}

/** Without actions, and without the parentheses that only held them or that group nothing. */
function simplified(expression: Expression): Expression {
  switch (expression.kind) {
    case 'action':
      return { kind: 'sequence', at: expression.at, items: [] };
    case 'group':
      return simplified(expression.body);
    case 'repeat':
      return { ...expression, body: simplified(expression.body) };
    case 'choice':
      return { ...expression, alternatives: expression.alternatives.map(simplified).map(grouped) };
    case 'lookahead':
      return { ...expression, syntax: expression.syntax && simplified(expression.syntax) };
    case 'sequence': {
      const items = expression.items
        .map(simplified)
        .flatMap((item) => (item.kind === 'sequence' ? item.items : item));
      return items.length === 1 ? items[0] : { ...expression, items: items.map(grouped) };
    }
    default:
      return expression;
  }
}

function grouped(body: Expression): Expression {
  return body.kind === 'choice' ? { kind: 'group', at: body.at, body } : body;
}

function bracketsOf(expression: Expression): readonly [open: string, close: string] {
  if (expression.kind !== 'repeat') return ['(', ')'];
  if (expression.max === 1) return ['[', ']'];
  return ['(', expression.min === 0 ? ')*' : ')+'];
}

function inline(expression: Expression): string {
  switch (expression.kind) {
    case 'choice':
      return expression.alternatives.map((each) => inline(each) || '{}').join(' | ');
    case 'sequence':
      return expression.items.map(inline).join(' ');
    case 'group':
    case 'repeat': {
      const [open, close] = bracketsOf(expression);
      return `${open} ${inline(expression.body) || '{}'} ${close}`;
    }
    case 'reference':
      return expression.to === 'token' ? `<${expression.name}>` : `${expression.name}()`;
    case 'lookahead':
      return lookahead(expression);
    default:
      return oneLine(written(expression.at), WIDTH);
  }
}

function lookahead({ amount, syntax, isSemantic }: Lookahead): string {
  const parts = [amount?.toString(), syntax && inline(syntax), isSemantic && '{ … }'];
  return `LOOKAHEAD(${parts.filter(Boolean).join(', ')})`;
}

/** An expansion over as many lines as it needs, each with an indent of two spaces or more. */
function lines(expression: Expression, indent: string): string[] {
  const text = inline(expression) || '{}';
  if (indent.length + text.length <= WIDTH || indent.length > WIDTH / 2) return [indent + text];
  switch (expression.kind) {
    case 'choice':
      return expression.alternatives.flatMap((each, index) => {
        const [first, ...rest] = lines(each, indent);
        return [index === 0 ? first : `${indent.slice(2)}| ${first.trimStart()}`, ...rest];
      });
    case 'sequence':
      return filled(expression.items.map((item) => lines(item, indent)));
    case 'group':
    case 'repeat': {
      const [open, close] = bracketsOf(expression);
      return [indent + open, ...lines(expression.body, `${indent}  `), indent + close];
    }
    default:
      return [indent + text];
  }
}

/** Items of one line each share a line while they fit. */
function filled(items: readonly string[][]): string[] {
  const result: string[] = [];
  let canJoin = false;
  for (const item of items) {
    const joined = `${result.at(-1)} ${item[0].trimStart()}`;
    if (canJoin && item.length === 1 && joined.length <= WIDTH) result[result.length - 1] = joined;
    else for (const line of item) result.push(line);
    canJoin = item.length === 1;
  }
  return result;
}
