import type { ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ActiveReading } from './active-reading';
import { followCommentMarks } from './comment-marks';
import { serveDiagnosticPages } from './diagnostic-pages';
import { offerNotationChoice } from './notation-choice';
import { peekFromReferenceCounts } from './reference-counts';
import { createClient } from './server';
import { showNotationInStatusBar } from './status-bar';

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  client = createClient(context);
  const reading = new ActiveReading(client);
  context.subscriptions.push(
    reading,
    showNotationInStatusBar(reading),
    followCommentMarks(reading),
    serveDiagnosticPages(client),
    peekFromReferenceCounts(),
    offerNotationChoice(client, reading, context.workspaceState),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
