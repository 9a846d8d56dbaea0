import {
  block,
  flow,
  group,
  indent,
  joined,
  type Layout,
  type LayoutRule,
  newline,
  space,
} from '../../../printer/layout';
import { lineEndsBefore } from '../../../printer/source';
import type { SyntaxNode, Token } from '../../../syntax/tree';
import { codeBlock } from './code';
import {
  choiceLayout,
  CLOSE_FLOW,
  commaSeparated,
  PADDED_EDGE,
  type Part,
  type Rules,
  TIGHT_EDGE,
} from './parts';

export function expansionRules(part: Part, useTabs: boolean): Rules {
  const tight: LayoutRule = ({ children }) => children.map(part);
  const bracketed: LayoutRule = ({ children: [open, content, close, ...suffix] }) => [
    block(open as Token, part(content), close as Token, PADDED_EDGE),
    suffix,
  ];
  const handler: LayoutRule = ({ children }) => [
    joined(children.slice(0, -1).map(part), space),
    space,
    codeBlock(children.at(-1) as Token, useTabs, newline),
  ];
  return {
    body: ({ children: [open, content, close] }) =>
      block(open as Token, part(content), close as Token, newline),
    choice: ({ children }) => choiceLayout(children, part),
    sequence: ({ children }) => joined(children.map(part), flow),
    group: bracketed,
    optional: bracketed,
    lookahead: (node) => lookaheadLayout(node, part),
    'try-block': ({ children }) => joined(children, space),
    'catch-clause': handler,
    'finally-clause': handler,
    call: tight,
    assignment: ({ children: [target, equals, value] }) => [
      target,
      space,
      equals,
      lineEndsBefore(value) > 0 ? indent(newline, value) : [space, value],
    ],
    field: tight,
    marked: ({ children: [unit, mark] }) => [part(unit), mark.kind === '!' ? space : CLOSE_FLOW, mark],
    'node-descriptor': tight,
    'token-reference': tight,
  };
}

function lookaheadLayout({ children: [keyword, open, ...rest] }: SyntaxNode, part: Part): Layout {
  const [close] = rest.splice(-1);
  // A condition has braces of its own to break at.
  if (rest.every((child) => ['number', ',', 'java-block'].includes(child.kind))) {
    return group(keyword, open, commaSeparated(rest, space, part), close);
  }
  return [keyword, block(open as Token, commaSeparated(rest, CLOSE_FLOW, part), close as Token, TIGHT_EDGE)];
}
