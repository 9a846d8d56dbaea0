import { once } from 'node:events';
import colors from 'picocolors';
import { FileError } from '../disk/file-error';
import { readTextFile } from '../disk/text-file';
import { type Run, runSample } from '../features/workbench/run';
import { findEntry } from '../features/workbench/run-entry';
import { describeError, describeNotes, placeIn, placeOfNote, refuse, statusOf } from './parse-output';
import { treeJson, treeLines } from './parse-trees';
import { Session } from './session';

export interface ParseOptions {
  readonly rule?: string;
  readonly reporter: 'tree' | 'json';
}

interface Report {
  readonly grammarPath: string;
  readonly path: string;
  readonly sample: string;
  readonly run: Run;
}

const CHUNK_LENGTH = 1 << 16;

export async function parse(
  grammarPath: string,
  paths: readonly string[],
  options: ParseOptions,
): Promise<number> {
  const session = new Session();
  const file = await session.attempt(grammarPath, () => session.open(grammarPath));
  if (!file) return session.status;
  const entry = findEntry(file.document, options.rule);
  if ('status' in entry) return refuse(session, grammarPath, entry);

  const isJson = options.reporter === 'json';
  let reported = 0;
  if (isJson) process.stdout.write('{"files":[');
  for (const path of paths) {
    await session.attempt(path, async () => {
      const sample = readTextFile(path).text;
      const run = runSample(file.document, sample, entry.name);
      if (run.status === 'refused') throw new FileError(`Cannot parse ${path}: ${run.message}`);
      session.raise(statusOf(run));
      const report = { grammarPath, path, sample, run };
      if (isJson) process.stdout.write(reported++ ? ',\n' : '\n');
      await write(isJson ? asJson(report) : asText(report, paths.length > 1));
    });
  }
  if (isJson) process.stdout.write('\n]}\n');
  return session.status;
}

/** A tree's text may be longer than a string can be. */
async function write(pieces: Iterable<string>): Promise<void> {
  let chunk = '';
  for (const piece of pieces) {
    chunk += piece;
    if (chunk.length < CHUNK_LENGTH) continue;
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
    chunk = '';
  }
  process.stdout.write(chunk);
}

function* asText({ grammarPath, path, sample, run }: Report, isOneOfSeveral: boolean): Generator<string> {
  const { trees, error, notes } = run;
  if (error) yield describeError(path, sample, error);
  for (const [index, tree] of trees.entries()) {
    if (trees.length > 1) yield `${colors.bold(`${path} is ambiguous. Tree ${index + 1}:`)}\n`;
    else if (isOneOfSeveral) yield `${colors.bold(`${path}:`)}\n`;
    yield* treeLines(tree, sample);
  }
  yield describeNotes(notes, grammarPath);
}

function* asJson({ grammarPath, path, sample, run }: Report): Generator<string> {
  const { status, rule, trees, error } = run;
  const fields = {
    path,
    rule,
    accepted: status === 'accepted',
    error: error
      ? {
          ...placeIn(sample, error.start),
          message: error.message,
          expected: error.expected,
          isLimit: status === 'limit',
        }
      : null,
    notes: run.notes.map((note) => ({ ...placeOfNote(note, grammarPath), message: note.message })),
  };
  yield `${JSON.stringify(fields).slice(0, -1)},"tree":`;
  yield* trees.length ? treeJson(trees[0], sample) : ['null'];
  if (trees.length > 1) {
    yield ',"otherTree":';
    yield* treeJson(trees[1], sample);
  }
  yield '}';
}
