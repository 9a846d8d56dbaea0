import { Worker } from 'node:worker_threads';
import type { Searched } from '../../ambiguity/repeated-search';
import type { Source } from '../../workspace/document';
import type { Reply, Request, WorkerData } from './messages';

/** After this long without work the thread ends, and its copies of the grammars go with it. */
const IDLE_MS = 30_000;
/** A thread that has grown past this ends after its search. Reading the grammar again is cheaper than holding it twice. */
const MAX_RESTING_BYTES = 32 * 2 ** 20;
const MEMORY = { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 6 };

interface Job {
  readonly onProgress: (spent: number) => void;
  readonly resolve: (result: Searched | undefined) => void;
  readonly reject: (error: unknown) => void;
}

/** A worker thread that runs one search at a time. It starts when needed, and again after it has died. */
export class SearchThread {
  private worker?: Worker;
  private job?: Job;
  private idle?: NodeJS.Timeout;
  private readonly isCancelled = new Int32Array(new SharedArrayBuffer(4));

  constructor(private readonly workerFile: string) {}

  /** Gives nothing if it is cancelled, and rejects if the thread dies. */
  search(
    source: Source,
    earlier: Searched | undefined,
    onProgress: Job['onProgress'],
  ): Promise<Searched | undefined> {
    clearTimeout(this.idle);
    Atomics.store(this.isCancelled, 0, 0);
    const { uri, fileName, text, settings } = source;
    return new Promise((resolve, reject) => {
      this.job = { onProgress, resolve, reject };
      this.worker ??= this.start();
      this.send({ kind: 'search', source: { uri, fileName, text, settings }, earlier });
    });
  }

  cancel(): void {
    Atomics.store(this.isCancelled, 0, 1);
  }

  forget(uri: string): void {
    this.send({ kind: 'forget', uri });
  }

  stop(): void {
    clearTimeout(this.idle);
    void this.worker?.terminate();
    this.worker = undefined;
    this.takeJob()?.resolve(undefined);
  }

  private send(request: Request): void {
    this.worker?.postMessage(request);
  }

  private start(): Worker {
    const workerData: WorkerData = { isCancelled: this.isCancelled };
    const worker = new Worker(this.workerFile, { workerData, resourceLimits: MEMORY });
    const die = (error: unknown): void => {
      if (this.worker !== worker) return;
      this.worker = undefined;
      this.takeJob()?.reject(error);
    };
    worker.on('error', die);
    worker.on('exit', (status) => die(new Error(`The search's thread ended with status ${status}.`)));
    worker.on('message', (reply: Reply) => {
      if (this.worker !== worker) return;
      if (reply.kind === 'progress') return this.job?.onProgress(reply.spent);
      this.takeJob()?.resolve(reply.result);
      if (reply.heapBytes > MAX_RESTING_BYTES) this.stop();
      else this.idle = setTimeout(() => this.stop(), IDLE_MS).unref();
    });
    worker.unref();
    return worker;
  }

  private takeJob(): Job | undefined {
    const { job } = this;
    this.job = undefined;
    return job;
  }
}
