import type { Reporter } from './reporter';

export const REPORTERS = {
  pretty: async () => (await import('./pretty')).prettyReporter(),
  json: async () => (await import('./json')).jsonReporter(),
  sarif: async () => (await import('./sarif')).sarifReporter(),
  github: async () => (await import('./github')).githubReporter(),
} satisfies Record<string, () => Promise<Reporter>>;

export type ReporterName = keyof typeof REPORTERS;
