import type { Location } from 'vscode-languageserver-types';
import type { Example } from '../../checks/check';
import type { Range } from '../../syntax/tree';
import type { Conversion, Target } from '../convert/convert';
import type { Generated } from './generate';
import type { Printed } from './print';
import type { Run, SampleToken } from './run';
import type { Note, Refusal } from './run-entry';

// The work that the editor may ask for and that can take long. A run of millions of nodes is sent a page at a time.

export interface Trial {
  readonly sample: string;
  /** By default the start rule. */
  readonly rule?: string;
}

export interface Jobs {
  run: { question: Trial; answer: RunView };
  /** The children of a node, from one of them on. */
  rows: { question: Trial & { tree: number; parent: number; from: number }; answer: readonly Row[] };
  tokens: { question: Trial & { from: number }; answer: readonly TokenRow[] };
  generate: { question: { rule?: string; seed: number }; answer: Generated | Refusal };
  print: { question: Trial & { sheet?: { uri: string; text: string } }; answer: Printed | Refusal };
  example: { question: Example; answer: string };
  convert: { question: { target: Target }; answer: Conversion };
}

export type JobKind = keyof Jobs;
export type Question<Kind extends JobKind> = Jobs[Kind]['question'];
export type Answer<Kind extends JobKind> = Jobs[Kind]['answer'];
export type Job<Kind extends JobKind = JobKind> = {
  [Each in Kind]: { readonly kind: Each; readonly question: Question<Each> };
}[Kind];

export interface RunView {
  /** What a run can start from. */
  readonly entries: { readonly start?: string; readonly rules: string[]; readonly tokens: string[] };
  /** The URIs of the grammar's files, where it has includes. */
  readonly files: readonly string[];
  readonly status: Run['status'] | 'refused';
  readonly message: string;
  readonly error?: Range & {
    readonly line: number;
    readonly column: number;
    readonly expected: readonly string[];
  };
  readonly notes: readonly Note[];
  readonly tokenCount: number;
  /** The first page of tokens, and the top of each tree. */
  readonly tokens: readonly TokenRow[];
  readonly trees: readonly (readonly Row[])[];
}

export interface TokenRow extends SampleToken {
  readonly location?: Location;
}

/** A line of a tree on screen. Its `depth` counts from the first row of its answer. */
export type Row = NodeRow | MoreRow;

export interface NodeRow extends Range {
  readonly kind: 'rule' | 'token';
  readonly depth: number;
  readonly node: number;
  readonly name: string;
  /** The start of its text, on one line. */
  readonly text: string;
  /** Its place among its siblings, from 1, and their number. */
  readonly position: number;
  readonly siblings: number;
  readonly hasChildren: boolean;
  /** The other tree of an ambiguous sample has no such node. */
  readonly differs: boolean;
  /** Its rule or token in the grammar. */
  readonly location?: Location;
}

/** Stands for the children that are not sent yet. */
export interface MoreRow {
  readonly kind: 'more';
  readonly depth: number;
  readonly parent: number;
  readonly from: number;
  readonly count: number;
}
