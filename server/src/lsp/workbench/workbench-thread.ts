import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { CancellationToken } from 'vscode-languageserver';
import type { Answer, Job, JobKind } from '../../features/workbench/jobs';
import type { Document, Source } from '../../workspace/document';
import type { FileText } from '../../workspace/family';

export interface WorkbenchTask {
  /** Absent when the thread has this version of the grammar already. */
  readonly source?: Source;
  /** The files of a grammar that has includes, by their paths, as the editor has them. */
  readonly parts?: ReadonlyMap<string, FileText>;
  readonly job: Job;
}

/** After this long without work the thread ends, and its copy of the run goes with it. */
const IDLE_MS = 60_000;
/** A new thread must read the grammar afresh, so a cancelled job gets this long to end by itself. */
const GRACE_MS = 750;
const MEMORY = { maxOldGenerationSizeMb: 1024 };

function copyOf({ uri, fileName, text, settings, family }: Document): Omit<WorkbenchTask, 'job'> {
  const parts =
    family && new Map([...family.all].map((part) => [part.path, { uri: part.uri, text: part.text }]));
  return { source: { uri, fileName, text, settings }, parts };
}

/** Runs samples on a worker thread, one job at a time, so that none holds up the answer to a keystroke. */
export class WorkbenchThread {
  private worker?: Worker;
  private known?: Document;
  private queue: Promise<unknown> = Promise.resolve();
  private idle?: NodeJS.Timeout;

  constructor(private readonly workerFile: string) {}

  /** Gives nothing if it is cancelled, and rejects if the thread dies. */
  ask(document: Document, job: Job, token: CancellationToken): Promise<Answer<JobKind> | undefined> {
    const answer = this.queue.then(() =>
      token.isCancellationRequested ? undefined : this.run(document, job, token),
    );
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  stop(): void {
    void this.worker?.terminate();
    this.worker = this.known = undefined;
  }

  private async run(
    document: Document,
    job: Job,
    token: CancellationToken,
  ): Promise<Answer<JobKind> | undefined> {
    clearTimeout(this.idle);
    const worker = (this.worker ??= new Worker(this.workerFile, { resourceLimits: MEMORY }));
    worker.unref();
    worker.postMessage({ ...(document !== this.known && copyOf(document)), job } satisfies WorkbenchTask);
    this.known = document;

    const patience = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    const cancellation = token.onCancellationRequested(
      () => (grace = setTimeout(() => patience.abort(), GRACE_MS)),
    );
    try {
      return (await once(worker, 'message', { signal: patience.signal }))[0];
    } catch (error) {
      // Its last words, as it is ended, would otherwise take the server with it.
      worker.on('error', () => undefined);
      this.stop();
      if (patience.signal.aborted) return undefined;
      throw error;
    } finally {
      cancellation.dispose();
      clearTimeout(grace);
      this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
    }
  }
}
