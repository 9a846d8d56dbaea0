import { buffer } from 'node:stream/consumers';
import { encode } from '../disk/encoding';
import { decodeText, replaceTextFile } from '../disk/text-file';
import { formatDocument } from '../features/format/format';
import { applyEdits } from '../features/format/white-space-edits';
import type { Document } from '../workspace/document';
import { tuneForShortWork } from './engine';
import { Session, Status } from './session';

export interface FormatOptions {
  readonly check?: boolean;
  readonly stdinFilepath?: string;
}

export async function format(
  paths: readonly string[],
  { check = false, stdinFilepath }: FormatOptions,
): Promise<number> {
  const session = new Session({ forFormatting: true });
  tuneForShortWork();
  if (stdinFilepath === undefined && paths.length > 0) await formatFiles(session, paths, check);
  else if (stdinFilepath !== undefined && paths.length === 0) await filter(session, stdinFilepath, check);
  else
    session.complain(
      'Name either the files to format or, with --stdin-filepath, the file on standard input.',
    );
  return session.status;
}

async function formatFiles(session: Session, paths: readonly string[], isCheck: boolean): Promise<void> {
  for (const path of await session.expand(paths)) {
    await session.attempt(path, async () => {
      const { document, encoding } = await session.open(path);
      const text = changedText(session, document);
      if (text === undefined) return;
      if (isCheck) session.raise(Status.faults);
      else replaceTextFile(path, { text, encoding });
      process.stdout.write(`${path}\n`);
    });
  }
}

/** Whatever goes wrong, the input comes out again: an editor replaces its buffer with this output. */
async function filter(session: Session, path: string, isCheck: boolean): Promise<void> {
  const input = await buffer(process.stdin);
  const output = await session.attempt(path, async () => {
    const { text, encoding } = decodeText(input, path);
    const changed = changedText(session, await session.documentOf(path, text));
    return changed === undefined ? undefined : encode({ text: changed, encoding });
  });
  if (!isCheck) process.stdout.write(output ?? input);
  else if (output) {
    process.stdout.write(`${path}\n`);
    session.raise(Status.faults);
  }
}

function changedText(session: Session, document: Document): string | undefined {
  if (document.settings.isExcluded) return undefined;
  const { edits, refusal } = formatDocument(document);
  if (refusal) session.complain(`${document.fileName}: ${refusal}`);
  return edits.length > 0 ? applyEdits(document.text, edits) : undefined;
}
