import { declarationsOf, endOf, FILE } from '../../../printer/file';
import {
  block,
  commentsOf,
  flow,
  gap,
  group,
  indent,
  joined,
  type Layout,
  type LayoutRule,
  newline,
  paragraph,
  space,
  type Style,
} from '../../../printer/layout';
import { authorsGap, withIndentation } from '../../../printer/source';
import { isNode, type SyntaxElement, type SyntaxNode, type Token, tokensOf } from '../../../syntax/tree';
import {
  choiceLayout,
  CLOSE_FLOW,
  KEPT_BREAK_OR_SPACE,
  PADDED_EDGE,
  type Part,
  type Rules,
} from '../../javacc/style/parts';
import { javaccStyle } from '../../javacc/style/style';
import { holdsDirective } from '../preprocessor';

const KEPT = gap({ spaces: 1, keeps: 2 });

/** JavaCC's style, with declarations that end in a semicolon and may stay on one line. */
export function congoccStyle(useTabs: boolean): Style {
  return javaccStyle(useTabs, (part, shared) => {
    const asWritten: LayoutRule = ({ children }) => spacedAsWritten(children, part);
    const inARow: LayoutRule = ({ children }) => joined(children.map(part), CLOSE_FLOW);
    return {
      [FILE]: (file) => [
        declarationsOf(file).map((node) => [paragraph, isCut(node) ? withIndentation(node) : node]),
        endOf(file),
      ],
      options: optionsLayout,
      option: optionLayout,
      injection: (node) => injectionLayout(node, part),
      'token-section': (node) => sectionLayout(node, part),
      'token-definition': ({ children }) => group(joined(children.map(part), KEPT_BREAK_OR_SPACE)),
      production: (node) => productionLayout(node, part),
      header: (node) => headerLayout(node, part),
      'own-state': ({ children }) => joined(children, space),
      'recover-to': inARow,
      sequence: ({ children }) =>
        children.map((child, i) => [i === 0 ? [] : gapBefore(child, children[i - 1]), part(child)]),
      scan: (node) => scanLayout(node, part),
      lookahead: (node) =>
        (node.children.some(({ kind }) => /^[~#]$/.test(kind)) || node.children.length < 3
          ? asWritten
          : shared('lookahead'))(node),
      assertion: asWritten,
      failure: asWritten,
      lexing: asWritten,
      attempt: ({ children }) => joined(children.map(part), KEPT),
      marked: asWritten,
      assignment: ({ children }) => joined(children, space),
    } satisfies Rules;
  });
}

/** A directive inside a declaration ties it to its lines, which then stay as they are. */
function isCut(node: SyntaxElement): boolean {
  if (isNode(node) && node.children[0]?.kind === 'option') return node.children.some(isCut);
  return tokensOf(node).some(
    ({ text, trivia }, index) => (index > 0 && holdsDirective(`;${trivia}`)) || holdsDirective(`;${text}`),
  );
}

function spacedAsWritten(children: readonly SyntaxElement[], part: Part): Layout {
  return children.map((child, i) => [i === 0 ? [] : authorsGap(child), part(child)]);
}

/** `=>||` stays with what it follows, unless the author put it on a line of its own. */
function gapBefore(item: SyntaxElement, before: SyntaxElement): Layout {
  return item.kind === 'up-to-here' && before.kind !== 'java-block' ? KEPT : flow;
}

function optionsLayout({ children }: SyntaxNode): Layout {
  const open = children.findIndex(({ kind }) => kind === '{');
  if (open < 0) return joined(children, paragraph);
  const settings = joined(children.slice(open + 1, -1), paragraph);
  return [
    joined(children.slice(0, open), space),
    space,
    block(children[open] as Token, settings, children.at(-1) as Token, newline),
  ];
}

function optionLayout({ children: [name, ...rest] }: SyntaxNode): Layout {
  const parts = rest.map((child) =>
    child.kind === '=' ? [space, child, space] : child.kind === ',' ? [child, CLOSE_FLOW] : child,
  );
  return group(name, indent(parts));
}

/** The imports and supertypes are Java through and through, so they are not even shifted. */
function injectionLayout({ children }: SyntaxNode, part: Part): Layout {
  return children.map((child, i) => {
    if (i === 0) return child;
    if (child.kind === 'java-unit') return [KEPT_BREAK_OR_SPACE, withIndentation(child)];
    return [child.kind === 'java-block' ? KEPT_BREAK_OR_SPACE : space, part(child)];
  });
}

/** `head : content ;` on one line if it was and it fits, else with the semicolon under the head. */
function ended(head: Layout, content: Layout, semicolon: Token): Layout {
  const remarks = semicolon.comments.length > 0 ? [gap({ keeps: 2 }), commentsOf(semicolon)] : [];
  return group(head, indent(PADDED_EDGE, content, remarks), PADDED_EDGE, semicolon);
}

function sectionLayout({ children }: SyntaxNode, part: Part): Layout {
  const [list, last] = children.slice(-2);
  if (last.kind !== ';' || !isNode(list)) return joined(children, space);
  return ended(joined(children.slice(0, -2), space), choiceLayout(list.children, part, true), last as Token);
}

function productionLayout({ children }: SyntaxNode, part: Part): Layout {
  const body = children[children.length - 1] as SyntaxNode;
  const locals = children.find(({ kind }) => kind === 'java-block');
  const head = joined(
    children.filter((child) => child !== body && child !== locals),
    space,
  );
  const [expansion, end] = body.children;
  if (end?.kind !== ';') return [head, locals ? [newline, part(locals)] : [], newline, body];
  return ended(head, [locals ? [part(locals), KEPT] : [], part(expansion)], end as Token);
}

function headerLayout({ children }: SyntaxNode, part: Part): Layout {
  return children.map((child, i) => {
    const isJoined = i === 0 || child.kind === 'java-parens' || children[i - 1].kind === '#';
    const isBareMark =
      child.kind === 'node-descriptor' && isNode(child) && child.children[1]?.kind !== 'java-type';
    return [isJoined || isBareMark ? [] : space, part(child)];
  });
}

function scanLayout({ children }: SyntaxNode, part: Part): Layout {
  return children.map((child, i) => {
    const isJoined = i === 0 || child.kind === '#' || children[i - 1].kind === '~';
    return [isJoined ? [] : CLOSE_FLOW, part(child)];
  });
}
