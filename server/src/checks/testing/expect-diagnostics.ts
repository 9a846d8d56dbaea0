import { expect } from 'vitest';
import { type Diagnostic, diagnose, withProofs } from '../../features/diagnostics';
import type { Document } from '../../workspace/document';
import type { Configuration } from '../../workspace/settings';
import { grammar } from '../../workspace/testing/open';
import { ambiguities } from '../ambiguity';

const MARK = /^(\s*\/\/\s*)(\^+) ([a-z-]+)(?:: (.*))?$/;

export function diagnosticsOf(document: Document) {
  return diagnose(document, (error) => {
    throw error;
  });
}

/** With the ambiguity search's. */
export function allDiagnosticsOf(document: Document) {
  return withProofs(document, diagnosticsOf(document), ambiguities(document));
}

export function codesOf(fileName: string, text: string, configuration?: Configuration) {
  return diagnosticsOf(grammar(fileName, text, configuration)).map(({ code }) => code);
}

/**
 * A line `// ^^^ code: words` claims that diagnostic under the carets, in the line above, with the words in
 * its message. Nothing unclaimed may be reported, but for hints whose code no line names.
 */
export function expectDiagnostics(
  fileName: string,
  annotated: string,
  configuration?: Configuration,
  find: (document: Document) => Diagnostic[] = diagnosticsOf,
) {
  const lines: string[] = [];
  const claims: { code: string; line: number; column: number; length: number; message: unknown }[] = [];
  for (const line of annotated.split('\n')) {
    const [, lead, carets, code, words = ''] = MARK.exec(line) ?? [];
    if (!code) lines.push(line);
    else {
      const message = expect.stringContaining(words);
      claims.push({ code, line: lines.length - 1, column: lead.length, length: carets.length, message });
    }
  }
  const found = find(grammar(fileName, lines.join('\n'), configuration))
    .filter(({ code, severity }) => severity !== 'hint' || claims.some((claim) => claim.code === code))
    .map(({ code, message, range: { start, end } }) => {
      const endColumn = end.line === start.line ? end.character : lines[start.line].length;
      return {
        code,
        line: start.line,
        column: start.character,
        length: endColumn - start.character,
        message,
      };
    });
  const inOrder = <T extends (typeof claims)[number]>(all: T[]) =>
    all.toSorted((a, b) => a.line - b.line || a.column - b.column || a.code.localeCompare(b.code));
  expect(inOrder(found)).toEqual(inOrder(claims));
}
