import type { Expression } from '../../../grammar/expression';
import type { Edit } from '../../../grammar/grammar';
import { parse, type SyntaxTree } from '../../../syntax/syntax-tree';
import { spanOf, textOf } from '../../../syntax/tree';
import type { ReadingSettings } from '../../notation';
import { javacc } from '../index';

interface How {
  fileName?: string;
  javaccOptions?: ReadingSettings['javaccOptions'];
  earlier?: SyntaxTree;
}

export function readingOf(text: string, { fileName = 'a.jj', javaccOptions = {} }: How = {}) {
  return javacc(text, fileName, { notation: 'auto', lookahead: 0, javaccOptions });
}

/** `faults` holds all that the notation reports, each with the text it underlines and the file after its fix. */
export function read(text: string, how: How = {}) {
  const reading = readingOf(text, how);
  const tree = parse(text, reading, how.earlier);
  const grammar = reading.lower(tree);
  const applied = (edit?: Edit) => {
    const range = edit && tree.rangeOf(edit.at);
    return range && text.slice(0, range.start) + edit.text + text.slice(range.end);
  };
  const ofSyntax = tree.declarations.flatMap((declaration) =>
    declaration.faults.map(({ message, isLimit, repair, ...range }) => {
      const at = spanOf(declaration, range);
      return {
        code: isLimit ? 'limit' : 'syntax-error',
        at,
        message,
        fix: repair && { edits: [{ at, ...repair }] },
      };
    }),
  );
  const faults = [...ofSyntax, ...grammar.faults].map(({ at, fix, ...rest }) => ({
    ...rest,
    underlined: textOf(at),
    rest: text.slice(tree.rangeOf(at)!.start).split('\n')[0],
    fixed: applied(fix?.edits[0]),
  }));
  return { tree, grammar, faults, names: grammar.rules.map(({ name }) => name) };
}

/** An expression in a form that is short enough to compare by eye. */
export function sketch(expression: Expression): string {
  const all = (parts: readonly Expression[]) => parts.map(sketch).join(' ');
  switch (expression.kind) {
    case 'sequence':
      return `seq(${all(expression.items)})`;
    case 'choice':
      return `or(${all(expression.alternatives)})`;
    case 'repeat':
      return `${expression.min}..${expression.max}(${sketch(expression.body)})`;
    case 'group':
      return `${expression.hasHandlers ? 'try' : ''}(${sketch(expression.body)})`;
    case 'reference':
      return expression.to === 'rule' ? expression.name : `<${expression.name}>`;
    case 'literal':
      return JSON.stringify(expression.text);
    case 'characters':
      return `${expression.isNegated ? '~' : ''}[${expression.ranges.map((range) => range.join('-'))}]`;
    case 'inline-token':
      return `<${expression.name ?? ''}:${sketch(expression.pattern)}>`;
    case 'lookahead':
      return `la(${[expression.amount, expression.syntax && sketch(expression.syntax), expression.isSemantic]})`;
    default:
      return expression.kind;
  }
}
