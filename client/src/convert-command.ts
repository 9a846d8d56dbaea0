import { commands, type Disposable, ProgressLocation, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Answer } from '../../server/src/features/workbench/jobs';
import { type ConvertTarget, type JobParams, LIST_TARGETS, RUN_JOB } from '../../server/src/lsp/protocol';
import { grammarEditor, nameOf } from './panels/grammars';

/** Asks for a notation, and opens the grammar in it as a new, unsaved file. */
export function offerConversion(client: LanguageClient): Disposable {
  return commands.registerCommand('parsewright.convertGrammar', async (button?: unknown) => {
    const uri = grammarEditor(client, button)?.document.uri;
    if (!uri) return;
    const target = await window.showQuickPick(client.sendRequest<ConvertTarget[]>(LIST_TARGETS), {
      title: `Convert ${nameOf(uri)} to`,
    });
    if (!target) return;
    const params: JobParams = {
      uri: uri.toString(),
      job: { kind: 'convert', question: { target: target.id } },
    };
    const result = await window.withProgress(
      { location: ProgressLocation.Window, title: `Converting ${nameOf(uri)}` },
      () => client.sendRequest<Answer<'convert'> | null>(RUN_JOB, params),
    );
    if (!result) return;
    if (!result.text)
      return void window.showErrorMessage(plain(`${nameOf(uri)} was not converted. ${result.notes[0]}`));
    await window.showTextDocument(
      await workspace.openTextDocument({ language: target.language, content: result.text }),
    );
    if (result.notes.length) void showNotes(client, `${nameOf(uri)} as ${target.label}`, result.notes);
  });
}

/** A notification makes a link of `[text](address)`, and a note may quote the grammar. */
const plain = (message: string): string => message.replaceAll('](', '] (');

async function showNotes(
  { outputChannel }: LanguageClient,
  title: string,
  notes: readonly string[],
): Promise<void> {
  outputChannel.appendLine([`${title}:`, ...notes].join('\n  '));
  const rest = notes.length > 1 ? ` (and ${notes.length - 1} more)` : '';
  const answer = await window.showWarningMessage(
    `Not all was carried over as it stood. ${plain(notes[0])}${rest}`,
    'Show All',
  );
  if (answer) outputChannel.show();
}
