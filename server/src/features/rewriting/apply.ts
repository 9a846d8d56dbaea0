import type { Fix } from '../../grammar/grammar';
import type { Range } from '../../syntax/tree';
import type { Document } from '../../workspace/document';

export interface TextChange extends Range {
  readonly text: string;
}

/** A fix's edits in the file's offsets and line ends. Nothing when one is in another file or two overlap. */
export function changesOf(document: Document, { edits }: Fix): TextChange[] | undefined {
  const lineEnd = /\r\n|\r|\n/.exec(document.text)?.[0] ?? '\n';
  const changes: TextChange[] = [];
  for (const { at, text } of edits) {
    const range = document.offsetsOf(at);
    if (!range) return undefined;
    changes.push({ ...range, text: text.replace(/\r?\n/g, lineEnd) });
  }
  changes.sort((a, b) => a.start - b.start || a.end - b.end);
  return changes.every(({ start }, i) => i === 0 || changes[i - 1].end <= start) ? changes : undefined;
}

export function applied(document: Document, fix: Fix): Document | undefined {
  const changes = changesOf(document, fix);
  if (!changes) return undefined;
  const pieces = changes.map(
    ({ start, text }, i) => document.text.slice(changes[i - 1]?.end ?? 0, start) + text,
  );
  return document.withText(pieces.join('') + document.text.slice(changes.at(-1)?.end ?? 0));
}

/** Whether the text after a fix is still read in the same way, with no new syntax error. */
export function readsAsWell(before: Document, after: Document): boolean {
  const faults = ({ tree }: Document): number =>
    tree.declarations.filter((each) => each.faults.length).length;
  return faults(after) <= faults(before) && after.grammar.notice === undefined;
}
