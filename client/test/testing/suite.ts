// The test runner inside the editor's extension host. scripts/test-editor.mjs starts it.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { commands, window } from 'vscode';
import { PATIENCE } from './editor';

type Body = (page: Page) => Promise<void>;

const tests: { name: string; body: Body }[] = [];

/** A test has the `vscode` API, and the editor's window as a Playwright page. */
export function test(name: string, body: Body): void {
  tests.push({ name, body });
}

export async function run(): Promise<void> {
  const { report, port, only } = JSON.parse(process.env.PARSEWRIGHT_SUITE!);
  const say = (line: string) => appendFileSync(report, `${line}\n`);
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`);
  const [page] = browser.contexts().flatMap((context) => context.pages());
  page.setDefaultTimeout(PATIENCE);

  const chosen = tests.filter(({ name }) => name.includes(only));
  let failed = 0;
  for (const { name, body } of chosen) {
    try {
      await body(page);
      say(`ok      ${name}`);
    } catch (error) {
      failed++;
      await page.screenshot({ path: join(__dirname, `failure-${failed}.png`) }).catch(() => undefined);
      say(`FAILED  ${name}\n${String(error).replace(/^/gm, '        ')}`);
    }
    await tidyUp();
  }
  say(`${chosen.length - failed} passed, ${failed} failed`);
}

async function tidyUp(): Promise<void> {
  await commands.executeCommand('workbench.action.closeQuickOpen');
  await commands.executeCommand('notifications.clearAll');
  await commands.executeCommand('workbench.action.closePanel');
  for (let left = window.tabGroups.all.flatMap(({ tabs }) => tabs).length; left > 0; left--) {
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}
