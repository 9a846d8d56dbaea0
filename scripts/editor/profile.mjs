import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { examples } from '../lib/paths.mjs';
import { packageExtension, unpackExtension } from '../lib/vsix.mjs';

const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'chat.commandCenter.enabled': false,
  'git.enabled': false,
  // code-server saves after a delay by default, and such a save does not format.
  'files.autoSave': 'off',
  // The tests can drive the editor's own file dialog, but not the system's.
  'files.simpleDialog.enable': true,
};

/**
 * Lays out an editor profile in `home`, apart from the user's own: the extension as it is packaged,
 * settings, and a workspace with a copy of the examples. Settings and examples that are there stay.
 */
export async function createProfile(home, settings = {}) {
  const userData = join(home, 'data');
  const extensions = join(home, 'extensions');
  const extension = join(extensions, 'parsewright');
  const workspace = join(home, 'examples');

  mkdirSync(join(userData, 'User'), { recursive: true });
  const settingsFile = join(userData, 'User', 'settings.json');
  if (!existsSync(settingsFile)) {
    writeFileSync(settingsFile, JSON.stringify({ ...QUIET_SETTINGS, ...settings }, null, 2));
  }
  const vsix = packageExtension(home);
  rmSync(extensions, { recursive: true, force: true });
  await unpackExtension(vsix, extension);
  cpSync(examples, workspace, { recursive: true, force: false });

  const args = ['--user-data-dir', userData, '--extensions-dir', extensions, '--disable-workspace-trust'];
  return { home, extension, workspace, args };
}

/** A new profile that is removed when this process ends. */
export function scratchProfile(settings) {
  const home = realpathSync(mkdtempSync(join(tmpdir(), 'parsewright-')));
  process.on('exit', () => rmSync(home, { recursive: true, force: true, maxRetries: 5 }));
  return createProfile(home, settings);
}
