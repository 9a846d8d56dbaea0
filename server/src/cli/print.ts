import { loadBase, openSheet } from '../disk/sheet-files';
import { readTextFile } from '../disk/text-file';
import { readSheet } from '../features/style-sheet/read-sheet';
import { printSample } from '../features/workbench/print';
import { findEntry } from '../features/workbench/run-entry';
import { describeError, describeNotes, refuse, statusOf } from './parse-output';
import { Session, Status } from './session';

export interface PrintOptions {
  readonly style: string;
  readonly rule?: string;
}

export async function print(grammarPath: string, path: string, options: PrintOptions): Promise<number> {
  const session = new Session();
  await session.attempt(path, async () => {
    const { document } = await session.open(grammarPath);
    const entry = findEntry(document, options.rule);
    if ('status' in entry) return refuse(session, grammarPath, entry);
    const { sheet, problems } = readSheet(document.analysis, openSheet(options.style), loadBase);
    for (const problem of problems)
      process.stderr.write(describeError(problem.file.path, problem.file.text, problem, problem.severity));
    if (!sheet) return session.raise(Status.faults);

    const sample = readTextFile(path).text;
    const result = printSample(document, sample, sheet, entry.name);
    if (result.status === 'refused') return refuse(session, grammarPath, result);
    if (result.status === 'printed') process.stdout.write(result.text);
    else if (result.error) {
      process.stderr.write(describeError(path, sample, result.error));
      session.raise(statusOf(result));
    }
    return process.stderr.write(describeNotes(result.notes, grammarPath));
  });
  return session.status;
}
