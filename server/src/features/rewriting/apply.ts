import type { Fix } from '../../grammar/grammar';
import type { Document } from '../../workspace/document';
import { applyEdits, type TextEdit } from '../format/white-space-edits';

/** A fix's edits in the file's offsets and line ends. Nothing when one is in another file or two overlap. */
export function changesOf(document: Document, { edits }: Fix): TextEdit[] | undefined {
  const lineEnd = /\r\n|\r|\n/.exec(document.text)?.[0] ?? '\n';
  const changes: TextEdit[] = [];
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
  return changes && document.withText(applyEdits(document.text, changes));
}

/** Whether the text after a fix is still read in the same way, with no new syntax error. */
export function readsAsWell(before: Document, after: Document): boolean {
  const faults = ({ tree }: Document): number =>
    tree.declarations.filter((each) => each.faults.length).length;
  return faults(after) <= faults(before) && !after.isTooLarge && after.grammar.notice === undefined;
}
