import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { globSync } from 'tinyglobby';
import { GRAMMAR_EXTENSIONS, isGrammarFile } from '../notations/index';

/** The grammar files in a folder or matching a glob, but for those that a .gitignore names. */
export function findGrammars(folderOrGlob: string): string[] {
  const isFolder = existsSync(folderOrGlob) && statSync(folderOrGlob).isDirectory();
  const options = {
    ignore: ['**/node_modules/**'],
    caseSensitiveMatch: !isFolder,
    followSymbolicLinks: false,
  };
  const paths = isFolder
    ? globSync(`**/*.{${GRAMMAR_EXTENSIONS.join(',')}}`, { ...options, cwd: folderOrGlob }).map((path) =>
        join(folderOrGlob, path),
      )
    : globSync(folderOrGlob.replaceAll(sep, '/'), options).filter(isGrammarFile);
  const gitIgnores = new GitIgnores();
  return paths.filter((path) => !gitIgnores.names(resolve(path))).sort();
}

class GitIgnores {
  private readonly byFolder = new Map<string, Ignore | undefined>();

  /** The nearest .gitignore with a word on the file decides, up to the repository's root. */
  names(file: string): boolean {
    for (let folder = dirname(file); ; folder = dirname(folder)) {
      const verdict = this.rulesIn(folder)?.test(relative(folder, file).replaceAll(sep, '/'));
      if (verdict?.ignored || verdict?.unignored) return verdict.ignored;
      if (dirname(folder) === folder || existsSync(join(folder, '.git'))) return false;
    }
  }

  private rulesIn(folder: string): Ignore | undefined {
    if (!this.byFolder.has(folder)) {
      const path = join(folder, '.gitignore');
      const isThere = statSync(path, { throwIfNoEntry: false })?.isFile();
      this.byFolder.set(folder, isThere ? ignore().add(readFileSync(path, 'utf8')) : undefined);
    }
    return this.byFolder.get(folder);
  }
}
