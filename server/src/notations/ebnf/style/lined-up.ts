import { columnAfter, countLineEnds } from '../../../printer/columns';
import { indentationOf, sourceText } from '../../../printer/source';
import type { SyntaxNode } from '../../../syntax/tree';
import { headWidth, partsOfRule } from './rule-parts';

interface Head {
  readonly rule: SyntaxNode;
  readonly width: number;
  /** Of the rule and of its defining symbol, in the source. */
  readonly indentation: number;
  readonly column: number;
  readonly isSymbolBelow: boolean;
}

const TAB_WIDTHS = [4, 8];
/** How many names in a row may be too long for the column without ending its run. */
const MAX_INTERRUPTION = 12;

/** The column of the defining symbol, for each rule in a run whose author lined them up. */
export function linedUpColumns(
  declarations: readonly SyntaxNode[],
  useTabs: boolean,
): Map<SyntaxNode, number> {
  const hasTabs = declarations.some(
    (node) => node.kind === 'rule' && partsOfRule(node).defines.trivia.includes('\t'),
  );
  const readings = (hasTabs ? TAB_WIDTHS : TAB_WIDTHS.slice(0, 1)).map((tabWidth) =>
    columnsOf(declarations.flatMap((node, i) => headOf(node, i === 0, tabWidth, useTabs) ?? [])),
  );
  return readings.reduce((best, each) => (each.size > best.size ? each : best));
}

function headOf(rule: SyntaxNode, startsFile: boolean, tabWidth: number, useTabs: boolean): Head | undefined {
  if (rule.kind !== 'rule') return undefined;
  const { head, defines } = partsOfRule(rule);
  const width = headWidth(head);
  const margin = indentationOf(rule, startsFile);
  const below = indentationOf(defines);
  const indentation = columnAfter(margin ?? '', 0, tabWidth);
  const before = sourceText(head) + defines.trivia;
  const isPlain =
    below !== undefined ||
    (margin !== undefined && defines.comments.length === 0 && countLineEnds(before) === 0);
  // A symbol that is one step in is indented, not lined up, whatever a tab's width makes of it.
  const column = isPlain && !(useTabs && below === '\t') ? columnAfter(before, indentation, tabWidth) : NaN;
  return { rule, width, indentation, column, isSymbolBelow: below !== undefined };
}

function columnsOf(heads: readonly Head[]): Map<SyntaxNode, number> {
  const columns = new Map<SyntaxNode, number>();
  const seen = new Set<Head>();
  heads.forEach((first, start) => {
    if (seen.has(first)) return;
    const run = runFrom(heads, start);
    for (const head of run) seen.add(head);
    const beside = run.filter((head) => !head.isSymbolBelow);
    if (run.length < 2 || beside.length === 0) return;
    const widest = run.reduce((most, head) => Math.max(most, head.column - head.indentation), 0);
    const column = beside.reduce((most, head) => Math.max(most, head.width + 1), widest);
    if (!run.some((head) => head.isSymbolBelow || head.width + 1 < column)) return;
    for (const { rule } of run) columns.set(rule, column);
  });
  return columns;
}

function runFrom(heads: readonly Head[], start: number): Head[] {
  const { column, indentation } = heads[start];
  const run = [heads[start]];
  for (let i = start + 1, skipped = 0; i < heads.length && skipped <= MAX_INTERRUPTION; i++) {
    // The rules at a syntax error keep their indentation while the others lose it.
    if (heads[i].column - heads[i].indentation === column - indentation) {
      run.push(heads[i]);
      skipped = 0;
    } else if (heads[i].width >= column - indentation) skipped++;
    else break;
  }
  // Names that are set flush right have no indentation in common. Two of them may be chance.
  let end = start + 1;
  while (heads[end]?.column === column) end++;
  if (end - start <= Math.max(2, run.length)) return run;
  const flush = heads.slice(start, end);
  // One indented name may be a rule that kept its place beside a syntax error.
  return flush.filter((head) => head.indentation > 0).length > 1 ? flush : run;
}
