import { writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { didYouMean, list, Speller } from '../checks/wording';
import { attempt, FileError } from '../disk/file-error';
import { exportDiagrams, type ExportFormat } from '../features/diagram/export';
import { subjectNamed, subjects } from '../features/diagram/subjects';
import { printable } from './reporters/excerpt';
import { Session, Status } from './session';

export interface DiagramOptions {
  readonly output: string;
  readonly rule?: string;
}

const FORMATS: Readonly<Record<string, ExportFormat>> = { '.svg': 'svg', '.html': 'html', '.htm': 'html' };

export async function diagram(path: string, { output, rule }: DiagramOptions): Promise<number> {
  const session = new Session();
  await session.attempt(path, async () => {
    const format = FORMATS[extname(output).toLowerCase()];
    if (!format) throw new FileError(`Cannot write ${output}: its name must end in .svg or .html.`);
    const { document } = await session.open(path);
    const all = [...subjects(document.analysis).values()];
    if (!all.length)
      throw new FileError(`${path} ${document.isTooLarge ? 'is too large' : 'has no rule'} to draw.`);
    const only = rule === undefined ? undefined : subjectNamed(document, rule);
    if (rule !== undefined && !only) {
      const nearest = new Speller(all.map(({ name }) => name)).nearest(rule);
      return session.complain(printable(`The grammar has no rule or token ${rule}.${didYouMean(nearest)}`));
    }
    const text = exportDiagrams(document, format, only);
    attempt('write', output, () => writeFileSync(output, text));

    const broken = (only ? [only] : all).filter(({ isBroken }) => isBroken).map(({ name }) => name);
    if (!broken.length) return;
    process.stderr.write(`${path}: Drawn only in part, for a syntax error: ${printable(list(broken))}.\n`);
    session.raise(Status.faults);
  });
  return session.status;
}
