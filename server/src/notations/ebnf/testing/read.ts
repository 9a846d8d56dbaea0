import type { Expression } from '../../../grammar/expression';
import { parse } from '../../../syntax/syntax-tree';
import { ebnf } from '../index';

export function readingOf(text: string, notation = 'auto') {
  return ebnf(text, 'a.ebnf', { notation, lookahead: 0, javaccOptions: {} });
}

export function read(text: string, notation = 'auto') {
  const reading = readingOf(text, notation);
  const tree = parse(text, reading);
  const faults = tree.declarations.flatMap((declaration, index) =>
    declaration.faults.map((fault) => {
      const [start, end] = [fault.start, fault.end].map((offset) => tree.offsets[index] + offset);
      return { ...fault, start, end, text: text.slice(start, end) };
    }),
  );
  return { reading, tree, faults, grammar: reading.lower(tree) };
}

/** An expression in one fixed notation, with each reference in angle brackets. */
export function show(expression: Expression): string {
  switch (expression.kind) {
    case 'sequence':
      return `(${expression.items.map(show).join(' ')})`;
    case 'choice':
      return `(${expression.alternatives.map(show).join(expression.isOrdered ? ' / ' : ' | ')})`;
    case 'repeat':
      return `${show(expression.body)}{${expression.min},${expression.max === Infinity ? '' : expression.max}}`;
    case 'group':
      return show(expression.body);
    case 'reference':
      return `<${expression.name}>`;
    case 'literal':
      return `'${expression.text}'${expression.ignoresCase ? 'i' : ''}`;
    case 'characters': {
      const ranges = expression.ranges.map((ends) =>
        [...new Set(ends)].map((end) => String.fromCodePoint(end)).join('-'),
      );
      return `[${expression.isNegated ? '^' : ''}${ranges.join('')}]`;
    }
    case 'inline-token':
      return `/${show(expression.pattern)}/`;
    case 'predicate':
      return `${expression.isNegated ? '!' : '&'}${show(expression.body)}`;
    case 'exception':
      return `(${show(expression.body)} - ${show(expression.except)})`;
    default:
      return expression.kind;
  }
}
