import type { TextDocumentPositionParams } from 'vscode-languageserver';
import type { Document } from '../../workspace/document';
import { type Context, onDocument } from '../context';

/** Like `onDocument`, for a request about a place. */
export function onPosition<Params extends TextDocumentPositionParams, Result>(
  context: Context,
  answer: (document: Document, offset: number, params: Params) => Result | undefined,
): (params: Params) => Promise<Result | null> {
  return onDocument(context, (document, params: Params) =>
    answer(document, document.offsetAt(params.position), params),
  );
}
