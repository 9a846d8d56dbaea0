import { defineConfig } from 'vitest/config';

/** As in the build, importing a Markdown file gives its text. */
const markdownAsText = {
  name: 'markdown-as-text',
  transform: (text, id) => (id.endsWith('.md') ? `export default ${JSON.stringify(text)};` : undefined),
};

const project = (name, include) => ({ extends: true, test: { name, include } });

export default defineConfig({
  plugins: [markdownAsText],
  test: {
    projects: [
      project('unit', ['{client/src,server/src,server/test/fuzz,syntaxes,scripts}/**/*.test.{ts,mjs}']),
      // These compare Parsewright with JavaCC itself, so they need `javacc` and a JDK.
      project('javacc', ['server/test/javacc/**/*.test.ts']),
      project('neovim', ['server/test/neovim/**/*.test.ts']),
    ],
    // No test measures time: this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
