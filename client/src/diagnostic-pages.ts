import { posix } from 'node:path';
import { type Disposable, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { EXPLAIN } from '../../server/src/lsp/protocol';

/** The manifest's `workbench.editorAssociations` opens this scheme's files as rendered Markdown. */
const SCHEME = 'parsewright-page';
export const PAGES_URI = `${SCHEME}:/`;

/** Serves the page that each diagnostic's code links to, with no network. */
export function serveDiagnosticPages(client: LanguageClient): Disposable {
  return workspace.registerTextDocumentContentProvider(SCHEME, {
    async provideTextDocumentContent({ path }) {
      const page = await client.sendRequest<string | null>(EXPLAIN, { code: posix.basename(path, '.md') });
      return page ?? 'Parsewright has no page of this name.';
    },
  });
}
