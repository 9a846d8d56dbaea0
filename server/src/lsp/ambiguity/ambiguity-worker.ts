import { parentPort, workerData } from 'node:worker_threads';
import { RepeatedSearch } from '../../ambiguity/repeated-search';
import { Document, type Source } from '../../workspace/document';
import type { Reply, Request, WorkerData } from './messages';

const PROGRESS_STEP = 0.05;

const { isCancelled }: WorkerData = workerData;
const files = new Map<string, { readonly document: Document; readonly search: RepeatedSearch }>();

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

function search(source: Source): void {
  const earlier = files.get(source.uri);
  const document = new Document(source, earlier?.document);
  const file = { document, search: earlier?.search ?? new RepeatedSearch() };
  files.set(source.uri, file);
  let told = 0;
  const proofs = file.search.run(document.analysis, document.settings.ambiguityEffort, (spent) => {
    if (spent >= told + PROGRESS_STEP) reply({ kind: 'progress', spent: (told = spent) });
    return Atomics.load(isCancelled, 0) === 0;
  });
  reply(proofs ? { kind: 'done', proofs } : { kind: 'cancelled' });
}

parentPort?.on('message', (request: Request) => {
  if (request.kind === 'search') search(request.source);
  else files.delete(request.uri);
});
