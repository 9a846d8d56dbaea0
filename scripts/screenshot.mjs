// Photographs a grammar in the real editor. Without arguments, retakes the README's pictures and the icon.
// Usage: npm run screenshot [-- GRAMMAR OUTPUT.png]
import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { withEditor, withPage } from './editor/browser.mjs';
import { notationItem, openFile, panel, runCommand } from './editor/workbench.mjs';
import { examples, root } from './lib/paths.mjs';
import { main, SetupError } from './lib/programs.mjs';

/** Nothing in the window says that the search for ambiguity has ended. */
const SETTLING_TIME = 5000;

const SETTINGS = {
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'editor.fontSize': 13,
  'editor.lineHeight': 18,
};

function photograph(grammar, path) {
  return withEditor({ settings: SETTINGS, viewport: { width: 1280, height: 820 } }, async (page, folder) => {
    copyFileSync(grammar, join(folder, basename(grammar)));
    await runCommand(page, 'Refresh Explorer');
    await openFile(page, basename(grammar));
    await notationItem(page).waitFor();
    // The workbench starts its outline support only once it is idle, and then shows this item too.
    await page.locator('[id="status.languageStatus"]').waitFor();
    await runCommand(page, 'Focus on Outline View');
    await page.locator('.pane-header', { hasText: basename(folder) }).click({ position: { x: 10, y: 10 } });
    await runCommand(page, 'Focus Problems');
    await page.waitForTimeout(SETTLING_TIME);
    await page.screenshot({ path });
  });
}

function photographWorkbench(path) {
  const settings = { ...SETTINGS, 'workbench.activityBar.location': 'hidden' };
  return withEditor({ settings, viewport: { width: 1280, height: 820 } }, async (page) => {
    await openFile(page, 'statements.ebnf');
    await notationItem(page).waitFor();
    await runCommand(page, 'Close Primary Side Bar');
    await runCommand(page, 'Parsewright: Try Grammar');
    const trial = await panel(page, 'try');
    await trial.getByLabel('Sample').fill('if x < 10 then\n  x := x + 1;\nend');
    await runCommand(page, 'Focus First Editor Group');
    await runCommand(page, 'Parsewright: Show Railroad Diagram');
    await panel(page, 'diagram');
    await page.getByRole('tab', { name: 'Diagram' }).click();
    await runCommand(page, 'Move Editor into First Group');
    await runCommand(page, 'Move Editor into Group Below');
    await trial.getByRole('treeitem', { name: /^conditional/ }).click();
    await (await panel(page, 'diagram')).getByRole('heading', { name: 'conditional' }).waitFor();
    await page.mouse.move(0, 0);
    await page.waitForTimeout(SETTLING_TIME);
    await page.screenshot({ path });
  });
}

function drawIcon() {
  const media = join(root, 'client', 'media');
  return withPage({ viewport: { width: 256, height: 256 } }, async (page) => {
    await page.setContent(`<body style="margin: 0">${readFileSync(join(media, 'icon.svg'), 'utf8')}`);
    await page.screenshot({ path: join(media, 'icon.png'), omitBackground: true });
  });
}

await main(async () => {
  const [grammar, output] = process.argv.slice(2);
  if (!grammar) {
    await drawIcon();
    await photographWorkbench(join(root, 'docs', 'images', 'workbench.png'));
    return photograph(join(examples, 'faults.jj'), join(root, 'docs', 'images', 'editor.png'));
  }
  if (!output) throw new SetupError('Usage: npm run screenshot [-- GRAMMAR OUTPUT.png]');
  if (!existsSync(grammar)) throw new SetupError(`${grammar} does not exist.`);
  return photograph(grammar, output);
});
