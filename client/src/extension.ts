import type { ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';

export async function activate(context: ExtensionContext): Promise<void> {
  const client = new LanguageClient(
    'parsewright',
    'Parsewright',
    { module: context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.ipc },
    { documentSelector: ['javacc', 'congocc', 'ebnf', 'bnf'] },
  );
  context.subscriptions.push(client);
  await client.start();
}
