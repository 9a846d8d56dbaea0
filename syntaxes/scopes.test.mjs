import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { root } from '../scripts/lib/paths.mjs';

const runner = createRequire(import.meta.url).resolve('vscode-tmgrammar-test/dist/unit.js');
const JAVA = 'syntaxes/test/java-stand-in.json';

test.each(globSync('syntaxes/test/*', { cwd: root, ignore: [JAVA] }))('%s', (file) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, [runner, '--grammar', JAVA, file], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(status, stdout + stderr).toBe(0);
});
