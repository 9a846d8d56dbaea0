import { parentPort } from 'node:worker_threads';
import { URI } from 'vscode-uri';
import { loadBase } from '../../disk/sheet-files';
import { Bench, type SheetAccess } from '../../features/workbench/bench';
import { Document } from '../../workspace/document';
import type { WorkbenchTask } from './workbench-thread';

const sheets: SheetAccess = {
  fileOf: (uri, text) => ({ id: URI.parse(uri).fsPath, path: URI.parse(uri).fsPath, text }),
  uriOf: ({ path }) => URI.file(path).toString(),
  loadBase,
};

let bench: Bench | undefined;

parentPort?.on('message', ({ source, parts, job }: WorkbenchTask) => {
  if (source) {
    const earlier = bench?.document.uri === source.uri ? bench.document : undefined;
    const files = parts && { read: (path: string) => parts.get(path), near: () => [...parts.keys()] };
    bench = new Bench(new Document({ ...source, files }, earlier), sheets);
  }
  parentPort?.postMessage(bench?.answer(job));
});
