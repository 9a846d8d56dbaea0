// dist/cli.js: it runs main.js from the bytecode that the build saved, which spares a short run compiling it all.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const [filename, cache] = ['main.js', 'main.cache'].map((name) => join(__dirname, name));

/** Another version of V8 rejects the bytecode, and compiles the source as usual. */
export const script = new Script(
  `(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`,
  {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  },
);

script.runInThisContext()(require, filename, __dirname);
