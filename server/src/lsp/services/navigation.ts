import { type CallHierarchyItem, CodeLensRefreshRequest } from 'vscode-languageserver';
import {
  type Callable,
  callableAt,
  incomingCalls,
  outgoingCalls,
} from '../../features/navigation/call-hierarchy';
import { definition } from '../../features/navigation/definition';
import { foldingRanges } from '../../features/navigation/folding';
import { flatOutline, outline } from '../../features/navigation/outline';
import { highlights, referenceCounts, references } from '../../features/navigation/references';
import { selectionRange } from '../../features/navigation/selection';
import type { Document } from '../../workspace/document';
import { type Context, onDocument, type Service } from '../context';
import { onPosition } from './position';
import { onSettingChange } from './setting-change';

export const navigation: Service = (context) => {
  const { connection, client } = context;
  const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  connection.onDocumentSymbol(
    onDocument(context, (document) => (isNested ? outline(document) : flatOutline(document))),
  );
  connection.onDefinition(onPosition(context, definition));
  connection.onReferences(
    onPosition(context, (document, offset, params) =>
      references(document, offset, params.context.includeDeclaration),
    ),
  );
  connection.onDocumentHighlight(onPosition(context, highlights));
  connection.onFoldingRanges(onDocument(context, foldingRanges));
  connection.onSelectionRanges(
    onDocument(context, (document, { positions }) =>
      positions.map((position) => selectionRange(document, document.offsetAt(position))),
    ),
  );
  connection.onCodeLens(onDocument(context, referenceCounts));
  if (client.workspace?.codeLens?.refreshSupport) {
    onSettingChange(context, 'showsReferenceCounts', () =>
      connection.sendRequest(CodeLensRefreshRequest.type),
    );
  }
  const { callHierarchy } = connection.languages;
  callHierarchy.onPrepare(onPosition(context, callableAt));
  callHierarchy.onIncomingCalls(onCallable(context, incomingCalls));
  callHierarchy.onOutgoingCalls(onCallable(context, outgoingCalls));
  return {
    documentSymbolProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    foldingRangeProvider: true,
    selectionRangeProvider: true,
    codeLensProvider: {},
    callHierarchyProvider: true,
  };
};

function onCallable<Result>(
  context: Context,
  answer: (document: Document, callable: Callable) => Result,
): (params: { item: CallHierarchyItem }) => Promise<Result | null> {
  const handle = onDocument(context, (document, { textDocument }: { textDocument: Callable }) =>
    answer(document, textDocument),
  );
  return async ({ item }) => (item.data ? handle({ textDocument: item.data as Callable }) : null);
}
