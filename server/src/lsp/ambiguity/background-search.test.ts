import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Diagnostic } from 'vscode-languageserver';
import { connect } from '../testing/client';

const folder = mkdtempSync(join(tmpdir(), 'parsewright-'));
const searchWorkerFile = join(folder, 'worker.cjs');
const DANGLING = 's = "if", s, [ "else", s ] | "skip" ;\n';
/** Unambiguous, so with a large enough effort its search goes on until it is cancelled. */
const ENDLESS = 'm = "up", m, "up" | "down", m, "down" | "up", "up" | "down", "down" ;\n';
const settings = { ambiguity: { effort: 1000 } };

const proofs = (diagnostics: Diagnostic[]) => diagnostics.filter(({ code }) => code === 'ambiguity');
const hasProof = ({ diagnostics }: { diagnostics: Diagnostic[] }) => proofs(diagnostics).length > 0;

/** Closing the last document ends the thread. The answer to a later request shows that the server has done so. */
async function finish(file: { close(): Promise<void>; ask(method: string): Promise<unknown> }) {
  await file.close();
  expect(await file.ask('documentSymbol')).toBeNull();
}

beforeAll(() =>
  build({
    entryPoints: [join(import.meta.dirname, 'ambiguity-worker.ts')],
    outfile: searchWorkerFile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
  }),
);
afterAll(() => rmSync(folder, { recursive: true }));

test('a proof follows in a second batch, moves with the text, and goes when its rule changes', async () => {
  const file = await (await connect({ searchWorkerFile })).open('a.ebnf', DANGLING);
  expect(proofs(await file.diagnostics(hasProof))[0].range.start).toEqual({ line: 0, character: 13 });

  await file.change(`(* moved *)\ntop = s ;\n${DANGLING.replace('s =', 's  =')}`);
  expect(proofs(await file.diagnostics())[0].range.start).toEqual({ line: 2, character: 14 });

  await file.change(DANGLING.replace(' ]', ' ], "fi"'));
  expect(proofs(await file.diagnostics())).toEqual([]);
  await finish(file);
});

test('a long search shows progress, delays no request, and is cancelled by the next edit', async () => {
  const client = await connect({
    searchWorkerFile,
    settings,
    capabilities: { window: { workDoneProgress: true } },
  });
  const kinds: string[] = [];
  const begun = new Promise<void>((resolve) => {
    client.connection.onRequest('window/workDoneProgress/create', () => null);
    client.connection.onUnhandledProgress(({ value }) => {
      kinds.push(value.kind);
      resolve();
    });
  });
  const file = await client.open('a.ebnf', ENDLESS);
  await begun;
  expect(await file.ask('documentSymbol')).toHaveLength(1);
  expect(kinds).not.toContain('end');

  await file.change(DANGLING);
  await file.diagnostics(hasProof);
  expect(kinds.slice(0, 2)).toEqual(['begin', 'end']);
  await finish(file);
});

test('closing a document ends its search, and the next one gets its turn', async () => {
  const client = await connect({ searchWorkerFile, settings });
  const endless = await client.open('a.ebnf', ENDLESS);
  await endless.diagnostics();
  const next = await client.open('b.ebnf', DANGLING);
  await next.diagnostics();
  await endless.close();
  expect(proofs(await next.diagnostics(hasProof))).toHaveLength(1);
  await finish(next);
});

test('the death of the worker is logged, and a new one does the search', async () => {
  const [dying, mark] = [join(folder, 'dying.cjs'), JSON.stringify(join(folder, 'died'))];
  writeFileSync(
    dying,
    `const fs = require('node:fs');
     if (fs.existsSync(${mark})) require('./worker.cjs');
     else { fs.writeFileSync(${mark}, ''); process.exit(3); }`,
  );
  const client = await connect({ searchWorkerFile: dying });
  const logged: string[] = [];
  client.connection.onNotification('window/logMessage', ({ message }) => void logged.push(message));
  const file = await client.open('a.ebnf', DANGLING);
  await file.diagnostics(hasProof);
  expect(logged).toEqual([expect.stringContaining('ended with status 3')]);
  await finish(file);
});
