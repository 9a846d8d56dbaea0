import { sampleText } from '../../analysis/tokens/samples';
import { END_OF_INPUT, quote, type Terminal } from '../../analysis/tokens/terminal';
import { terminals } from '../../analysis/tokens/terminals';
import type { Example } from '../../checks/check';
import { list, spelling } from '../../checks/wording';
import { interpret } from '../../interpreter/interpret';
import type { Lexeme, Piece } from '../../interpreter/lexer/lexeme';
import type { Outcome, ParseElement, ParseNode, Rejection } from '../../interpreter/outcome';
import { spell } from '../../interpreter/sentences/spell';
import type { Range } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { findEntry, refuseLength, type Note, noteAt, type Refusal } from './run-entry';

/** All ranges here are offsets in the sample. */
export interface SampleToken extends Range {
  /** As a message names it, such as `"if"` or `<NAME>`. Empty for skipped text. */
  readonly name: string;
  readonly text: string;
  readonly role: 'token' | 'special' | 'skipped';
}

export interface TreeNode extends Range {
  /** A rule's name, or a token's as a message names it. */
  readonly name: string;
  /** Places in the same tree. A token has no list. */
  readonly children?: readonly number[];
}

/** The nodes in source order, the root first. It is flat because JSON cannot carry a deep one. */
export type SampleTree = readonly TreeNode[];

export interface SampleError extends Range {
  readonly message: string;
  readonly expected: readonly string[];
}

export interface Run {
  /** `limit`: it was given up, and the sample may yet be right. */
  readonly status: 'accepted' | 'rejected' | 'limit';
  readonly rule: string;
  readonly tokens: readonly SampleToken[];
  /** One for an accepted sample, and two for an ambiguous one. */
  readonly trees: readonly SampleTree[];
  readonly error?: SampleError;
  /** What was not run as the grammar's tool would run it, and could change the outcome. */
  readonly notes: readonly Note[];
}

const MAX_EXPECTED = 8;
const MAX_QUOTED = 40;

/** Runs a grammar on a sample, from a rule or a token. The result is plain data. */
export function runSample(document: Document, sample: string, rule?: string): Run | Refusal {
  const entry = refuseLength(sample) ?? findEntry(document, rule);
  if ('status' in entry) return entry;
  return describeRun(document, entry.name, sample, interpret(document.analysis, entry, sample));
}

export function describeRun(document: Document, rule: string, sample: string, outcome: Outcome): Run {
  const { rejection } = outcome;
  const trees = outcome.trees.map(flatten);
  const notes = notesOf(document, outcome);
  if (trees.length > 1 && JSON.stringify(trees[0]) === JSON.stringify(trees[1]))
    notes.push({ message: 'The two trees look alike: one rule matches the same text in two ways.' });
  return {
    status: !rejection ? 'accepted' : rejection.limit ? 'limit' : 'rejected',
    rule,
    tokens: listTokens(outcome.tokens, sample),
    trees,
    error: rejection && describeRejection(rejection),
    notes,
  };
}

export function notesOf(document: Document, { caveats }: Outcome): Note[] {
  return caveats.map((caveat) => ({ ...noteAt(document, caveat), offset: caveat.offset }));
}

/** A sample for a diagnostic's example, which the lexer reads back as its tokens wherever there is such a text. */
export function exampleText({ analysis }: Document, { tokens }: Example): string {
  const bySpelling = new Map<string, Terminal>();
  // A string wins over a token of that name, and an earlier token over a later one.
  const { all } = terminals(analysis);
  for (const terminal of [...all.filter(({ text }) => text !== undefined), ...all])
    if (!bySpelling.has(spelling(terminal))) bySpelling.set(spelling(terminal), terminal);
  const terminalOf = (token: string): Terminal | undefined =>
    bySpelling.get(token) ?? terminals(analysis).named(token);
  const known = tokens.flatMap((token) => terminalOf(token) ?? []);
  const plainly = (token: string): string => {
    const terminal = terminalOf(token);
    return (terminal && sampleText(analysis, terminal)) ?? token;
  };
  return (
    (known.length === tokens.length ? spell(analysis, known) : undefined) ?? tokens.map(plainly).join(' ')
  );
}

function listTokens(lexemes: readonly Lexeme[], sample: string): SampleToken[] {
  const tokens: SampleToken[] = [];
  let offset = 0;
  const add = ({ terminal, text, start, end }: Piece, role: SampleToken['role']): void => {
    if (start > offset)
      tokens.push({
        name: '',
        text: sample.slice(offset, start),
        role: 'skipped',
        start: offset,
        end: start,
      });
    if (terminal !== END_OF_INPUT) tokens.push({ name: terminal.label, text, role, start, end });
    offset = end;
  };
  for (const lexeme of lexemes) {
    for (const special of lexeme.specials) add(special, 'special');
    add(lexeme, 'token');
  }
  return tokens;
}

function flatten(root: ParseNode): SampleTree {
  const nodes: TreeNode[] = [];
  const pending: { element: ParseElement; siblings: number[]; place: number }[] = [
    { element: root, siblings: [], place: 0 },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { element, siblings, place } = next;
    const { start, end } = element;
    siblings[place] = nodes.length;
    if (element.kind === 'token') nodes.push({ name: element.terminal.label, start, end });
    else {
      // A list that is pushed to takes room for seventeen.
      const children = new Array<number>(element.children.length);
      nodes.push({ name: element.rule, start, end, children });
      for (let i = children.length - 1; i >= 0; i--)
        pending.push({ element: element.children[i], siblings: children, place: i });
    }
  }
  return nodes;
}

function describeRejection({ found, expected, limit }: Rejection): SampleError {
  const { start, end } = found;
  if (limit) {
    const message = `Stopped here at the limit of ${limit.toLocaleString('en')} steps: the grammar loops, or tries too many ways to read this sample.`;
    return { start, end, message, expected: [] };
  }
  const ordered = expected.toSorted((a, b) => Number(a === END_OF_INPUT) - Number(b === END_OF_INPUT));
  const names = ordered.map((each) => (each === END_OF_INPUT ? 'the end of the input' : each.label));
  const wanted = list(names, 'or', MAX_EXPECTED);
  let message: string;
  if (found.kind === 'error') message = found.message + (wanted && ` Expected ${wanted}.`);
  else if (wanted) message = `Expected ${wanted}, but found ${nameOf(found)}.`;
  else message = `The grammar allows no way to go on at ${nameOf(found)}.`;
  return { start, end, message, expected: ordered.map(({ label }) => label) };
}

function nameOf({ terminal, text }: Lexeme): string {
  if (terminal === END_OF_INPUT) return 'the end of the input';
  const quoted = quote(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
  return terminal.text === undefined && terminal.label !== text ? `${terminal.label} ${quoted}` : quoted;
}
