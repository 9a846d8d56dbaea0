import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Encoding } from '../disk/encoding';
import { FileError } from '../disk/file-error';
import { DiskFiles } from '../disk/includes';
import { SettingsStore } from '../disk/settings-store';
import { readTextFile } from '../disk/text-file';
import { GRAMMAR_EXTENSIONS, isGrammarFile } from '../notations/index';
import { Document } from '../workspace/document';

export const Status = { fine: 0, faults: 1, trouble: 2 } as const;

export interface GrammarFile {
  readonly document: Document;
  readonly encoding: Encoding;
}

/** One run of a command: it opens grammars, and keeps the worst status met, so one bad file stops no other. */
export class Session {
  status: number = Status.fine;
  private readonly settings = new SettingsStore((message) => this.complain(message));
  private readonly files = new DiskFiles();

  constructor(private readonly options: { forFormatting?: boolean } = {}) {}

  raise(status: number): void {
    this.status = Math.max(this.status, status);
  }

  complain(message: string): void {
    process.stderr.write(`parsewright: ${message}\n`);
    this.raise(Status.trouble);
  }

  /** Does the work on one file. If it fails, says why in a line and gives nothing. */
  async attempt<T>(path: string, work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      this.reportFailure(path, error);
      return undefined;
    }
  }

  reportFailure(path: string, error: unknown): void {
    if (error instanceof FileError) this.complain(error.message);
    else
      this.complain(
        `Internal error on ${path}: ${process.env.PARSEWRIGHT_DEBUG ? (error as Error).stack : error}`,
      );
  }

  /** The files that some files, folders and globs stand for, each once. */
  async expand(paths: readonly string[]): Promise<string[]> {
    const files = new Map<string, string>();
    for (const path of paths) {
      for (const file of (await this.attempt(path, () => this.expandOne(path))) ?? [])
        files.set(resolve(file), file);
    }
    return [...files.values()];
  }

  /** Throws a FileError for a file that cannot be read as a grammar. */
  async open(path: string): Promise<GrammarFile> {
    const { text, encoding } = readTextFile(path);
    return { document: await this.documentOf(path, text), encoding };
  }

  async documentOf(path: string, text: string): Promise<Document> {
    if (!isGrammarFile(path)) {
      throw new FileError(
        `${path} is not a grammar: its name ends in none of .${GRAMMAR_EXTENSIONS.join(' .')}`,
      );
    }
    const settings = await this.settings.settingsFor(path, this.options);
    return new Document({ uri: pathToFileURL(path).href, fileName: path, text, settings, files: this.files });
  }

  private async expandOne(path: string): Promise<string[]> {
    const kind = kindOf(path);
    if (kind === 'file') return [path];
    const found = (await import('../disk/find-grammars')).findGrammars(path);
    if (!found.length)
      throw new FileError(`No grammar file ${kind === 'folder' ? 'is in' : 'matches'} ${path}.`);
    return found;
  }
}

function kindOf(path: string): 'file' | 'folder' | 'glob' {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return /[*?[{]/.test(path) ? 'glob' : 'file';
  }
}
