import { posix } from 'node:path';
import {
  languages,
  Range,
  TabInputText,
  type TextDocument,
  type TextEditor,
  Uri,
  ViewColumn,
  window,
  workspace,
} from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Location } from 'vscode-languageserver-types';

export const nameOf = ({ path }: Uri): string => posix.basename(path);

/** A file beside a grammar. For one that was never saved, it is in the first folder of the workspace. */
export function fileBeside(grammar: Uri, name: string): Uri | undefined {
  const folder =
    grammar.scheme === 'untitled' ? workspace.workspaceFolders?.[0]?.uri : Uri.joinPath(grammar, '..');
  return folder && Uri.joinPath(folder, name);
}

export const stemOf = (uri: Uri): string => posix.parse(uri.path).name;

export function isGrammar(client: LanguageClient, document: TextDocument): boolean {
  const selector = client.protocol2CodeConverter.asDocumentSelector(
    client.clientOptions.documentSelector ?? [],
  );
  return languages.match(selector, document) > 0;
}

/** The editor that a command is meant for: that of its button, else the active one, else any grammar in sight. */
export function grammarEditor(client: LanguageClient, button?: unknown): TextEditor | undefined {
  const editors = [window.activeTextEditor ?? [], window.visibleTextEditors]
    .flat()
    .filter(({ document }) => isGrammar(client, document));
  const editor = editors.find(({ document }) => `${document.uri}` === `${button}`) ?? editors.at(0);
  if (!editor) void window.showInformationMessage('Open a grammar first.');
  return editor;
}

/** The column in which a file is open, so that showing it never covers a panel. */
export function columnOf(uri: Uri): ViewColumn {
  const holding = window.tabGroups.all.find(({ tabs }) =>
    tabs.some(({ input }) => input instanceof TabInputText && `${input.uri}` === `${uri}`),
  );
  return holding?.viewColumn ?? ViewColumn.One;
}

/** Selects a place in its editor, and leaves the keyboard where it is. */
export async function reveal({ uri, range: { start, end } }: Location): Promise<void> {
  await window.showTextDocument(Uri.parse(uri), {
    viewColumn: columnOf(Uri.parse(uri)),
    selection: new Range(start.line, start.character, end.line, end.character),
    preserveFocus: true,
  });
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function showFailure(error: unknown): void {
  void window.showErrorMessage(messageOf(error));
}
