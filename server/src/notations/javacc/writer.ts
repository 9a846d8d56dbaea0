import type { Expression } from '../../grammar/expression';
import { isNode, type Span, spanOf, type SyntaxElement } from '../../syntax/tree';
import type { Writer } from '../writer';

const WRAPPERS: readonly string[] = ['assignment', 'field', 'marked'];

const production = (header: string, body: string): string => `${header} :\n{}\n{\n  ${body}\n}`;

export const javaccWriter: Writer = {
  joiner: ' ',
  bar: '|',
  empty: '{}',
  group: (text) => `( ${text} )`,
  option: (text) => `[ ${text} ]`,
  loop: (text) => `( ${text} )*`,
  call: (name) => `${name}()`,
  rule: (name, body) => production(`void ${name}()`, body),
  placeholder: '"..."',
  tokens: {
    use: (name) => `<${name}>`,
    section: (name, pattern) => `TOKEN : { <${name}: ${pattern}> }`,
  },
  extentOf,
};

export const jjtreeWriter: Writer = {
  ...javaccWriter,
  ruleWithoutNode: (name, body) => production(`void ${name}() #void`, body),
};

function extentOf({ at }: Expression): Span {
  let outermost: SyntaxElement | undefined;
  for (let element: SyntaxElement | undefined = at.declaration.node; element;) {
    if (element.start === at.start && element.end === at.end && !WRAPPERS.includes(element.kind)) {
      return outermost ? spanOf(at.declaration, outermost) : at;
    }
    outermost = WRAPPERS.includes(element.kind) ? (outermost ?? element) : undefined;
    element = isNode(element)
      ? element.children.find(({ start, end }) => start <= at.start && at.end <= end)
      : undefined;
  }
  return at;
}
