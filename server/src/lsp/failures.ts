import type { Connection } from 'vscode-languageserver';

/** A failure inside one check or request goes to the log and takes nothing else down. */
export function logFailure(connection: Connection, task: string, error: unknown): void {
  connection.console.error(`${task} failed: ${error instanceof Error ? error.stack : error}`);
}
