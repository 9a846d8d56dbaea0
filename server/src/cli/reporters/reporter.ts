import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Range } from 'vscode-languageserver-types';
import type { Diagnostic } from '../../features/diagnostics';
import type { Document } from '../../workspace/document';

export interface FileReport {
  /** As the user gave it. */
  readonly path: string;
  readonly document: Document;
  readonly diagnostics: readonly Diagnostic[];
}

/** Each method returns the text to print at that point. */
export interface Reporter {
  file(report: FileReport): string;
  end(): string | Promise<string>;
}

export function pathOf(uri: string, { path, document }: FileReport): string {
  return uri === document.uri ? path : relative('.', fileURLToPath(uri));
}

export function startOf({ start }: Range): { line: number; column: number } {
  return { line: start.line + 1, column: start.character + 1 };
}

export function endOf({ end }: Range): { endLine: number; endColumn: number } {
  return { endLine: end.line + 1, endColumn: end.character + 1 };
}
