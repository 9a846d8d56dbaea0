import type { ExtensionContext } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { ActiveReading } from './active-reading';
import { followCommentMarks } from './comment-marks';
import { offerConversion } from './convert-command';
import { serveDiagnosticPages } from './diagnostic-pages';
import { offerNotationChoice } from './notation-choice';
import { offerDiagrams } from './panels/diagram-panel';
import { offerTryGrammar } from './panels/try-panel';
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
    offerDiagrams(client, context.extensionUri),
    offerTryGrammar(client, context),
    offerConversion(client),
  );
  await client.start();
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop();
}
