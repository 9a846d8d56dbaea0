import type { GraphNode, GraphRule } from '../../analysis/graph';
import type { Place } from '../../grammar/grammar';
import { obstaclesFor } from '../../interpreter/sentences/costs';
import { generateSentences } from '../../interpreter/sentences/generate';
import type { Document } from '../../workspace/document';
import { findEntry, type Note, noteAt, type Refusal } from './run-entry';

export interface GenerateRequest {
  readonly rule?: string;
  /** By default, as many as it takes to cover the grammar. */
  readonly count?: number;
  readonly seed?: number;
}

export interface Generated {
  readonly status: 'generated';
  readonly sentences: readonly string[];
  /** What the sentences do not cover, and why. */
  readonly notes: readonly Note[];
}

const MAX_COUNT = 100_000;

/** Different sentences of a grammar, the same for the same seed. */
export function generate(
  document: Document,
  { rule, count, seed = 1 }: GenerateRequest,
): Generated | Refusal {
  const refuse = (message: string, hasErrors: boolean): Refusal => ({
    status: 'refused',
    hasErrors,
    message,
    notes: [],
  });
  if (count !== undefined && (count < 1 || count > MAX_COUNT))
    return refuse(`The count must be from 1 to ${MAX_COUNT.toLocaleString('en')}.`, false);
  const entry = findEntry(document, rule);
  if ('status' in entry) return entry;
  const { texts, areRejected, branchCount, gaps } = generateSentences(document.analysis, entry, seed, count);
  const obstacles = entry.kind === 'rule' ? describeObstacles(document, entry.rule) : [];
  if (!texts.length) {
    const why = obstacles.length ? '' : ': all are too long, or the lexer reads them back as other tokens';
    return { ...refuse(`No sentence of ${entry.name} could be written${why}.`, true), notes: obstacles };
  }

  const notes: Note[] = [];
  if (areRejected) {
    notes.push({
      message:
        'These sentences follow the rules, but the parser rejects them, and all others that were tried.',
    });
    return { status: 'generated', sentences: texts, notes };
  }
  if (count !== undefined && texts.length < count)
    notes.push({ message: `Only ${texts.length} of the ${count} sentences could be found.` });
  if (gaps.length) {
    const hint = gaps.some(({ cause }) => cause === 'count')
      ? ' With no count given, they cover all they can.'
      : '';
    const covered = `${branchCount - gaps.length} of ${branchCount}`;
    notes.push({ message: `The sentences cover ${covered} alternatives and optional parts.${hint}` });
  }
  if (gaps.some(({ cause }) => cause === 'impossible')) notes.push(...obstacles);
  for (const { branch, cause } of gaps) {
    if (cause === 'count' || (cause === 'impossible' && obstacles.length)) continue;
    const part = `${branch.parent?.kind === 'choice' ? 'alternative' : 'optional part'} of ${branch.rule.name}`;
    const message = `No sentence was found on which the parser takes this ${part}.`;
    notes.push(noteAt(document, { at: branch.expression.at, message }));
  }
  return { status: 'generated', sentences: texts, notes };
}

function describeObstacles(document: Document, start: GraphRule): Note[] {
  const places = new Map<string, Place>();
  for (const node of obstaclesFor(document.analysis, start)) {
    const message = `${faultOf(node)}, so no sentence that needs it can be written.`;
    if (!places.has(message)) places.set(message, { at: node.expression.at, message });
  }
  return [...places.values()].map((place) => noteAt(document, place));
}

function faultOf({ terminal, kind, expression, rule }: GraphNode): string {
  if (terminal) return `The lexer never gives ${terminal.label} by the grammar alone`;
  if (kind !== 'unknown') return `${rule.name} never ends`;
  if (expression.kind === 'unknown' && expression.reason === 'failure') return 'FAIL stops the parser';
  return expression.kind === 'reference'
    ? `${expression.name} is not defined`
    : `A part of ${rule.name} is described in words`;
}
