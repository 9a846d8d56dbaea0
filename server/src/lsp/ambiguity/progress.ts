import { basename } from 'node:path';
import type { Connection, WorkDoneProgressServerReporter } from 'vscode-languageserver';

/** A search that is over sooner than this shows no progress. */
const QUIET_MS = 500;

/** The editor's progress indicator for one search. */
export class SearchProgress {
  private reporter?: WorkDoneProgressServerReporter;
  private isOver = false;
  private readonly timer: NodeJS.Timeout;

  constructor(connection: Connection, fileName: string) {
    const begin = (reporter: WorkDoneProgressServerReporter): void => {
      if (this.isOver) return;
      this.reporter = reporter;
      reporter.begin('Looking for ambiguity', 0, basename(fileName));
    };
    // A client that refuses to show progress loses nothing else.
    const show = (): void => void connection.window.createWorkDoneProgress().then(begin, () => undefined);
    this.timer = setTimeout(show, QUIET_MS).unref();
  }

  report(spent: number): void {
    this.reporter?.report(Math.round(100 * spent));
  }

  end(): void {
    this.isOver = true;
    clearTimeout(this.timer);
    this.reporter?.done();
  }
}
