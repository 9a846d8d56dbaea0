import { ambiguities } from '../../../src/checks/ambiguity';
import { completion } from '../../../src/features/assist/completion';
import { hover } from '../../../src/features/assist/hover';
import { semanticTokens } from '../../../src/features/assist/semantic-tokens';
import { signatureHelp } from '../../../src/features/assist/signature-help';
import { convert } from '../../../src/features/convert/convert';
import { diagnose, withProofs } from '../../../src/features/diagnostics';
import { exportDiagrams } from '../../../src/features/diagram/export';
import { quickFixes } from '../../../src/features/fixes/quick-fixes';
import { formatDocument } from '../../../src/features/format/format';
import { callableAt, incomingCalls, outgoingCalls } from '../../../src/features/navigation/call-hierarchy';
import { definition } from '../../../src/features/navigation/definition';
import { foldingRanges } from '../../../src/features/navigation/folding';
import { outline } from '../../../src/features/navigation/outline';
import { references } from '../../../src/features/navigation/references';
import { rename } from '../../../src/features/navigation/rename';
import { selectionRange } from '../../../src/features/navigation/selection';
import { refactorings } from '../../../src/features/rewriting/refactorings';
import { generate } from '../../../src/features/workbench/generate';
import { runSample } from '../../../src/features/workbench/run';
import type { Document } from '../../../src/workspace/document';

function diagnosticsOf(document: Document) {
  return diagnose(document, (error) => {
    throw error;
  });
}

/** Everything that a user can ask of a grammar, with the cursor at an offset. */
export const USES: Record<string, (document: Document, offset: number) => unknown> = {
  check: (document) => diagnosticsOf(document).map(({ finding }) => finding.example),
  search: (document) => withProofs(document, diagnosticsOf(document), ambiguities(document)),
  format: (document) => formatDocument(document),
  structure: (document) => [outline(document), foldingRanges(document), semanticTokens(document)],
  navigate: (document, offset) => [
    definition(document, offset),
    references(document, offset, true),
    rename(document, offset, 'fresh'),
    selectionRange(document, offset),
    callableAt(document, offset).map(({ data }) => [
      incomingCalls(document, data),
      outgoingCalls(document, data),
    ]),
  ],
  assist: (document, offset) => [
    hover(document, offset, [], 'markdown'),
    completion(document, offset, { snippets: true, insertReplace: true }),
    signatureHelp(document, offset),
  ],
  fix(document) {
    const shown = diagnosticsOf(document);
    const oneOfEachCode = new Map(shown.map((diagnostic) => [diagnostic.code, diagnostic]));
    return [...oneOfEachCode.values()].map((diagnostic) => quickFixes(document, diagnostic, shown));
  },
  refactor: (document, offset) => refactorings(document, { start: offset, end: offset }),
  run(document) {
    const generated = generate(document, { count: 3 });
    const sentences = generated.status === 'generated' ? generated.sentences : [];
    return ['x', ...sentences].map((sample) => runSample(document, sample));
  },
  diagram: (document) => exportDiagrams(document, 'html'),
  toBnf: (document) => convert(document, 'bnf'),
  toJavacc: (document) => convert(document, 'javacc'),
};
