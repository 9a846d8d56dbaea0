import { interpret } from '../../interpreter/interpret';
import type { Lexeme } from '../../interpreter/lexer/lexeme';
import type { Outcome } from '../../interpreter/outcome';
import type { Document } from '../../workspace/document';
import { printTree } from '../style-sheet/print-tree';
import type { Sheet } from '../style-sheet/sheet';
import { describeRun, notesOf, type Run } from './run';
import { findEntry, refuseLength, type Note, type Refusal } from './run-entry';

export interface Printed {
  readonly status: 'printed';
  readonly text: string;
  readonly notes: readonly Note[];
}

/** Pretty-prints a sample. Gives the run instead when the sample is not accepted. */
export function printSample(
  document: Document,
  sample: string,
  sheet: Sheet,
  rule?: string,
): Printed | Run | Refusal {
  const { analysis } = document;
  const entry = refuseLength(sample) ?? findEntry(document, rule);
  if ('status' in entry) return entry;
  const outcome = interpret(analysis, entry, sample);
  if (outcome.rejection) return describeRun(document, entry.name, sample, outcome);

  const text = printTree(analysis, sample, outcome.trees[0], outcome.tokens.at(-1) as Lexeme, sheet);
  // The last line end is ours, and the grammar need not allow it.
  if (![text, text.slice(0, -1)].some((output) => isSame(outcome, interpret(analysis, entry, output)))) {
    const message =
      'Nothing was printed: laid out by this style sheet, the sample would be read as other tokens.';
    return { status: 'refused', hasErrors: false, message, notes: [] };
  }
  const ambiguity =
    outcome.trees.length > 1
      ? [{ message: 'The sample is ambiguous, and was printed by its first tree.' }]
      : [];
  return { status: 'printed', text, notes: [...ambiguity, ...notesOf(document, outcome)] };
}

function isSame(before: Outcome, { tokens, rejection }: Outcome): boolean {
  return (
    !rejection &&
    tokens.length === before.tokens.length &&
    tokens.every(({ text }, i) => text === before.tokens[i].text)
  );
}
