// Installs the project's dependencies unless they are there, so that a fresh clone needs only one command.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from './lib/paths.mjs';
import { main, npm } from './lib/programs.mjs';

function isInstalled([name, version]) {
  const manifest = join('node_modules', name, 'package.json');
  return existsSync(join(root, manifest)) && readJson(manifest).version === version;
}

await main(() => {
  if (Object.entries(readJson('package.json').devDependencies).every(isInstalled)) return;
  console.log('Installing dependencies...');
  npm(['install', '--no-save', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund'], {
    cwd: root,
  });
});
