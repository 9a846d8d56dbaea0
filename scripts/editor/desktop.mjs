import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { cacheFolder } from '../lib/paths.mjs';
import { findProgram, SetupError } from '../lib/programs.mjs';

/** From the folder of the `code` command to the program that it starts, on Linux, Windows and macOS. */
const PROGRAMS = ['../code', '../Code.exe', '../../../MacOS/Code', '../../../MacOS/Electron'];

/** The desktop VS Code to test in, or undefined for code-server. PARSEWRIGHT_VSCODE can decide. */
export async function desktopProgram() {
  const wish = process.env.PARSEWRIGHT_VSCODE;
  if (wish === 'code-server') return undefined;
  if (wish === 'download') return downloadAndUnzipVSCode({ cachePath: join(cacheFolder(), 'desktop') });
  if (wish) {
    if (existsSync(wish)) return wish;
    throw new SetupError(`PARSEWRIGHT_VSCODE is "${wish}": not a file, "download" or "code-server".`);
  }
  const command = findProgram('code');
  if (!command) return undefined;
  const folder = dirname(realpathSync(command));
  return PROGRAMS.map((path) => join(folder, path)).find((path) => existsSync(path));
}
