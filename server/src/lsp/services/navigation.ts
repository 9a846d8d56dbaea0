import { definition } from '../../features/navigation/definition';
import { flatOutline, outline } from '../../features/navigation/outline';
import { onDocument, type Service } from '../context';
import { onPosition } from './position';

export const navigation: Service = (context) => {
  const { connection, client } = context;
  const isNested = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
  connection.onDocumentSymbol(
    onDocument(context, (document) => (isNested ? outline(document) : flatOutline(document))),
  );
  connection.onDefinition(onPosition(context, definition));
  return { documentSymbolProvider: true, definitionProvider: true };
};
