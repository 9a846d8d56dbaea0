import { join } from 'node:path';
import {
  type Connection,
  createConnection,
  IPCMessageReader,
  IPCMessageWriter,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { URI } from 'vscode-uri';
import { version } from '../../../package.json';
import { CONFIGURATION_FILE } from '../disk/settings-store';
import { EditorSettings } from './editor-settings';
import { logFailure } from './failures';
import { OpenDocuments } from './open-documents';
import type { InitializationOptions } from './protocol';
import { Publisher } from './publisher';
import { SERVICES } from './services/index';

export function serve(transport: 'stdio' | 'ipc'): void {
  const connection =
    transport === 'ipc'
      ? createConnection(new IPCMessageReader(process), new IPCMessageWriter(process))
      : createConnection(process.stdin, process.stdout);
  process.on('unhandledRejection', (error) => logFailure(connection, 'A background task', error));
  listen(connection, join(__dirname, 'ambiguity-worker.js'));
}

/** Without the worker's file there is no search for ambiguity. */
export function listen(connection: Connection, searchWorkerFile?: string): void {
  const settings = new EditorSettings(connection);
  const documents = new OpenDocuments(connection, settings);
  const publisher = new Publisher(connection, documents, searchWorkerFile);

  connection.onInitialize((params) => {
    const options: InitializationOptions = params.initializationOptions ?? {};
    const uris = params.workspaceFolders?.map(({ uri }) => uri) ?? (params.rootUri ? [params.rootUri] : []);
    const folders = uris
      .map((uri) => URI.parse(uri))
      .filter(({ scheme }) => scheme === 'file')
      .map(({ fsPath }) => fsPath);
    settings.initialize(params.capabilities, folders);
    if (options.isTrusted === false) documents.confineTo(folders);
    publisher.pagesUri = options.pagesUri;
    const context = { connection, documents, publisher, client: params.capabilities, folders };
    const capabilities: ServerCapabilities = Object.assign(
      { textDocumentSync: TextDocumentSyncKind.Incremental },
      ...SERVICES.map((service) => service(context)),
    );
    return { capabilities, serverInfo: { name: 'Parsewright', version } };
  });
  connection.onDidChangeConfiguration((change) => {
    settings.receive(change.settings);
    documents.reloadSettings();
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    documents.changedOnDisk(changes.map(({ uri }) => uri));
    if (!changes.some(({ uri }) => uri.endsWith(`/${CONFIGURATION_FILE}`) || uri.endsWith('/.editorconfig')))
      return;
    documents.reloadSettings();
  });
  connection.listen();
}
