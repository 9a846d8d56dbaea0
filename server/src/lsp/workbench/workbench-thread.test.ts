import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { CancellationToken, CancellationTokenSource } from 'vscode-languageserver';
import { folderWith } from '../../cli/testing/run';
import { open } from '../../workspace/testing/open';
import { WorkbenchThread } from './workbench-thread';

/** It answers with whether it was sent the grammar, unless the sample tells it to hang or die. */
const WORKER = `
const { parentPort } = require('node:worker_threads');
parentPort.on('message', ({ source, job: { question: { sample } } }) => {
  while (sample === 'hang');
  if (sample === 'die') throw new Error('It died.');
  parentPort.postMessage(source !== undefined);
});`;

function start() {
  const thread = new WorkbenchThread(join(folderWith({ 'worker.cjs': WORKER }), 'worker.cjs'));
  onTestFinished(() => thread.stop());
  const grammar = open('a.ebnf', 'a = "x" ;');
  return (sample: string, token = CancellationToken.None, document = grammar) =>
    thread.ask(document, { kind: 'run', question: { sample } }, token);
}

test('each version of a grammar is sent once', async () => {
  const ask = start();
  expect(await Promise.all([ask(''), ask(''), ask('', undefined, open('a.ebnf', 'b = "y" ;'))])).toEqual([
    true,
    false,
    true,
  ]);
});

test('a cancelled job that does not end gives way to the next', async () => {
  const ask = start();
  const source = new CancellationTokenSource();
  const answers = Promise.all([ask('hang', source.token), ask('')]);
  await new Promise(setImmediate);
  source.cancel();
  expect(await answers).toEqual([undefined, true]);
});

test('a thread that dies fails its job alone', async () => {
  const ask = start();
  await expect(ask('die')).rejects.toThrow('It died.');
  expect(await ask('')).toBe(true);
});
