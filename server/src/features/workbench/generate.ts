import { type Gap, generateSentences } from '../../interpreter/sentences/generate';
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
const UNWRITABLE =
  'needs a rule that is undefined, never ends or is far too long, or a token that the lexer never gives by itself';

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
  const { texts, areRejected, branchCount, gaps, obstacle } = generateSentences(
    document.analysis,
    entry,
    seed,
    count,
  );
  if (!texts.length) {
    const why = obstacle ? `each ${UNWRITABLE}` : 'the lexer read none of those tried back as its tokens';
    const notes = obstacle
      ? [noteAt(document, { at: obstacle.expression.at, message: 'This has no text.' })]
      : [];
    return { ...refuse(`No sentence of ${entry.name} could be written: ${why}.`, true), notes };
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
  for (const gap of gaps) {
    if (gap.cause !== 'count')
      notes.push(noteAt(document, { at: gap.branch.expression.at, message: describe(gap) }));
  }
  return { status: 'generated', sentences: texts, notes };
}

function describe({ branch, cause }: Gap): string {
  const part = `${branch.parent?.kind === 'choice' ? 'alternative' : 'optional part'} of ${branch.rule.name}`;
  return cause === 'impossible'
    ? `Not covered: each sentence through this ${part} ${UNWRITABLE}.`
    : `Not covered: no sentence was found on which the parser takes this ${part}.`;
}
