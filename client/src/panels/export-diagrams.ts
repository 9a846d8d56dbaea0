import { type Uri, window, workspace } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Link } from '../../../server/src/features/diagram/diagram';
import { EXPORT_DIAGRAMS, type ExportParams } from '../../../server/src/lsp/protocol';
import { fileBeside, nameOf, stemOf } from './grammars';

/** Saves one rule as SVG or, given none, the whole grammar as HTML. */
export async function exportDiagrams(client: LanguageClient, grammar: Uri, rule?: Link): Promise<void> {
  const format = rule ? 'svg' : 'html';
  const params: ExportParams = { uri: grammar.toString(), format, id: rule?.id };
  const text = await client.sendRequest<string | null>(EXPORT_DIAGRAMS, params);
  if (text === null) return void window.showInformationMessage(`${nameOf(grammar)} has no rule to draw.`);
  const stem = rule ? rule.name.replace(/[^\p{L}\p{N}_-]+/gu, '-') : stemOf(grammar);
  const target = await window.showSaveDialog({
    title: rule ? 'Export Rule as SVG' : 'Export Grammar as HTML',
    defaultUri: fileBeside(grammar, `${stem}.${format}`),
    filters: { [format.toUpperCase()]: [format] },
  });
  if (!target) return;
  await workspace.fs.writeFile(target, Buffer.from(text));
  void window.showInformationMessage(`Saved ${nameOf(target)}.`);
}
