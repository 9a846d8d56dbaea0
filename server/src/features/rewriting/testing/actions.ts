import { expect } from 'vitest';
import { allDiagnosticsOf } from '../../../checks/testing/expect-diagnostics';
import type { Fix } from '../../../grammar/grammar';
import type { Document } from '../../../workspace/document';
import type { Configuration } from '../../../workspace/settings';
import { HEAD, open } from '../../../workspace/testing/open';
import { quickFixes } from '../../fixes/quick-fixes';
import { applied } from '../apply';
import { refactorings } from '../refactorings';

function openBody(fileName: string, body: string, configuration?: Configuration) {
  return open(fileName, /\.jjt?$/.test(fileName) ? HEAD + body : body, configuration);
}

function resultsOf(document: Document, fixes: Fix[]): Record<string, string> {
  return Object.fromEntries(fixes.map((fix) => [fix.title, applied(document, fix)!.text.replace(HEAD, '')]));
}

/** The text after each fix for the first diagnostic of a code, by title, best first. */
export function fixesOf(fileName: string, body: string, code: string, configuration?: Configuration) {
  const document = openBody(fileName, body, configuration);
  const diagnostics = allDiagnosticsOf(document);
  expect(diagnostics.map((diagnostic) => diagnostic.code)).toContain(code);
  return resultsOf(
    document,
    quickFixes(
      document,
      diagnostics.find((found) => found.code === code)!,
      diagnostics,
    ),
  );
}

export function bestFixOf(...args: Parameters<typeof fixesOf>) {
  return Object.entries(fixesOf(...args)).find(([title]) => !title.startsWith('Silence'))?.[1];
}

/** The text after each refactoring of what stands between « and ». */
export function refactoringsOf(fileName: string, marked: string) {
  const document = openBody(fileName, marked.replace(/[«»]/g, ''));
  const shift = document.text.length - (marked.length - 2);
  const selection = { start: shift + marked.indexOf('«'), end: shift + marked.indexOf('»') - 1 };
  return resultsOf(document, refactorings(document, selection));
}
