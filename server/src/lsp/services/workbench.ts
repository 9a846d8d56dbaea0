import { join } from 'node:path';
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import type { Target } from '../../features/convert/convert';
import type { Service } from '../context';
import { logFailure } from '../failures';
import {
  type ConvertTarget,
  DIAGRAM,
  type DiagramParams,
  EXPORT_DIAGRAMS,
  type ExportParams,
  type JobParams,
  LIST_TARGETS,
  RUN_JOB,
} from '../protocol';
import { WorkbenchThread } from '../workbench/workbench-thread';

/** The panels' requests. Their code loads when they are first made. A closed document answers null. */
export const workbench: Service = ({ connection, documents }) => {
  const thread = new WorkbenchThread(join(__dirname, 'workbench-worker.js'));

  connection.onRequest(DIAGRAM, async ({ uri, ...request }: DiagramParams) => {
    const { diagramFor } = await import('../../features/diagram/diagram');
    const current = await documents.get(uri);
    return (current && diagramFor(current.document, request)) ?? null;
  });

  connection.onRequest(EXPORT_DIAGRAMS, async ({ uri, format, id }: ExportParams) => {
    const { exportDiagrams } = await import('../../features/diagram/export');
    const { subjects } = await import('../../features/diagram/subjects');
    const current = await documents.get(uri);
    if (!current) return null;
    const all = subjects(current.document.analysis);
    if (id === undefined ? !all.size : !all.has(id)) return null;
    return exportDiagrams(current.document, format, id === undefined ? undefined : all.get(id));
  });

  connection.onRequest(LIST_TARGETS, async (): Promise<ConvertTarget[]> => {
    const { TARGETS } = await import('../../features/convert/convert');
    return (Object.keys(TARGETS) as Target[]).map((id) => ({ id, ...TARGETS[id] }));
  });

  connection.onRequest(RUN_JOB, async ({ uri, job }: JobParams, token) => {
    const current = await documents.get(uri);
    try {
      return (current && (await thread.ask(current.document, job, token))) ?? null;
    } catch (error) {
      logFailure(connection, `Trying ${uri}`, error);
      const { code, message } = error as NodeJS.ErrnoException;
      const cause = code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : message;
      return new ResponseError(LSPErrorCodes.RequestFailed, `The run was stopped: ${cause}.`);
    }
  });
  return {};
};
