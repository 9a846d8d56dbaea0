import type { GraphNode } from '../analysis/graph';
import type { Scope } from './scope';
import type { Branch, SearchGrammar } from './search-grammar';

/** A branch that the next token does not tell from some later one. */
export interface Conflict {
  readonly decision: GraphNode;
  readonly branch: Branch;
  /** Its place among its symbol's branches. */
  readonly index: number;
}

export interface Conflicts {
  /** Those that the grammar leaves open. */
  readonly open: readonly Conflict[];
  /** The symbols that have two branches with a common start, settled or not. */
  readonly forked: ReadonlySet<number>;
}

export function conflictsOf(grammar: SearchGrammar, scope: Scope): Conflicts {
  const { sets, terminalCount } = grammar;
  const open: Conflict[] = [];
  const forked = new Set<number>();
  const [own, later, laterInRules] = [sets.create(), sets.create(), sets.create()];
  // The sets may hold too much, so keywords are compared exactly: by the last symbol that each has started.
  const startOf = new Int32Array(terminalCount);
  for (const [symbol, decision] of grammar.decisions) {
    const branches = grammar.productions[symbol];
    if (branches.length < 2) continue;
    let isLaterEmpty = false;
    sets.clear(later);
    sets.clear(laterInRules);
    for (let index = branches.length - 1; index >= 0; index--) {
      const branch = branches[index];
      const { parts } = branch;
      const isEmpty = grammar.lengthOf(parts) === 0;
      sets.clear(own);
      for (const part of parts) {
        sets.addAll(own, part);
        if (grammar.lengths[part]) break;
      }
      if (isEmpty) sets.addAll(own, sets.follow(symbol));
      const startsWithTerminal = parts[0] < terminalCount;
      const clashes = startsWithTerminal
        ? startOf[parts[0]] === symbol || sets.meet(own, laterInRules)
        : sets.meet(own, later) || (isEmpty && isLaterEmpty);
      if (clashes && !isEmpty && !isLaterEmpty) forked.add(symbol);
      if (clashes && scope.isOpen(branch.alternative ?? decision.children[0]))
        open.push({ decision, branch, index });
      sets.addAll(later, own);
      if (startsWithTerminal) startOf[parts[0]] = symbol;
      else sets.addAll(laterInRules, own);
      isLaterEmpty ||= isEmpty;
    }
  }
  return { open: open.sort((a, b) => a.decision.id - b.decision.id || a.index - b.index), forked };
}
