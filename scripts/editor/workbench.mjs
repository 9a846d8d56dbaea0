// What a user does and sees in VS Code's window, on a Playwright page.

export async function openFile(page, name) {
  await page.getByRole('treeitem', { name }).first().dblclick();
  await page
    .locator(`.monaco-editor[data-uri$="/${encodeURIComponent(name)}"] .view-line`)
    .first()
    .waitFor();
}

export async function pick(page, label) {
  await page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
}

export async function runCommand(page, title) {
  // A webview that takes the focus a moment late would close the palette.
  await page.waitForTimeout(500);
  await page.keyboard.press('F1');
  await page.locator('.quick-input-box input').fill(`>${title}`);
  await pick(page, title);
}

export const notationItem = (page) => page.locator('[id="parsewright.parsewright.notation"]');

export const problems = (page) => page.locator('.markers-panel .monaco-list-row');

export const notifications = (page) => page.locator('.notification-list-item-message');

/** The content of the `diagram` or the `try` panel, once it has loaded. */
export async function panel(page, name) {
  for (let tries = 0; tries < 600; tries++) {
    for (const frame of page.frames()) {
      // A frame may go away while it is looked at.
      const scripts = await frame
        .locator(`script[src$="/webviews/${name}.js"]`)
        .count()
        .catch(() => 0);
      if (scripts) return frame;
    }
    await page.waitForTimeout(200);
  }
  throw new Error(`The ${name} panel did not open.`);
}

/** The content of the webview that is showing. */
export const webview = (page) => page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
