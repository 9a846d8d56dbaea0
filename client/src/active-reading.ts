import { Disposable, EventEmitter, window, workspace } from 'vscode';
import { type LanguageClient, State } from 'vscode-languageclient/node';
import { READING_CHANGED, type ReadingChanged as Reading } from '../../server/src/lsp/protocol';

/** How the server reads the document in the active editor. */
export class ActiveReading implements Disposable {
  private readonly byUri = new Map<string, Reading>();
  private readonly changed = new EventEmitter<Reading | undefined>();
  private readonly listeners: Disposable;
  readonly onDidChange = this.changed.event;

  constructor(client: LanguageClient) {
    const announce = (): void => this.changed.fire(this.current);
    this.listeners = Disposable.from(
      this.changed,
      window.onDidChangeActiveTextEditor(announce),
      client.onNotification(READING_CHANGED, (reading: Reading) => {
        this.byUri.set(reading.uri, reading);
        announce();
      }),
      // A change of language also closes the document.
      workspace.onDidCloseTextDocument(({ uri }) => {
        if (this.byUri.delete(uri.toString())) announce();
      }),
      client.onDidChangeState(({ newState }) => {
        if (newState !== State.Stopped) return;
        this.byUri.clear();
        announce();
      }),
    );
  }

  get current(): Reading | undefined {
    const document = window.activeTextEditor?.document;
    return document && this.byUri.get(document.uri.toString());
  }

  dispose(): void {
    this.listeners.dispose();
  }
}
