// Types into a grammar over the protocol, as an editor would.
import { spawn, spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';

const SAMPLING_MS = 100;
const JAVACC = { bodies: /\)\s*:\s*\{[^{}]*\}\s*\{/g, typed: ' NotYetWritten() |' };
const EBNF = { bodies: /^\S[^\n=]*=/gm, typed: ' notYetWritten |' };

/** Megabytes that a process holds, where `ps` can say. */
function memoryOf(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'rss=', '-p', `${pid}`], { encoding: 'utf8' });
  return stdout ? Math.round(Number(stdout) / 1024) : undefined;
}

/** Types a call of a missing rule into one rule after another. Gives each keystroke's milliseconds to its diagnostics. */
export async function type(cli, path, text, keystrokes, pause) {
  const server = spawn(process.execPath, [cli, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(path).href;
  let version = 1;
  let onPublished;
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (batch) => batch.version === version && onPublished(),
  );
  connection.listen();
  const untilPublished = async (method, params) => {
    const started = performance.now();
    const published = new Promise((resolve) => (onPublished = resolve));
    await connection.sendNotification(method, params);
    await published;
    return performance.now() - started;
  };
  const change = (start, end, inserted) =>
    untilPublished('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range: { start, end }, text: inserted }],
    });

  try {
    await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
    await untilPublished('textDocument/didOpen', { textDocument: { uri, languageId: '', version, text } });
    const { bodies, typed } = /\.(jjt?|jtb)$/i.test(path) ? JAVACC : EBNF;
    const places = [...text.matchAll(bodies)].map((match) => match.index + match[0].length);
    if (!places.length) throw new Error(`${path} has no rule to type into.`);
    const lines = TextDocument.create(uri, '', 0, text);
    const [times, memory] = [[], []];
    for (let round = 1; times.length < keystrokes; round++) {
      // Steps of the golden ratio spread the places evenly, however many there are.
      const start = lines.positionAt(places[Math.floor(((round * 0.618) % 1) * places.length)]);
      const after = (count) => ({ line: start.line, character: start.character + count });
      for (const [count, character] of [...typed].entries())
        times.push(await change(after(count), after(count), character));
      // In a pause the search for ambiguity runs, on a thread with a heap of its own.
      for (let waited = 0; waited < pause; waited += SAMPLING_MS) {
        await setTimeout(SAMPLING_MS);
        memory.push(memoryOf(server.pid));
      }
      await change(start, after(typed.length), '');
      memory.push(memoryOf(server.pid));
    }
    return { times, memory };
  } finally {
    connection.dispose();
    server.kill();
  }
}
