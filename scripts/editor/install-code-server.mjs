import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../lib/paths.mjs';
import { findProgram, npm, SetupError } from '../lib/programs.mjs';

/** A release that runs on Node 20. It holds VS Code 1.100. */
const VERSION = '4.100.3';
const UNFINISHED = 'unfinished-';
const DAY = 24 * 60 * 60 * 1000;

/** Installs code-server unless the cache has it, and returns the path of its entry script. */
export function installCodeServer() {
  // Its native modules suit one version of Node on one kind of machine.
  const build = `${process.platform}-${process.arch}-abi${process.versions.modules}`;
  const home = join(cacheFolder(), `code-server-${VERSION}-${build}`);
  if (!existsSync(home)) {
    requireBuildTools();
    console.log(`Installing code-server ${VERSION} into ${home} (once; about 300 MB)...`);
    createAtomically(home, installInto);
  }
  return join(home, 'node_modules', 'code-server', 'out', 'node', 'entry.js');
}

function requireBuildTools() {
  const missing = [['python3'], ['make'], ['c++', 'g++', 'clang++']].filter(
    (names) => !findProgram(...names),
  );
  if (missing.length === 0) return;
  throw new SetupError(
    `code-server has native modules, and building them needs ${missing.map(([name]) => name).join(', ')}. ` +
      'Install that, or put desktop VS Code\'s "code" command on PATH.',
  );
}

/** Fills a scratch folder and renames it, so that an interrupted run never leaves half an install at `home`. */
function createAtomically(home, fill) {
  mkdirSync(cacheFolder(), { recursive: true });
  removeAbandonedInstalls();
  const scratch = mkdtempSync(join(cacheFolder(), UNFINISHED));
  try {
    fill(scratch);
    renameSync(scratch, home);
  } catch (error) {
    // Another checkout may have finished first, and its install is as good.
    if (!existsSync(home)) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function removeAbandonedInstalls() {
  for (const name of readdirSync(cacheFolder())) {
    const path = join(cacheFolder(), name);
    if (name.startsWith(UNFINISHED) && Date.now() - statSync(path).mtimeMs > DAY) {
      rmSync(path, { recursive: true, force: true });
    }
  }
}

/** The package's own install scripts fetch binaries from outside npm, so their work is done here instead. */
function installInto(folder) {
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  const npmIn = (cwd, ...args) =>
    npm([...args, '--prefix', cwd, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, env });

  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies: { 'code-server': VERSION } }));
  npmIn(folder, 'install', '--ignore-scripts');
  npmIn(folder, 'rebuild', 'argon2');

  const workbench = join(folder, 'node_modules', 'code-server', 'lib', 'vscode');
  npmIn(workbench, 'install', '--omit=dev', '--ignore-scripts');
  npmIn(workbench, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  symlinkSync('node_modules', join(workbench, 'node_modules.asar'));

  // Only the search for files needs ripgrep.
  const ripgrep = findProgram('rg');
  if (ripgrep) {
    const bin = join(workbench, 'node_modules', '@vscode', 'ripgrep', 'bin');
    mkdirSync(bin, { recursive: true });
    symlinkSync(ripgrep, join(bin, 'rg'));
  }
}
