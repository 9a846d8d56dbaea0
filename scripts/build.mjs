// Bundles the command line, its worker threads and the extension into dist/.
import { copyFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { bundledPackages, licenceNotices } from './lib/notices.mjs';
import { root } from './lib/paths.mjs';

const dist = join(root, 'dist');
const find = (pattern) => globSync(pattern, { cwd: root, ignore: ['**/testing/**'] });

const bundles = [
  ...find('server/src/cli/main.ts').map((entry) => ({
    entryPoints: { cli: entry },
    banner: { js: '#!/usr/bin/env node' },
  })),
  ...find('server/src/**/*-worker.ts').map((entry) => ({ entryPoints: { [basename(entry, '.ts')]: entry } })),
  ...find('client/src/extension.ts').map((entry) => ({
    entryPoints: { extension: entry },
    external: ['vscode'],
  })),
];

async function bundle(options) {
  const { metafile } = await build({
    absWorkingDir: root,
    outdir: dist,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    mainFields: ['module', 'main'],
    loader: { '.md': 'text' },
    metafile: true,
    ...options,
  });
  return Object.keys(metafile.inputs).map((input) => join(root, input));
}

// esbuild has printed the errors: a stack trace would only bury them.
const inputs = await Promise.all(bundles.map(bundle)).catch((error) => {
  if (!error.errors) throw error;
  process.exit(1);
});
const packages = bundledPackages(inputs.flat());
writeFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(packages));

// The parser behind `editorconfig` reads its WebAssembly from beside whatever file holds its code.
const iniParser = packages.find(({ name }) => name === '@one-ini/wasm');
if (iniParser) copyFileSync(join(iniParser.folder, 'one_ini_bg.wasm'), join(dist, 'one_ini_bg.wasm'));
