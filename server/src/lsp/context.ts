import type { ClientCapabilities, Connection, ServerCapabilities } from 'vscode-languageserver';
import type { Document } from '../workspace/document';
import { logFailure } from './failures';
import type { OpenDocuments } from './open-documents';
import type { Publisher } from './publisher';

export interface Context {
  readonly connection: Connection;
  readonly documents: OpenDocuments;
  readonly publisher: Publisher;
  readonly client: ClientCapabilities;
  /** The workspace's folders on disk. */
  readonly folders: readonly string[];
}

/** Registers a group of requests, and returns the capabilities that announce them. */
export type Service = (context: Context) => ServerCapabilities;

/** Makes a request handler from a function of the document. A closed document, or a failure, answers null. */
export function onDocument<Params extends { textDocument: { uri: string } }, Result>(
  { connection, documents }: Context,
  answer: (document: Document, params: Params) => Result | undefined,
): (params: Params) => Promise<Result | null> {
  return async (params) => {
    try {
      const current = await documents.get(params.textDocument.uri);
      return (current && answer(current.document, params)) ?? null;
    } catch (error) {
      logFailure(connection, `A request on ${params.textDocument.uri}`, error);
      return null;
    }
  };
}
