import { alternatives, type Branch } from '../../../printer/alternatives';
import { type FILE } from '../../../printer/file';
import { gap, type Layout, type LayoutRule, Wraps } from '../../../printer/layout';
import { isNode, type SyntaxElement, type Token } from '../../../syntax/tree';
import type { NodeKind } from '../kinds';

export type Rules = Partial<Record<NodeKind | typeof FILE, LayoutRule>>;

/** The layout of a child, which may be embedded code. */
export type Part = (element: SyntaxElement) => Layout;

/** Inside brackets: a space or nothing on one line, else a break, as where the author made one. */
export const PADDED_EDGE = gap({ spaces: 1, wraps: Wraps.withGroup, keeps: 1 });
export const TIGHT_EDGE = gap({ wraps: Wraps.withGroup, keeps: 1 });
export const KEPT_BREAK = gap({ keeps: 1 });
export const KEPT_BREAK_OR_SPACE = gap({ spaces: 1, keeps: 1 });
/** Between the parts of one item, where a blank line has no place. */
export const CLOSE_FLOW = gap({ spaces: 1, wraps: Wraps.ifNextOverflows, keeps: 1 });

/** Elements with a `|` between each two. */
export function choiceLayout(children: readonly SyntaxElement[], part: Part, isList = false): Layout {
  const branches: Branch[] = [];
  for (let i = 0; i < children.length; i += 2) {
    const item = children[i];
    branches.push({
      bar: children[i - 1] as Token | undefined,
      items: [item],
      layout: part(item),
      isWord: isWord(item),
    });
  }
  return alternatives(branches, { isList });
}

function isWord(item: SyntaxElement): boolean {
  if (!isNode(item)) return item.kind === 'string';
  if (item.kind === 'assignment') return isWord(item.children[2]);
  if (item.kind === 'token-definition') return item.children.length === 1 && isWord(item.children[0]);
  return item.kind === 'token-reference';
}

/** Elements in a row, with `afterComma` after each comma and nothing between the others. */
export function commaSeparated(
  children: readonly SyntaxElement[],
  afterComma: Layout,
  part: Part = (child) => child,
): Layout {
  return children.map((child) => (child.kind === ',' ? [child, afterComma] : part(child)));
}
