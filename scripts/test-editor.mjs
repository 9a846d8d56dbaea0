// Runs client/test/*.test.ts inside a real VS Code, against the packaged extension.
// Usage: npm run test:editor [-- TEXT], where TEXT keeps the tests whose name holds it.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { clearInterval, setInterval } from 'node:timers';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { globSync } from 'tinyglobby';
import { withCodeServer } from './editor/browser.mjs';
import { desktopProgram } from './editor/desktop.mjs';
import { scratchProfile } from './editor/profile.mjs';
import { root } from './lib/paths.mjs';
import { main, SetupError } from './lib/programs.mjs';

/** Only ends a suite that hangs. */
const SUITE_TIMEOUT = 30 * 60_000;

async function bundleSuite() {
  const resolveDir = join(root, 'client', 'test');
  const imports = globSync('*.test.ts', { cwd: resolveDir })
    .sort()
    .map((file) => `import './${file}';`);
  // Inside the checkout, where it finds playwright-core.
  const outfile = join(root, '.cache', 'editor-suite.js');
  await build({
    stdin: { contents: [...imports, "export { run } from './testing/suite';"].join('\n'), resolveDir },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'playwright-core'],
  });
  return outfile;
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

function runOnDesktop(program, { profile, suite, args, env }) {
  return runTests({
    vscodeExecutablePath: program,
    extensionDevelopmentPath: profile.extension,
    extensionTestsPath: suite,
    extensionTestsEnv: env,
    launchArgs: [profile.workspace, ...profile.args, ...args],
  });
}

function runInBrowser({ profile, suite, args, env }) {
  return withCodeServer(profile, { args, env }, async (page, server) => {
    await page.addInitScript(() => {
      globalThis.codeAutomationLog = () => {};
      globalThis.codeAutomationExit = () => (globalThis.suiteHasEnded = true);
    });
    const payload = JSON.stringify([
      ['extensionDevelopmentPath', server.remoteUri(profile.extension)],
      ['extensionTestsPath', server.remoteUri(suite)],
    ]);
    await page.goto(server.address({ folder: profile.workspace, payload }));
    await page.waitForFunction(() => globalThis.suiteHasEnded, null, {
      polling: 500,
      timeout: SUITE_TIMEOUT,
    });
  });
}

/** Prints what is added to a file, until the function that it returns is called for the whole text. */
function follow(file) {
  let text = '';
  function printNews() {
    const whole = readFileSync(file, 'utf8');
    process.stdout.write(whole.slice(text.length));
    text = whole;
  }
  const timer = setInterval(printNews, 500).unref();
  return () => {
    clearInterval(timer);
    printNews();
    return text;
  };
}

await main(async () => {
  const profile = await scratchProfile();
  const report = join(profile.home, 'report.txt');
  writeFileSync(report, '');
  // The suite reaches the window through this port, to see what the extension API does not show.
  const port = await freePort();
  const session = {
    profile,
    suite: await bundleSuite(),
    args: [`--remote-debugging-port=${port}`],
    env: { PARSEWRIGHT_SUITE: JSON.stringify({ report, port, only: process.argv[2] ?? '' }) },
  };
  const program = await desktopProgram();
  console.log(`Testing in ${program ?? 'code-server and Chromium'}...`);
  const finishReport = follow(report);
  await (program ? runOnDesktop(program, session) : runInBrowser(session)).catch((error) => {
    console.error(error.message);
    process.exitCode = 1;
  });

  // A host that dies in the middle exits with 0, so only the closing line counts.
  const text = finishReport().trimEnd();
  if (!/\d+ passed, \d+ failed$/.test(text)) throw new SetupError('The suite did not run to its end.');
  if (!/\n[1-9]\d* passed, 0 failed$/.test(text)) process.exitCode = 1;
});
