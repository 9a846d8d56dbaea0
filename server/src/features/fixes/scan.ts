import type { GraphNode } from '../../analysis/graph';
import { itemsOf } from '../../analysis/rewrites/common-prefix';
import type { Expression } from '../../grammar/expression';
import { textOf } from '../../syntax/tree';

/** The first items of an alternative as a syntactic lookahead: without their code, which a scan never runs. */
export function scanOf({ expression }: GraphNode, length: number): string | undefined {
  return sequence(itemsOf(expression).slice(0, length)) || undefined;
}

function sequence(items: readonly Expression[]): string {
  return items.map(write).filter(Boolean).join(' ');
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
    case 'action':
    case 'lookahead':
      return '';
    default:
      return textOf(expression.at);
  }
}
