// Runs the built command line on this script's arguments, and then saves what V8 has compiled for it.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import v8 from 'node:v8';
import { root } from './paths.mjs';

// V8 takes bytecode only under the flags that it was saved with, and a run loads it before it sets its own.
v8.setFlagsFromString = () => {};
const { script } = createRequire(import.meta.url)(join(root, 'dist', 'cli.js'));
process.on('exit', () => writeFileSync(join(root, 'dist', 'main.cache'), script.createCachedData()));
