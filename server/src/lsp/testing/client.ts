import { PassThrough } from 'node:stream';
import { onTestFinished } from 'vitest';
import {
  type ClientCapabilities,
  createConnection,
  createMessageConnection,
  type InitializeResult,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { listen } from '../server';

interface Options {
  capabilities?: ClientCapabilities;
  /** Workspace folders on disk. */
  folders?: string[];
  isTrusted?: boolean;
  /** The `parsewright` settings. */
  settings?: object;
  /** The bundled worker of the ambiguity search. Without one there is no search. */
  searchWorkerFile?: string;
}

/** Starts a server in this process and gives a client of it. A failure that the server logs fails the test. */
export async function connect({
  capabilities = {},
  folders = [],
  isTrusted,
  settings,
  searchWorkerFile,
}: Options = {}) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
  const connection = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
  const published: PublishDiagnosticsParams[] = [];
  const failures: string[] = [];
  let wake = () => {};
  connection.onNotification('textDocument/publishDiagnostics', (batch: PublishDiagnosticsParams) => {
    published.push(batch);
    wake();
  });
  connection.onNotification('window/logMessage', ({ type, message }) => {
    if (type === 1) failures.push(message);
  });
  onTestFinished(() => {
    connection.dispose();
    server.dispose();
    if (failures.length > 0) throw new Error(failures.join('\n'));
  });
  listen(server, searchWorkerFile);
  connection.listen();

  const workspaceFolders = folders.map((path) => ({ uri: URI.file(path).toString(), name: path }));
  const initialized: InitializeResult = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities,
    workspaceFolders,
    initializationOptions: { isTrusted },
  });
  await connection.sendNotification('initialized', {});
  const configure = (parsewright: object) =>
    connection.sendNotification('workspace/didChangeConfiguration', { settings: { parsewright } });
  if (settings) await configure(settings);

  /** `name` is a file's path, or a bare name for a document that is on no disk. */
  async function open(name: string, text: string) {
    const uri = /[\\/]/.test(name) ? URI.file(name).toString() : `memory:/${name}`;
    let mirror = TextDocument.create(uri, '', 1, text);
    await connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId: '', version: 1, text },
    });
    return {
      uri,
      /** The position at which a piece of the text first starts. */
      positionOf: (piece: string) => mirror.positionAt(mirror.getText().indexOf(piece)),
      ask: <Result>(method: string, params: object = {}) =>
        connection.sendRequest<Result>(`textDocument/${method}`, { textDocument: { uri }, ...params }),
      async change(next: string) {
        mirror = TextDocument.create(uri, '', mirror.version + 1, next);
        await connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: mirror.version },
          contentChanges: [{ text: next }],
        });
      },
      close: () => connection.sendNotification('textDocument/didClose', { textDocument: { uri } }),
      /** Waits for a batch of this version's diagnostics that passes the test. */
      async diagnostics(isAwaited: (batch: PublishDiagnosticsParams) => boolean = () => true) {
        for (;;) {
          const batch = published.findLast((each) => each.uri === uri && each.version === mirror.version);
          if (batch && isAwaited(batch)) return batch.diagnostics;
          await new Promise<void>((resolve) => (wake = resolve));
        }
      },
    };
  }

  return { connection, capabilities: initialized.capabilities, configure, open };
}
