import { generate as generateFrom, type GenerateRequest } from '../features/workbench/generate';
import { describeNotes, refuse } from './parse-output';
import { Session } from './session';

export async function generate(path: string, request: GenerateRequest): Promise<number> {
  const session = new Session();
  const result = await session.attempt(path, async () =>
    generateFrom((await session.open(path)).document, request),
  );
  if (!result) return session.status;
  if (result.status === 'refused') return refuse(session, path, result);

  // The line's own end serves for one that ends the sentence.
  const sentences = result.sentences.map((sentence) => sentence.replace(/\n$/, ''));
  const lines = sentences.map((sentence) => sentence.replaceAll('\n', '\\n').replaceAll('\r', '\\r'));
  const hasEscapes = lines.some((line, index) => line !== sentences[index]);
  const escapes = hasEscapes ? [{ message: 'Line ends inside a sentence are written as \\n and \\r.' }] : [];
  process.stdout.write(`${lines.join('\n')}\n`);
  process.stderr.write(describeNotes([...escapes, ...result.notes], path));
  return session.status;
}
