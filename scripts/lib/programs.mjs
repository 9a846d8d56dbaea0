import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const WINDOWS = process.platform === 'win32';

/** A failure that its message explains in full, so that no stack trace is shown. */
export class SetupError extends Error {}

/** Runs a script's work, and turns a SetupError into one line and exit status 1. */
export async function main(work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const endings = WINDOWS ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(isFile);
}

function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Runs a program to its end, showing its output unless `stdio` says otherwise. */
export function run(program, args, options = {}) {
  // Windows starts a .cmd file only through its shell, which splits at unquoted spaces.
  const shell = program.endsWith('.cmd');
  const [command, ...rest] = [program, ...args].map((word) => (shell ? `"${word}"` : word));
  const { status, error, stderr } = spawnSync(command, rest, { stdio: 'inherit', shell, ...options });
  if (status !== 0) {
    const cause = error?.message ?? stderr?.toString().trim();
    throw new SetupError(`Failed: ${[program, ...args].join(' ')}${cause ? `\n${cause}` : ''}`);
  }
}

export function npm(args, options) {
  const program = findProgram('npm');
  if (!program) throw new SetupError('npm is not on PATH. It comes with Node.js.');
  run(program, args, options);
}
