import type { Expression } from '../../grammar/expression';
import { textOf } from '../../syntax/tree';

/** Items as a syntactic lookahead: without their code, which a scan never runs. */
export function scanOf(items: readonly Expression[]): string | undefined {
  return sequence(items) || undefined;
}

function sequence(items: readonly Expression[]): string {
  const isAmongOthers = items.length > 1;
  const item = (part: Expression): string =>
    isAmongOthers && part.kind === 'choice' ? write({ ...part, kind: 'group', body: part }) : write(part);
  return items.map(item).filter(Boolean).join(' ');
}

function write(expression: Expression): string {
  switch (expression.kind) {
    case 'sequence':
      return sequence(expression.items);
    case 'choice': {
      const texts = expression.alternatives.map(write);
      const text = texts.filter(Boolean).join(' | ');
      return text && texts.includes('') ? `[ ${text} ]` : text;
    }
    case 'group':
    case 'repeat': {
      const body = write(expression.body);
      const suffix =
        expression.kind === 'group' ? '' : expression.max === 1 ? '?' : expression.min ? '+' : '*';
      return body && `( ${body} )${suffix}`;
    }
    case 'inline-token':
      // Written again, it would be a second token.
      return expression.name ? `<${expression.name}>` : textOf(expression.at);
    case 'reference':
      return expression.to === 'rule' ? `${expression.name}()` : textOf(expression.at);
    case 'action':
    case 'lookahead':
      return '';
    default:
      return textOf(expression.at);
  }
}
