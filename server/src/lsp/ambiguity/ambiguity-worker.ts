import { parentPort, workerData } from 'node:worker_threads';
import { searchAgain, type Searched } from '../../ambiguity/repeated-search';
import { Document, type Source } from '../../workspace/document';
import type { Reply, Request, WorkerData } from './messages';

const PROGRESS_STEP = 0.05;

const { isCancelled }: WorkerData = workerData;
const documents = new Map<string, Document>();

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function search(source: Source, earlier: Searched | undefined): void {
  const document = new Document(source, documents.get(source.uri));
  documents.set(source.uri, document);
  let told = 0;
  const result = searchAgain(document.analysis, document.settings.ambiguityEffort, earlier, (spent) => {
    if (spent >= told + PROGRESS_STEP) reply({ kind: 'progress', spent: (told = spent) });
    return Atomics.load(isCancelled, 0) === 0;
  });
  reply({ kind: 'ended', result, heapBytes: process.memoryUsage().heapTotal });
}

parentPort?.on('message', (request: Request) => {
  if (request.kind === 'search') search(request.source, request.earlier);
  else documents.delete(request.uri);
});
