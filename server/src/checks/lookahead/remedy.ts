import type { GraphNode } from '../../analysis/graph';
import type { Settlement } from '../../analysis/lookahead/settlement';

/** Says what lookahead settles a decision, or that none does. */
export function remedy({ outcome, prefix }: Settlement, decision: GraphNode, isGeneral = false): string {
  const lookahead = (k: number): string => (isGeneral ? `A lookahead of ${k}` : `LOOKAHEAD(${k})`);
  const otherwise = isGeneral
    ? 'factor out the shared part'
    : 'factor out the shared part, or use a syntactic LOOKAHEAD';
  switch (outcome) {
    case 'settled':
      return `${lookahead(prefix.length + 1)} settles it.`;
    case 'beyond':
      return `No lookahead up to ${prefix.length} settles it: ${otherwise}.`;
    case 'unknown':
      return `It needs a lookahead of ${prefix.length + 1} or more.`;
    case 'contained':
      if (isGeneral) return 'No lookahead settles it, since both can match just that.';
      return decision.kind === 'choice'
        ? 'No number of tokens settles it, since this one can end there: put the longer one first, or factor out the shared part.'
        : 'No number of tokens settles it, since the body can end there. If the parser should always enter, say so with LOOKAHEAD(1).';
  }
}
