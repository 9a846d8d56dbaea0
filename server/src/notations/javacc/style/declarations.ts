import { declarationsOf, endOf, FILE } from '../../../printer/file';
import {
  align,
  blank,
  block,
  flow,
  group,
  indent,
  joined,
  type Layout,
  newline,
  paragraph,
  space,
} from '../../../printer/layout';
import { withIndentation } from '../../../printer/source';
import type { SyntaxNode, Token } from '../../../syntax/tree';
import {
  choiceLayout,
  CLOSE_FLOW,
  commaSeparated,
  KEPT_BREAK_OR_SPACE,
  PADDED_EDGE,
  type Part,
  type Rules,
} from './parts';

export function declarationRules(part: Part): Rules {
  return {
    [FILE]: (file) => [joined(declarationsOf(file), blank), endOf(file)],
    options: optionsLayout,
    option: ({ children }) => [joined(children.slice(0, -1), space), children.slice(-1)],
    'string-list': ({ children }) => commaSeparated(children, space),
    'parser-class': parserClassLayout,
    'token-manager': ({ children }) => joined(children.map(part), space),
    'token-section': ({ children }) => joined(children, space),
    states: ({ children: [open, ...rest] }) => group(open, align(commaSeparated(rest, CLOSE_FLOW))),
    'ignore-case': ({ children }) => children,
    'token-list': ({ children }) =>
      block(
        children[0] as Token,
        choiceLayout(children.slice(1, -1), part, true),
        children.at(-1) as Token,
        PADDED_EDGE,
      ),
    'token-definition': ({ children }) =>
      group(
        children.map((child, i) => [i === 0 ? [] : child.kind === 'java-block' ? flow : space, part(child)]),
      ),
    'next-state': ({ children }) => joined(children, space),
    production: ({ children: [header, colon, locals, body] }) => [
      header,
      space,
      colon,
      newline,
      part(locals),
      newline,
      body,
    ],
    'code-production': ({ children }) => joined(children.map(part), KEPT_BREAK_OR_SPACE),
    header: (node) => headerLayout(node, part),
    'throws-list': ({ children: [keyword, ...types] }) =>
      group(keyword, space, commaSeparated(types, CLOSE_FLOW)),
  };
}

function optionsLayout({ children: [keyword, open, ...options] }: SyntaxNode): Layout {
  const close = options.pop() as Token;
  if (options.length === 0 && close.comments.length === 0) return [keyword, space, open, close];
  return [keyword, space, block(open as Token, joined(options, paragraph), close, newline)];
}

/** The class is Java through and through, so it is not even shifted. */
function parserClassLayout({ children }: SyntaxNode): Layout {
  return children.map((child) => {
    if (child.kind === 'java-unit') return [paragraph, withIndentation(child)];
    return child.kind === 'PARSER_END' ? [paragraph, child] : child;
  });
}

function headerLayout({ children }: SyntaxNode, part: Part): Layout {
  const at = children.findIndex((child) => child.kind === 'java-parens');
  const trailer = children.slice(at + 1).map((child) => [CLOSE_FLOW, child]);
  return group(joined(children.slice(0, at), space), part(children[at]), indent(indent(trailer)));
}
