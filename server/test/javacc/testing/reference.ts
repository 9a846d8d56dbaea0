import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const JAR = process.env.JAVACC_JAR ?? '/usr/share/java/javacc.jar';
const DRIVER = fileURLToPath(new URL('Reference.java', import.meta.url));

export interface Source {
  /** Its extension decides whether JJTree runs first. */
  readonly name: string;
  readonly text: string;
}

export interface Remark {
  readonly isError: boolean;
  /** From 1. For a .jjt file it is mostly a line of the generated grammar. */
  readonly line?: number;
  readonly text: string;
}

export interface Verdict {
  /** JavaCC read the whole text. */
  readonly isReadable: boolean;
  /** It generated a parser, perhaps with warnings. */
  readonly isAccepted: boolean;
  readonly remarks: readonly Remark[];
  readonly output: string;
}

/** What the real JavaCC says of each grammar. One JVM serves them all, so ask for many at once. */
export function askJavacc(sources: readonly Source[]): Verdict[] {
  if (!existsSync(JAR))
    throw new Error(`No JavaCC at ${JAR}: install the package javacc, or set JAVACC_JAR.`);
  const root = mkdtempSync(join(tmpdir(), 'parsewright-javacc-'));
  try {
    const paths = sources.map(({ name, text }, index) => {
      const path = join(root, `${index}`, basename(name));
      mkdirSync(dirname(path));
      writeFileSync(path, text);
      return path;
    });
    execFileSync('java', [
      '-XX:TieredStopAtLevel=1',
      '-Xss32m',
      '-Dfile.encoding=UTF-8',
      DRIVER,
      JAR,
      ...paths,
    ]);
    return paths.map((path) => verdictOf(readFileSync(join(dirname(path), 'said.txt'), 'utf8')));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

function verdictOf(output: string): Verdict {
  const remarks = output
    .split(/^(?=\S)/m)
    .filter((text) => /^(Warning|Error): /.test(text))
    .map((text) => {
      const line = /line (\d+), column/i.exec(text)?.[1];
      return { isError: text.startsWith('Error'), line: line ? Number(line) : undefined, text: text.trim() };
    });
  const isReadable =
    !/ParseException: |Lexical error|Invalid escape character|^Thrown: java.lang.Error|^Error parsing input/m.test(
      output,
    );
  const isAccepted = isReadable && !/^(Error|Thrown): /m.test(output);
  return { isReadable, isAccepted, remarks, output };
}
