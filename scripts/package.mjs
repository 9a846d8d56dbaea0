// Writes the .vsix into the checkout.
import { root } from './lib/paths.mjs';
import { main } from './lib/programs.mjs';
import { packageExtension } from './lib/vsix.mjs';

await main(() => console.log(`Wrote ${packageExtension(root)}`));
