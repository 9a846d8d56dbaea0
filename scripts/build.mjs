// Bundles the command line, its worker threads, the extension and its webviews into dist/.
import { spawnSync } from 'node:child_process';
import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { bundledPackages, licenceNotices } from './lib/notices.mjs';
import { root } from './lib/paths.mjs';

const dist = join(root, 'dist');

/**
 * Large packages that a cold `check` seldom needs. Each is a file of its own, so that Node reads it only
 * when the code that imports it runs. The keys name the files, the values the modules that they hold.
 */
const VENDOR = {
  ajv: 'ajv',
  editorconfig: 'editorconfig',
  'railroad-diagrams': '@prantlf/railroad-diagrams',
  'vscode-languageserver': 'vscode-languageserver/node',
};

const vendorApart = {
  name: 'vendor-apart',
  setup(bundler) {
    for (const [file, module] of Object.entries(VENDOR)) {
      const filter = new RegExp(`^(${file}|${module})$`);
      bundler.onResolve({ filter }, () => ({ path: `./${file}.js`, external: true }));
    }
  },
};

const workers = globSync('server/src/**/*-worker.ts', { cwd: root, ignore: ['**/testing/**'] });

const bundles = [
  { entryPoints: { cli: 'server/src/cli/launch.ts' }, banner: { js: '#!/usr/bin/env node' }, inject: [] },
  { entryPoints: { main: 'server/src/cli/main.ts' }, plugins: [vendorApart] },
  ...workers.map((entry) => ({ entryPoints: { [basename(entry, '.ts')]: entry }, plugins: [vendorApart] })),
  { entryPoints: VENDOR, minify: true },
  { entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'], minify: true },
  {
    entryPoints: globSync('client/src/webviews/{diagram,try}.{ts,css}', { cwd: root }),
    outdir: join(dist, 'webviews'),
    platform: 'browser',
    target: 'chrome122',
    format: 'iife',
    inject: [],
    minify: true,
  },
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
    // `require` loads a file sooner than `import()`, which must first start Node's other loader.
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'moduleUrl' },
    inject: ['scripts/lib/module-url.mjs'],
    metafile: true,
    ...options,
  });
  return Object.keys(metafile.inputs).map((input) => join(root, input));
}

// V8 tells stale bytecode only by the source's length, so none may outlive its source.
rmSync(dist, { recursive: true, force: true });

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

// Checking the fixtures makes V8 compile what a usual run needs. Some have faults on purpose, so the status says nothing.
const fixtures = globSync('test-fixtures/**/*.{jj,jjt,ebnf,bnf}', { cwd: root });
spawnSync(process.execPath, ['scripts/lib/save-bytecode.mjs', 'check', ...fixtures], { cwd: root });
