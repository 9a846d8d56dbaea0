import type { Definition } from '../../grammar/build';
import type { Expression } from '../../grammar/expression';
import { hex } from '../../grammar/ranges';

export interface TokenEntry extends Definition {
  readonly isPrivate?: boolean;
  readonly ignoresCase?: boolean;
}

export interface JavaccFile {
  readonly className: string;
  readonly documentation: string;
  readonly skipped: readonly string[];
  /** In the order of their priority. */
  readonly tokens: readonly TokenEntry[];
  readonly productions: readonly Definition[];
}

const ESCAPES: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\f': '\\f',
  '"': '\\"',
  '\\': '\\\\',
};

// The file is all ASCII, so that it means the same in whatever encoding the build reads it.
const ascii = (text: string): string =>
  text.replace(/[^\n -~]/g, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`);
const quoted = (text: string): string =>
  `"${ascii(text.replace(/[\n\r\t\f"\\]/g, (mark) => ESCAPES[mark]))}"`;

export function writeJavacc({ className, documentation, skipped, tokens, productions }: JavaccFile): string {
  const strings = new Map(
    tokens.flatMap(({ name, body }) => (body.kind === 'literal' ? [[name, quoted(body.text)]] : [])),
  );
  const production = ({ name, body, documentation }: Definition): string =>
    `${comment(documentation)}void ${name}() :\n{}\n{\n${alternativesOf(body)
      .map((part) => expansion(part, strings))
      .join('\n| ')}\n}`;
  const parts = [
    `${comment(documentation)}options {\n  STATIC = false;\n  UNICODE_INPUT = true;\n}`,
    `PARSER_BEGIN(${className})\npublic class ${className} {}\nPARSER_END(${className})`,
    ...(skipped.length ? [`SKIP : { ${skipped.map(quoted).join(' | ')} }`] : []),
    ...sections(tokens),
    ...productions.map(production),
  ];
  return `${parts.join('\n\n')}\n`;
}

/** JavaCC reads `\u` even in a comment. */
function comment(text: string | undefined): string {
  return text ? `${ascii(text.replaceAll('\\u', '\\ u').replaceAll('\t', ' ')).replace(/^/gm, '// ')}\n` : '';
}

function sections(tokens: readonly TokenEntry[]): string[] {
  const runs: TokenEntry[][] = [];
  for (const token of tokens) {
    const run = runs.at(-1);
    if (run && !run[0].ignoresCase === !token.ignoresCase) run.push(token);
    else runs.push([token]);
  }
  const entry = ({ name, body, isPrivate, documentation }: TokenEntry, index: number): string =>
    `${comment(documentation)}${index ? '| ' : ''}<${isPrivate ? '#' : ''}${name}: ${pattern(body)}>`;
  return runs.map(
    (run) => `TOKEN ${run[0].ignoresCase ? '[IGNORE_CASE] ' : ''}: {\n${run.map(entry).join('\n')}\n}`,
  );
}

function alternativesOf(expression: Expression): readonly Expression[] {
  return expression.kind === 'choice' ? expression.alternatives : [expression];
}

function expansion(expression: Expression, strings: ReadonlyMap<string, string>): string {
  const write = (part: Expression): string => expansion(part, strings);
  switch (expression.kind) {
    case 'sequence':
      return (
        expression.items
          .map((item) => (item.kind === 'choice' ? `( ${write(item)} )` : write(item)))
          .join(' ') || '{}'
      );
    case 'choice':
      return expression.alternatives.map(write).join(' | ');
    case 'repeat':
      return expression.max === 1
        ? `[ ${write(expression.body)} ]`
        : `( ${write(expression.body)} )${expression.min ? '+' : '*'}`;
    case 'lookahead':
      return `LOOKAHEAD(${expression.syntax ? write(expression.syntax) : expression.amount})`;
    case 'reference':
      return expression.to === 'rule'
        ? `${expression.name}()`
        : (strings.get(expression.name) ?? `<${expression.name}>`);
    case 'end':
      return '<EOF>';
    default:
      throw new Error(`A production cannot hold a ${expression.kind}.`);
  }
}

function pattern(expression: Expression): string {
  switch (expression.kind) {
    case 'sequence':
      return (
        expression.items
          .map((item) => (item.kind === 'choice' ? `(${pattern(item)})` : pattern(item)))
          .join(' ') || '""'
      );
    case 'choice':
      return expression.alternatives.map(pattern).join(' | ');
    case 'repeat':
      return `(${pattern(expression.body)})${suffix(expression.min, expression.max)}`;
    case 'literal':
      return quoted(expression.text);
    case 'characters': {
      const ranges = expression.ranges.map((ends) =>
        [...new Set(ends)].map((code) => quoted(String.fromCharCode(code))).join('-'),
      );
      return `${expression.isNegated ? '~' : ''}[${ranges.join(', ')}]`;
    }
    case 'reference':
      return `<${expression.name}>`;
    default:
      throw new Error(`A token cannot hold a ${expression.kind}.`);
  }
}

function suffix(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  return max === 1 ? '?' : `{${min}${min === max ? '' : `,${max}`}}`;
}
