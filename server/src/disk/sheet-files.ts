import { realpathSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { SheetFile } from '../features/style-sheet/read-sheet';
import { attempt, FileError } from './file-error';
import { readTextFile } from './text-file';

export function openSheet(path: string): SheetFile {
  const { text } = readTextFile(path);
  return { id: attempt('read', path, () => realpathSync(path)), path, text };
}

export function loadBase(reference: string, from: SheetFile): SheetFile | string {
  try {
    return openSheet(isAbsolute(reference) ? reference : join(dirname(from.path), reference));
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
}
