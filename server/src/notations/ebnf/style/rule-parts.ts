import { columnAfter, countLineEnds, USUAL_TAB_WIDTH } from '../../../printer/columns';
import { gap, type Layout } from '../../../printer/layout';
import type { SyntaxNode, Token } from '../../../syntax/tree';

export interface RuleParts {
  /** The name, with its number, modifiers and parameters. */
  readonly head: readonly Token[];
  readonly defines: Token;
  readonly body: SyntaxNode;
  readonly terminator?: Token;
}

/** The parts of a rule that has no syntax error. */
export function partsOfRule({ children }: SyntaxNode): RuleParts {
  const at = children.findIndex((child) => child.kind === 'defines');
  const [defines, body, terminator] = children.slice(at) as [Token, SyntaxNode, Token?];
  return { head: children.slice(0, at) as Token[], defines, body, terminator };
}

export function headLayout(head: readonly Token[]): Layout {
  return head.map((token, i) => (i === 0 ? token : [gap({ spaces: spacesIn(head, i), keeps: 1 }), token]));
}

export function headWidth(head: readonly Token[]): number {
  return head.reduce(
    (column, { text }, i) => columnAfter(text, column + spacesIn(head, i), USUAL_TAB_WIDTH),
    0,
  );
}

/** Authors line up the names after `[9]` and `[10]`, so the spaces after a number stay. */
function spacesIn(head: readonly Token[], index: number): number {
  const { trivia, comments } = head[index];
  if (index === 0 || trivia === '') return 0;
  const isPadding =
    head[index - 1].kind === 'rule-number' && comments.length === 0 && countLineEnds(trivia) === 0;
  return isPadding ? columnAfter(trivia, 0, USUAL_TAB_WIDTH) : 1;
}
