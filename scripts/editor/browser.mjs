import { chromium } from 'playwright-core';
import { findProgram, SetupError } from '../lib/programs.mjs';
import { startCodeServer } from './code-server.mjs';
import { scratchProfile } from './profile.mjs';

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Gives `work` a blank page in headless Chromium. */
export async function withPage({ args = [], viewport = { width: 1280, height: 760 } }, work) {
  const executablePath =
    process.env.PARSEWRIGHT_CHROMIUM || findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) {
    throw new SetupError('Chromium is not on PATH. Install it, or set PARSEWRIGHT_CHROMIUM to its path.');
  }
  const browser = await chromium.launch({ executablePath, args: [...OFFLINE, ...args] });
  try {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(120_000);
    return await work(page);
  } finally {
    await browser.close();
  }
}

/** Gives `work` a blank page, and a code-server for it to open. */
export function withCodeServer(profile, { env, ...browser }, work) {
  return withPage(browser, async (page) => {
    const server = await startCodeServer(profile, { env });
    try {
      return await work(page, server);
    } finally {
      await server.stop();
    }
  });
}

/**
 * Opens the real editor with the packaged extension, and gives `work` its Playwright page and the folder
 * that is open: a scratch copy of the examples, to which it may add files. See workbench.mjs for what to do there.
 */
export async function withEditor({ settings, viewport }, work) {
  const profile = await scratchProfile(settings);
  return withCodeServer(profile, { viewport }, async (page, server) => {
    await page.goto(server.address({ folder: profile.workspace }));
    await page.getByRole('treeitem').first().waitFor();
    return work(page, profile.workspace);
  });
}
