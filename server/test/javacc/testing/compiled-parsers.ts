import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const JAR = process.env.JAVACC_JAR ?? '/usr/share/java/javacc.jar';

export interface Trial {
  /** Its parser class is P, with the fields `trace` and `rounds` and a production `Start`. */
  readonly text: string;
  readonly inputs: readonly string[];
}

function java(source: string, ...args: string[]) {
  execFileSync('java', ['-XX:TieredStopAtLevel=1', fileURLToPath(new URL(source, import.meta.url)), ...args]);
}

/** For each input, the parser's trace or `rejected`. Nothing for a grammar that gives no parser that compiles. */
export function runCompiledParsers(trials: readonly Trial[]): (string[] | undefined)[] {
  const root = mkdtempSync(join(tmpdir(), 'parsewright-parsers-'));
  try {
    const folders = trials.map(({ text, inputs }, index) => {
      const folder = join(root, `${index}`);
      mkdirSync(folder);
      writeFileSync(join(folder, 'P.jj'), text);
      writeFileSync(join(folder, 'inputs.txt'), `${inputs.join('\n')}\n`);
      return folder;
    });
    java('Reference.java', JAR, ...folders.map((folder) => join(folder, 'P.jj')));
    java('CompiledParsers.java', ...folders);
    return folders
      .map((folder) => join(folder, 'traces.txt'))
      .map((path) => (existsSync(path) ? readFileSync(path, 'utf8').split('\n') : undefined));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
