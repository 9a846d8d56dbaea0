import { tokenIn } from '../../notations/javacc/kinds';
import type { SyntaxTree } from '../../syntax/syntax-tree';
import type { SyntaxNode } from '../../syntax/tree';
import { cached } from './collections';
import { isJavaName, javaWordsOf } from './java-words';

/** What the Java between PARSER_BEGIN and PARSER_END declares beside the productions and token constants. */
export interface ParserClass {
  readonly name?: string;
  /** How many parameters each method of a name has. */
  readonly methods: ReadonlyMap<string, readonly number[]>;
  /** The last word of each field's type. */
  readonly fields: ReadonlyMap<string, string>;
}

const NONE: ParserClass = { methods: new Map(), fields: new Map() };

export const parserClassOf = cached(({ declarations }: SyntaxTree): ParserClass => {
  const node = declarations.find((each) => each.node.kind === 'parser-class')?.node;
  return node ? read(node) : NONE;
});

const read = cached((node: SyntaxNode): ParserClass => {
  const [name, unit] = [tokenIn(node, 'name')?.text, tokenIn(node, 'java-unit')];
  if (!unit) return { ...NONE, name };
  const code = javaWordsOf(unit);
  const { words } = code;
  const head = words.findIndex((word, index) => word === name && words[index - 1] === 'class');
  const body = words.indexOf('{', head);
  const methods = new Map<string, number[]>();
  words.forEach((word, index) => {
    const isMethod =
      code.openerOf(index) === body &&
      words[index + 1] === '(' &&
      isJavaName(word) &&
      code.followsType(index);
    if (isMethod) methods.set(word, [...(methods.get(word) ?? []), code.itemsIn(index + 1)]);
  });
  return { name, methods, fields: new Map(code.variablesIn(body)) };
});
