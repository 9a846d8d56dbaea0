import { setFlagsFromString } from 'node:v8';

/** From this version on V8 has a quick optimizer, Maglev. Node 20 has the one before. */
const FIRST_WITH_MAGLEV = 12;

/**
 * For work that is over before V8's optimizer has caught up: one check, or a keystroke. With less to compile it
 * keeps up, and leaves the cores to the work. Call it after loading the code, since saved bytecode suits only the usual flags.
 */
export function tuneForShortWork(): void {
  if (parseInt(process.versions.v8) >= FIRST_WITH_MAGLEV) return;
  setFlagsFromString('--no-turbo-inlining');
  setFlagsFromString('--interrupt-budget=300000');
}

/** For a process that stays. Left alone, V8 lets the heap grow to four times what is in use, and the young generation to 48 MB. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=40');
  const holdYoungGeneration = (): void => setFlagsFromString('--semi-space-growth-factor=1');
  holdYoungGeneration();
  // Making a thread's heap puts this flag back.
  process.on('worker', (worker) => worker.once('online', holdYoungGeneration));
}
