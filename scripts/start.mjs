// Opens the example grammars, or the folder given, in an editor that has the extension.
import { randomBytes } from 'node:crypto';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { startCodeServer } from './editor/code-server.mjs';
import { createProfile } from './editor/profile.mjs';
import { cacheFolder } from './lib/paths.mjs';
import { findProgram, main, run, SetupError } from './lib/programs.mjs';

const FIRST_FILE = 'faults.jj';

function chosenFolder() {
  if (!process.argv[2]) return undefined;
  // npm runs scripts from the checkout's root, and keeps the user's own folder in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? '', process.argv[2]);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw new SetupError(`${folder} is not a folder. Usage: npm start [-- FOLDER]`);
}

async function serve(profile, folder, files) {
  if (process.platform === 'win32') {
    throw new SetupError('On Windows, install VS Code and put its "code" command on PATH.');
  }
  const password = randomBytes(12).toString('hex');
  const server = await startCodeServer(profile, { password });
  const payload = JSON.stringify(files.map((file) => ['openFile', server.remoteUri(file)]));
  console.log(
    `\nOpen      ${server.address({ folder, payload })}\nPassword  ${password}\n\nCtrl+C stops it.`,
  );
  await server.exited;
  throw new SetupError('code-server has stopped.');
}

await main(async () => {
  const chosen = chosenFolder();
  const profile = await createProfile(join(cacheFolder(), 'start'));
  const folder = chosen ?? profile.workspace;
  const files = chosen ? [] : [join(folder, FIRST_FILE)];
  const code = findProgram('code');
  if (code) run(code, [...profile.args, '--new-window', folder, ...files]);
  else await serve(profile, folder, files);
});
