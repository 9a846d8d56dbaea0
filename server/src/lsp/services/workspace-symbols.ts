import { statSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SymbolInformation } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { FileError } from '../../disk/file-error';
import { findGrammars } from '../../disk/find-grammars';
import { SettingsStore } from '../../disk/settings-store';
import { readTextFile } from '../../disk/text-file';
import { search, searchableSymbols } from '../../features/navigation/workspace-symbols';
import { Document } from '../../workspace/document';
import type { Context, Service } from '../context';
import { logFailure } from '../failures';

interface Known {
  readonly stamp: string;
  readonly symbols: readonly SymbolInformation[];
}

/** The symbols of the grammars on disk. A file is read again only when it has changed. */
class DiskSymbols {
  private known = new Map<string, Known>();

  constructor(private readonly context: Context) {}

  async besides(openPaths: ReadonlySet<string>): Promise<SymbolInformation[]> {
    // A fault in a settings file is reported when a grammar beside it is opened.
    const store = new SettingsStore(() => undefined);
    const found = new Map<string, Known>();
    for (const path of new Set(this.context.folders.flatMap(findGrammars))) {
      const uri = URI.file(path);
      if (openPaths.has(uri.fsPath)) continue;
      try {
        const settings = await store.settingsFor(path);
        const status = statSync(path, { throwIfNoEntry: false });
        if (settings.isExcluded || !status) continue;
        const stamp = `${status.mtimeMs} ${status.size} ${settings.notation}`;
        let entry = this.known.get(path);
        if (entry?.stamp !== stamp) {
          const { text } = readTextFile(path);
          const symbols = searchableSymbols(
            new Document({ uri: uri.toString(), fileName: path, text, settings }),
          );
          this.known.set(path, (entry = { stamp, symbols }));
          // Typing goes on while a large workspace is read.
          await nextTurn();
        }
        found.set(path, entry);
      } catch (error) {
        if (!(error instanceof FileError))
          logFailure(this.context.connection, `Listing the symbols of ${path}`, error);
      }
    }
    this.known = found;
    return [...found.values()].flatMap(({ symbols }) => symbols);
  }
}

export const workspaceSymbols: Service = (context) => {
  const { connection, documents } = context;
  const disk = new DiskSymbols(context);
  connection.onWorkspaceSymbol(async ({ query }) => {
    // The old side of a diff is open too, but is no file of the workspace.
    const uris = documents.uris.filter((uri) => !uri.startsWith('git:'));
    const open = await Promise.all(uris.map((uri) => documents.get(uri)));
    const onDisk = await disk.besides(new Set(uris.map((uri) => URI.parse(uri).fsPath)));
    return search(
      [...open.flatMap((each) => (each ? searchableSymbols(each.document) : [])), ...onDisk],
      query,
    );
  });
  return { workspaceSymbolProvider: true };
};
