import type { Location, Range } from 'vscode-languageserver-types';
import type { Finding } from '../checks/check';
import { type Code, usualSeverity } from '../checks/codes';
import { checksFor } from '../checks/index';
import type { Document } from '../workspace/document';
import type { Severity } from '../workspace/settings';
import { Silencer } from './ignore-comments';

export interface Diagnostic {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly range: Range;
  readonly related: readonly { readonly location: Location; readonly message: string }[];
  readonly finding: Finding;
}

/** No one reads more of one kind, and an editor slows under them. */
const MAX_PER_CODE = 1000;

/** Every diagnostic but the ambiguity search's, in source order. A check that fails is reported and costs no other. */
export function diagnose(document: Document, onFailure: (error: unknown) => void): Diagnostic[] {
  if (document.settings.isExcluded) return [];
  const findings: Finding[] = [];
  for (const check of checksFor(document)) {
    try {
      for (const finding of check(document)) findings.push(finding);
    } catch (error) {
      onFailure(error);
    }
  }
  return present(document, findings);
}

const REPLACED_BY_PROOF: readonly Code[] = ['choice-conflict', 'follow-conflict', 'insufficient-lookahead'];

/** Adds the ambiguity search's findings. A proof takes the place of that choice's conflict. */
export function withProofs(
  document: Document,
  diagnostics: readonly Diagnostic[],
  findings: readonly Finding[],
): Diagnostic[] {
  if (!findings.length) return [...diagnostics];
  const isReplaced = ({ finding }: Diagnostic): boolean =>
    proofs.some((proof) => replaces(proof.finding, finding));
  // Whoever has silenced a conflict has spoken for its proof too.
  const silencer = new Silencer(document);
  const proofs = present(
    document,
    findings.filter((proof) => !silencer.silences({ ...proof, code: 'choice-conflict' })),
  );
  return [...diagnostics.filter((diagnostic) => !isReplaced(diagnostic)), ...proofs].sort(bySourceOrder);
}

function replaces(proof: Finding, conflict: Finding): boolean {
  if (!REPLACED_BY_PROOF.includes(conflict.code) || conflict.decision !== proof.decision) return false;
  return (conflict.alternatives ?? []).every(([earlier]) =>
    proof.alternatives?.some(([other]) => other === earlier),
  );
}

/** Places findings in the file, at the severity that the user wants and without those silenced. */
function present(document: Document, findings: readonly Finding[]): Diagnostic[] {
  const silencer = new Silencer(document);
  const counts = new Map<Code, number>();
  const diagnostics: Diagnostic[] = [];
  for (const found of findings) {
    if (document.settings.rules[found.code] === 'off' || silencer.silences(found)) continue;
    const count = (counts.get(found.code) ?? 0) + 1;
    counts.set(found.code, count);
    if (count > MAX_PER_CODE + 1) continue;
    const diagnostic = place(document, count > MAX_PER_CODE ? tooMany(found) : found);
    if (diagnostic) diagnostics.push(diagnostic);
  }
  return diagnostics.sort(bySourceOrder);
}

function bySourceOrder({ range: a }: Diagnostic, { range: b }: Diagnostic): number {
  return a.start.line - b.start.line || a.start.character - b.start.character;
}

function tooMany({ code, at }: Finding): Finding {
  return {
    code: 'limit',
    at,
    message: `Only the first ${MAX_PER_CODE} ${code} diagnostics of a file are shown.`,
  };
}

function place(document: Document, finding: Finding): Diagnostic | undefined {
  const { code, message } = finding;
  const offsets = document.offsetsOf(finding.at);
  const severity =
    document.settings.rules[code] ?? finding.severity ?? usualSeverity(code, document.grammar.semantics);
  if (!offsets || severity === 'off') return undefined;
  const related = (finding.related ?? []).flatMap((other) => {
    const location = document.locationOf(other.at);
    return location ? [{ location, message: other.message }] : [];
  });
  return { code, severity, message, range: document.rangeAt(offsets), related, finding };
}
