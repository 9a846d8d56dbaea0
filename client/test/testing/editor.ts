import { setTimeout as sleep } from 'node:timers/promises';
import { languages, Selection, type TextEditor, Uri, window, workspace } from 'vscode';

/** No test measures time: this only ends a wait for something that will never come. */
export const PATIENCE = 60_000;

export const fileInWorkspace = (name: string) => Uri.joinPath(workspace.workspaceFolders![0].uri, name);

/** Opens one of the examples or, given `text`, a new file beside them. */
export async function open(name: string, text?: string): Promise<TextEditor> {
  const uri = fileInWorkspace(name);
  if (text !== undefined) await workspace.fs.writeFile(uri, Buffer.from(text));
  return window.showTextDocument(uri, { preview: false });
}

export function moveTo(editor: TextEditor, text: string): void {
  const position = editor.document.positionAt(editor.document.getText().indexOf(text));
  editor.selection = new Selection(position, position);
}

export const diagnosticCodes = (uri: Uri) =>
  languages.getDiagnostics(uri).map(({ code }) => (typeof code === 'object' ? code.value : code));

/** Repeats `check` until it no longer throws. */
export async function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}
