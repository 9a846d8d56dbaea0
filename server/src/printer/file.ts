import type { SyntaxTree } from '../syntax/syntax-tree';
import { type Declaration, END, isNode, type SyntaxNode } from '../syntax/tree';
import { countLineEnds } from './columns';
import { commentsOf, gap, type Layout, newline, paragraph, type Style, text } from './layout';
import { authorsGap, firstToken, spaceBefore, verbatim } from './source';

/** The kind of the node whose children are a file's declarations. */
export const FILE = 'file';
/** The kind of a node around a declaration that must stay as it is. */
const UNTOUCHED = 'untouched';

export function fileNode(tree: SyntaxTree, untouched: ReadonlySet<Declaration>): SyntaxNode {
  const children = tree.declarations.map((declaration) => {
    const { node } = declaration;
    return untouched.has(declaration) ? { ...node, kind: UNTOUCHED, children: [node] } : node;
  });
  return { kind: FILE, start: 0, end: tree.text.length, children };
}

export function declarationsOf(file: SyntaxNode): SyntaxNode[] {
  return file.children.filter(isNode).filter((node) => node.kind !== END);
}

/** The closing comments, and one line end if the file had any. */
export function endOf(file: SyntaxNode): Layout {
  const end = firstToken(file.children[file.children.length - 1]);
  if (!end) return [];
  const endsInBreak = countLineEnds(spaceBefore(end, end.comments.length)) > 0;
  return [gap({ keeps: 2 }), commentsOf(end), endsInBreak ? newline : [], text('')];
}

/** What every style starts from: a declaration a line, and inside it the author's gaps, at one space. */
export const baseStyle: Style = {
  rules: {
    [FILE]: (file) => [declarationsOf(file).map((node) => [paragraph, node]), endOf(file)],
    [UNTOUCHED]: verbatim,
  },
  default: ({ children }) => children.map((child, i) => (i === 0 ? child : [authorsGap(child), child])),
};
