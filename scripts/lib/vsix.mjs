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
  // What an earlier build left would be packed too.
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(process.execPath, [join(root, 'scripts', 'build.mjs')]);
  const { name, version } = readJson('package.json');
  const packagePath = join(folder, `${name}-${version}.vsix`);
  const flags = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  run(process.execPath, [VSCE, 'package', '--out', packagePath, ...flags], { cwd: root, stdio: 'pipe' });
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
