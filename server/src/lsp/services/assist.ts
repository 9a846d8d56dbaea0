import { MarkupKind, SemanticTokensRefreshRequest } from 'vscode-languageserver';
import { completion } from '../../features/assist/completion';
import { hover } from '../../features/assist/hover';
import { LEGEND, semanticTokens } from '../../features/assist/semantic-tokens';
import { signatureHelp } from '../../features/assist/signature-help';
import { onDocument, type Service } from '../context';
import { onPosition } from './position';
import { onSettingChange } from './setting-change';

export const assist: Service = (context) => {
  const { connection, client, publisher } = context;
  const formats = client.textDocument?.hover?.contentFormat ?? [MarkupKind.Markdown];
  const format = formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
  connection.onHover(
    onPosition(context, (document, offset) =>
      hover(document, offset, publisher.diagnosticsOf(document), format),
    ),
  );

  const item = client.textDocument?.completion?.completionItem;
  const abilities = {
    snippets: item?.snippetSupport === true,
    insertReplace: item?.insertReplaceSupport === true,
  };
  connection.onCompletion(onPosition(context, (document, offset) => completion(document, offset, abilities)));
  connection.onSignatureHelp(onPosition(context, signatureHelp));

  connection.languages.semanticTokens.on(onDocument(context, semanticTokens));
  if (client.workspace?.semanticTokens?.refreshSupport) {
    onSettingChange(context, 'notation', () => connection.sendRequest(SemanticTokensRefreshRequest.type));
  }
  return {
    hoverProvider: true,
    completionProvider: { triggerCharacters: ['<'] },
    signatureHelpProvider: { triggerCharacters: ['(', ','] },
    semanticTokensProvider: { legend: LEGEND, full: true },
  };
};
