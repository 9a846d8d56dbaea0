import type { CodeAction } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { addExternal } from '../disk/externals';
import { FileError } from '../disk/file-error';
import { CONFIGURATION_FILE } from '../disk/settings-store';
import type { Context } from './context';

// A command and not an edit: settings are read from the disk, where an editor's unsaved edit would not be seen.
export const DECLARE_EXTERNAL = 'parsewright.declareExternal';

export function declareExternal(uri: string, name: string): CodeAction | undefined {
  if (URI.parse(uri).scheme !== 'file') return undefined;
  const title = `Declare ${name} external in ${CONFIGURATION_FILE}`;
  return { title, command: { title, command: DECLARE_EXTERNAL, arguments: [uri, name] } };
}

export function runDeclareExternal({ connection, documents }: Context, [uri, name]: unknown[] = []): void {
  if (typeof uri !== 'string' || typeof name !== 'string' || !documents.uris.includes(uri)) return;
  try {
    addExternal(URI.parse(uri).fsPath, name);
    documents.reloadSettings();
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    void connection.window.showErrorMessage(error.message);
  }
}
