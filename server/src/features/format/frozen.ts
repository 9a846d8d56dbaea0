import type { SyntaxTree } from '../../syntax/syntax-tree';
import { type Declaration, type Range, tokensOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import type { TextEdit } from './white-space-edits';

const SWITCH = /^\W*parsewright-format\s+(off|on)\b/;
/** JavaCC looks for the name of the tool that wrote a file on the very first line. */
const GENERATED_BY = /^\s*\/\*@bgen\(jjtree\).*/;
const WHITE = /\s*/y;

/** The declarations with a syntax error, in their Java too. */
export function brokenDeclarations({ tree, grammar }: Document): Set<Declaration> {
  const broken = new Set(tree.declarations.filter(({ faults }) => faults.length > 0));
  for (const { code, at } of grammar.faults) if (code === 'syntax-error') broken.add(at.declaration);
  return broken;
}

/** Drops the edits in and around broken declarations, and those where the formatter is switched off. */
export function outsideFrozen(
  edits: readonly TextEdit[],
  tree: SyntaxTree,
  broken: ReadonlySet<Declaration>,
): TextEdit[] {
  const marker = { start: 0, end: GENERATED_BY.exec(tree.text)?.[0].length ?? -1 };
  const frozen = [marker, ...brokenRanges(tree, broken), ...switchedOff(tree)].sort(
    (a, b) => a.start - b.start,
  );
  let next = 0;
  return edits.filter(({ start, end }) => {
    while (next < frozen.length && frozen[next].end < start) next++;
    return next === frozen.length || end < frozen[next].start;
  });
}

/** Each with the white space on both sides, which steers where the parser gives up and resumes. */
function brokenRanges(
  { declarations, offsets, text }: SyntaxTree,
  broken: ReadonlySet<Declaration>,
): Range[] {
  return declarations.flatMap((declaration, i) => {
    if (!broken.has(declaration)) return [];
    WHITE.lastIndex = offsets[i] + declaration.width;
    WHITE.test(text);
    return { start: offsets[i], end: WHITE.lastIndex };
  });
}

function switchedOff({ declarations, offsets, text }: SyntaxTree): Range[] {
  if (!text.includes('parsewright-format')) return [];
  const ranges: Range[] = [];
  let start: number | undefined;
  declarations.forEach(({ node }, i) => {
    for (const comment of tokensOf(node).flatMap((token) => token.comments)) {
      const word = SWITCH.exec(comment.text)?.[1];
      if (word === 'off') start ??= offsets[i] + comment.end;
      if (word !== 'on' || start === undefined) continue;
      ranges.push({ start, end: offsets[i] + comment.start });
      start = undefined;
    }
  });
  return start === undefined ? ranges : [...ranges, { start, end: text.length }];
}
