import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{client,server}/src/**/*.test.ts', 'syntaxes/**/*.test.ts', 'scripts/**/*.test.ts'],
    // No test measures time: this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
