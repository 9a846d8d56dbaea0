import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import JSZip from 'jszip';
import { readJson, root } from './paths.mjs';
import { run, SetupError } from './programs.mjs';

const SIZE_LIMIT = 2_000_000;
const VSCE = createRequire(import.meta.url).resolve('@vscode/vsce/vsce');
const CONTENT = 'extension/';

/** Builds the extension and packs it into `folder`. Returns the path of the .vsix. */
export function packageExtension(folder) {
  run(process.execPath, [join(root, 'scripts', 'build.mjs')]);
  // It fits only this Node's V8, which is not the editor's.
  const bytecode = join(root, 'dist', 'main.cache');
  const saved = readFileSync(bytecode);
  const { name, version } = readJson('package.json');
  const packagePath = join(folder, `${name}-${version}.vsix`);
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  rmSync(bytecode);
  run(process.execPath, [VSCE, 'package', '--out', packagePath, ...flags], { cwd: root, stdio: 'pipe' });
  writeFileSync(bytecode, saved);
  const { size } = statSync(packagePath);
  if (size >= SIZE_LIMIT)
    throw new SetupError(`${packagePath} has ${size} bytes; the limit is ${SIZE_LIMIT}.`);
  return packagePath;
}

export async function unpackExtension(vsix, folder) {
  const archive = await JSZip.loadAsync(readFileSync(vsix));
  for (const file of archive.filter((name, { dir }) => !dir && name.startsWith(CONTENT))) {
    const path = join(folder, file.name.slice(CONTENT.length));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, await file.async('nodebuffer'));
  }
}
