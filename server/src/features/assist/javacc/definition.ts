import type { Expression, Lookahead } from '../../../grammar/expression';
import type { Rule } from '../../../grammar/grammar';
import { oneLine, written } from '../../navigation/source';

const WIDTH = 72;

export function headOf({ name, signature }: Rule): string {
  return `${signature?.result ?? 'void'} ${name}(${signature?.parameters.join(', ') ?? ''})`;
}

/** A production without its actions, assignments, arguments and tree marks. */
export function definitionOf(rule: Rule): string {
  const { body } = rule;
  if (body.kind === 'unknown' && body.reason === 'code') return `JAVACODE ${headOf(rule)} { … }`;
  if (rule.isBroken) return written(rule.at);
  const whole = `${headOf(rule)} : {} { ${inline(body) || '{}'} }`;
  if (whole.length <= WIDTH) return whole;
  return [`${headOf(rule)} : {} {`, ...lines(body, '  '), '}'].join('\n');
}

function isSilent(expression: Expression): boolean {
  if (expression.kind === 'group') return isSilent(expression.body);
  return expression.kind === 'action' || (expression.kind === 'sequence' && expression.items.every(isSilent));
}

function bracketsOf(expression: Expression): readonly [open: string, close: string] {
  if (expression.kind !== 'repeat') return ['(', ')'];
  if (expression.max === 1) return ['[', ']'];
  return ['(', expression.min === 0 ? ')*' : ')+'];
}

function inline(expression: Expression): string {
  if (isSilent(expression)) return '';
  switch (expression.kind) {
    case 'choice':
      return expression.alternatives.map((each) => inline(each) || '{}').join(' | ');
    case 'sequence':
      return expression.items.map(inline).filter(Boolean).join(' ');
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
      return filled(expression.items.filter((item) => !isSilent(item)).map((item) => lines(item, indent)));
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
