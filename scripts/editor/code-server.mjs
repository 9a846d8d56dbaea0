import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { URLSearchParams } from 'node:url';
import { SetupError } from '../lib/programs.mjs';
import { installCodeServer } from './install-code-server.mjs';

/** These would hand the folder to a running editor, or override the address and the password. */
const FOREIGN_VARIABLE = /^(VSCODE_|CODE_SERVER_|(HASHED_)?PASSWORD$|PORT$)/;

/** Serves `profile` on a free port of 127.0.0.1. Leave out `password` only for the moments of a test. */
export async function startCodeServer(profile, { password, env = {} } = {}) {
  const args = [
    installCodeServer(),
    ...profile.args,
    ...['--config', join(profile.home, 'code-server.yaml')],
    ...['--bind-addr', '127.0.0.1:0', '--auth', password ? 'password' : 'none'],
    ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
  ];
  const inherited = Object.entries(process.env).filter(([name]) => !FOREIGN_VARIABLE.test(name));
  const server = spawn(process.execPath, args, {
    // A process group of its own, so that its extension hosts end with it.
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    env: {
      ...Object.fromEntries(inherited),
      ...env,
      PASSWORD: password,
      EXTENSIONS_GALLERY: '{}',
      XDG_DATA_HOME: profile.home,
    },
  });
  const exited = once(server, 'exit');
  const stop = stopWithThisProcess(server);
  const origin = await listeningAddress(server, exited);
  return {
    exited,
    address: (query) => `${origin}/?${new URLSearchParams(query)}`,
    remoteUri: (path) => `vscode-remote://${new URL(origin).host}${encodeURI(path)}`,
    async stop() {
      stop();
      await exited;
    },
  };
}

function stopWithThisProcess(server) {
  function stop() {
    process.off('exit', stop);
    try {
      process.kill(-server.pid, 'SIGKILL');
    } catch (error) {
      if (error.code !== 'ESRCH') throw error;
    }
  }
  // Before the listener that removes its profile.
  process.prependListener('exit', stop);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(130));
  return stop;
}

function listeningAddress(server, exited) {
  return new Promise((resolve, reject) => {
    let output = '';
    let address;
    function read(chunk) {
      if (address) return;
      output += chunk;
      address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (address) resolve(address);
    }
    server.stdout.on('data', read);
    server.stderr.on('data', read);
    exited.then(() => reject(new SetupError(`code-server did not start:\n${output}`)), reject);
  });
}
