import { convert as convertDocument, type Target } from '../features/convert/convert';
import { printable } from './reporters/excerpt';
import { Session, Status } from './session';

export async function convert(path: string, { to }: { readonly to: Target }): Promise<number> {
  const session = new Session({ forFormatting: true });
  await session.attempt(path, async () => {
    const { text, notes, isPastLimit } = convertDocument((await session.open(path)).document, to);
    process.stdout.write(text);
    for (const note of notes) process.stderr.write(`${path}: ${printable(note)}\n`);
    if (!text) session.raise(isPastLimit ? Status.trouble : Status.faults);
  });
  return session.status;
}
