import type { SignatureHelp } from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import { dialectOf } from './dialects';

export function signatureHelp(document: Document, offset: number): SignatureHelp | undefined {
  return dialectOf(document).signatureAt(document, offset);
}
