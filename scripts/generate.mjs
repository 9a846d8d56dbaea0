// Rewrites the TextMate grammars from syntaxes/source/, and the manifest's settings from their schema.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { generatedFiles } from './lib/generated.mjs';
import { root } from './lib/paths.mjs';

for (const [path, content] of Object.entries(generatedFiles())) {
  const filepath = join(root, path);
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(content), options));
}
