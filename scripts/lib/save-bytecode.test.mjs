import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from './paths.mjs';

test('Node takes the bytecode that the build saved', () => {
  const probe = `process.argv = ['node', 'parsewright', '--version'];
    console.log('rejected:', require(${JSON.stringify(join(root, 'dist', 'cli.js'))}).script.cachedDataRejected);`;
  expect(execFileSync(process.execPath, ['-'], { input: probe, encoding: 'utf8' })).toContain(
    'rejected: false',
  );
});
