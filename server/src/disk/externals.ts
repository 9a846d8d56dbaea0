import { existsSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { applyEdits, modify, parse, type ParseError } from 'jsonc-parser';
import { attempt, FileError } from './file-error';
import { CONFIGURATION_FILE } from './settings-store';
import { readTextFile, replaceTextFile } from './text-file';

/** Adds a name to `externals` in the parsewright.json that holds for a grammar, making one beside it if none does. */
export function addExternal(grammarPath: string, name: string): void {
  let folder = dirname(grammarPath);
  while (!existsSync(join(folder, CONFIGURATION_FILE)) && dirname(folder) !== folder)
    folder = dirname(folder);
  const path = join(folder, CONFIGURATION_FILE);
  if (!existsSync(path)) {
    const made = join(dirname(grammarPath), CONFIGURATION_FILE);
    const text = `${JSON.stringify({ externals: [name] }, undefined, 2)}\n`;
    return attempt('write', made, () => writeFileSync(made, text, { flag: 'wx' }));
  }
  const { text, encoding } = readTextFile(path);
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, { allowTrailingComma: true });
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  if (errors.length || !isObject || !Array.isArray(Reflect.get(value, 'externals') ?? [])) {
    throw new FileError(`Cannot add ${name} to ${path}: mend that file first.`);
  }
  const edits = modify(text, ['externals', -1], name, {
    formattingOptions: { insertSpaces: true, tabSize: 2 },
  });
  replaceTextFile(path, { text: applyEdits(text, edits), encoding });
}
