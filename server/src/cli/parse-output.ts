import { fileURLToPath, pathToFileURL } from 'node:url';
import colors from 'picocolors';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Run, SampleError } from '../features/workbench/run';
import type { Note, Refusal } from '../features/workbench/run-entry';
import { printable } from './reporters/excerpt';
import { startOf } from './reporters/reporter';
import { type Session, Status } from './session';

// What `parse`, `print` and `generate` say beside their results.

const MAX_NOTES = 12;

/** A line and a column, counted from 1. */
export function placeIn(text: string, offset: number): { line: number; column: number } {
  const start = TextDocument.create('', '', 0, text).positionAt(offset);
  return startOf({ start, end: start });
}

export function placeOfNote(
  { location }: Note,
  grammarPath: string,
): { path: string; line: number; column: number } | undefined {
  if (!location) return undefined;
  const isHere = location.uri === pathToFileURL(grammarPath).href;
  return { path: isHere ? grammarPath : fileURLToPath(location.uri), ...startOf(location.range) };
}

export function describeNotes(notes: readonly Note[], grammarPath: string, label: string = 'note'): string {
  const lines = notes.slice(0, MAX_NOTES).map((note) => {
    const place = placeOfNote(note, grammarPath);
    const where = place ? `${place.path}:${place.line}:${place.column}` : grammarPath;
    return `${where}: ${label}: ${printable(note.message)}\n`;
  });
  if (notes.length > MAX_NOTES)
    lines.push(`${grammarPath}: ${label}: And ${notes.length - MAX_NOTES} more.\n`);
  return lines.join('');
}

/** A fault in a file that is no grammar, as a compiler would print it. */
export function describeError(
  path: string,
  text: string,
  { start, message }: Pick<SampleError, 'start' | 'message'>,
  severity: 'error' | 'warning' = 'error',
): string {
  const { line, column } = placeIn(text, start);
  const paint = severity === 'error' ? colors.red : colors.yellow;
  return `${colors.bold(`${path}:${line}:${column}:`)} ${paint(`${severity}:`)} ${printable(message)}\n`;
}

export function statusOf({ status }: Run): number {
  return { accepted: Status.fine, rejected: Status.faults, limit: Status.trouble }[status];
}

export function refuse(
  session: Session,
  grammarPath: string,
  { message, notes, hasErrors }: Refusal,
): number {
  process.stderr.write(`${describeNotes(notes, grammarPath, 'error')}parsewright: ${printable(message)}\n`);
  session.raise(hasErrors ? Status.faults : Status.trouble);
  return session.status;
}
