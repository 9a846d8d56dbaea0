import picomatch from 'picomatch';
import { type JsonFile, readJson } from './json-file';
import type { Configuration } from './settings';
import schema from './settings.schema.json';

export function readConfiguration(text: string): JsonFile<Configuration> {
  return readJson(text, schema);
}

/** As in .gitignore, a glob with no slash matches at any depth, and a folder stands for all that it holds. */
export function matchesAny(relativePath: string, globs: readonly string[]): boolean {
  return globs.some((glob) => {
    const trimmed = glob.replace(/\/$/, '');
    const anchored = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
    return trimmed !== '' && picomatch.isMatch(relativePath, [anchored, `${anchored}/**`], { dot: true });
  });
}
