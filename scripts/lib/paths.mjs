import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

export const examples = join(root, 'test-fixtures', 'examples');

export const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));

/** Where large downloads are kept: outside the checkout, so that every checkout shares them. */
export function cacheFolder() {
  const { PARSEWRIGHT_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (PARSEWRIGHT_CACHE) return PARSEWRIGHT_CACHE;
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'parsewright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'parsewright');
  return join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'parsewright');
}
