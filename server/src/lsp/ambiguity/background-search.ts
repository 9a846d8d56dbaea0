import type { Connection } from 'vscode-languageserver';
import { stillHolds } from '../../ambiguity/proof';
import type { Searched } from '../../ambiguity/repeated-search';
import { findingOf, isSearched } from '../../checks/ambiguity';
import type { Finding } from '../../checks/check';
import type { Document } from '../../workspace/document';
import { logFailure } from '../failures';
import { SearchProgress } from './progress';
import { SearchThread } from './search-thread';

/** The search waits for a pause in typing, so that it takes no core from the next keystroke. */
const PAUSE_MS = 200;
/** A version that has brought the thread down this often is left unsearched. */
const MAX_FAILURES = 2;

interface File {
  document: Document;
  searched?: Searched;
  pause?: NodeJS.Timeout;
  failures: number;
}

/** Searches the open documents for ambiguity, off the main thread and one at a time. */
export class BackgroundSearch {
  private readonly files = new Map<string, File>();
  private readonly due = new Set<File>();
  private readonly thread: SearchThread;
  private running?: File;

  /** `onChange` hears when a search of the latest version has changed what `findingsFor` gives. */
  constructor(
    private readonly connection: Connection,
    workerFile: string,
    private readonly onChange: (document: Document) => void,
  ) {
    this.thread = new SearchThread(workerFile);
  }

  /** Takes note of a version. It cancels the search of an earlier one. */
  update(document: Document): void {
    const known = this.files.get(document.uri);
    if (known?.document === document) return;
    const file: File = known ?? { document, failures: 0 };
    this.files.set(document.uri, file);
    this.interrupt(file);
    file.document = document;
    file.failures = 0;
    if (isSearched(document)) file.pause = setTimeout(() => this.enqueue(file), PAUSE_MS).unref();
  }

  close(uri: string): void {
    const file = this.files.get(uri);
    if (!file) return;
    this.interrupt(file);
    this.files.delete(uri);
    if (this.files.size) this.thread.forget(uri);
    else this.thread.stop();
  }

  /** The latest proofs whose rules are unchanged in this version, at their places in it. */
  findingsFor(document: Document): Finding[] {
    const proofs = this.files.get(document.uri)?.searched?.proofs;
    if (!proofs?.length || !isSearched(document)) return [];
    const { analysis } = document;
    return proofs.filter((proof) => stillHolds(proof, analysis)).map((proof) => findingOf(proof, analysis));
  }

  private interrupt(file: File): void {
    clearTimeout(file.pause);
    this.due.delete(file);
    if (this.running === file) this.thread.cancel();
  }

  private enqueue(file: File): void {
    this.due.add(file);
    if (!this.running) void this.work();
  }

  private async work(): Promise<void> {
    for (const file of this.due) {
      this.due.delete(file);
      this.running = file;
      await this.search(file);
    }
    this.running = undefined;
  }

  private async search(file: File): Promise<void> {
    const { document } = file;
    const isLatest = (): boolean => this.files.get(document.uri)?.document === document;
    const progress = new SearchProgress(this.connection, document.fileName);
    try {
      const earlier = file.searched;
      const result = await this.thread.search(document, earlier, (spent) => progress.report(spent));
      if (!result || !isLatest()) return;
      file.searched = result;
      if (JSON.stringify(result.proofs) !== JSON.stringify(earlier?.proofs ?? [])) this.onChange(document);
    } catch (error) {
      logFailure(this.connection, `The search for ambiguity in ${document.uri}`, error);
      if (isLatest() && ++file.failures < MAX_FAILURES) this.due.add(file);
    } finally {
      progress.end();
    }
  }
}
