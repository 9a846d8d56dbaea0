import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(__dirname, '..', '..', '..');

test("the manual's set-up works in Neovim", () => {
  const home = mkdtempSync(join(tmpdir(), 'parsewright-'));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const manual = readFileSync(join(root, 'docs', 'other-editors.md'), 'utf8');
  writeFileSync(join(home, 'init.lua'), /```lua\n([^]*?)```/.exec(manual)![1]);
  writeFileSync(join(home, 'sum.ebnf'), 'sum = term, "+", missing ;\nterm = "n" ;\n');
  copyFileSync(join(__dirname, 'session.lua'), join(home, 'session.lua'));
  const command = `#!/bin/sh\nexec "${process.execPath}" "${join(root, 'dist', 'cli.js')}" "$@"\n`;
  writeFileSync(join(home, 'parsewright'), command, { mode: 0o755 });

  execFileSync('nvim', ['--headless', '-n', '-u', 'init.lua', '-c', 'luafile session.lua'], {
    cwd: home,
    env: { HOME: home, PATH: home + delimiter + process.env.PATH },
    stdio: 'pipe',
  });

  expect(JSON.parse(readFileSync(join(home, 'seen.json'), 'utf8'))).toEqual({
    diagnostic: expect.stringContaining('missing'),
    definition: 'term = "n" ;',
    hover: expect.stringContaining('Starts with'),
    renamed: ['sum = atom, "+", missing ;', 'atom = "n" ;'],
  });
});
