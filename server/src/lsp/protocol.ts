import type { Example } from '../checks/check';
import type { Target } from '../features/convert/convert';
import type { DiagramRequest } from '../features/diagram/diagram';
import type { ExportFormat } from '../features/diagram/export';
import type { Job } from '../features/workbench/jobs';
import type { CommentMarks, Language } from '../notations/notation';

// What our own client and server say to each other beyond the standard protocol.

export const READING_CHANGED = 'parsewright/reading';
export interface ReadingChanged {
  readonly uri: string;
  readonly language: Language;
  readonly label: string;
  readonly comments: CommentMarks;
  /** The setting or override in force. */
  readonly notation: string;
}

export const LIST_NOTATIONS = 'parsewright/notations';
export interface NotationChoice {
  readonly id: string;
  readonly label: string;
}

export const SET_NOTATION = 'parsewright/setNotation';
export interface SetNotation {
  readonly uri: string;
  readonly notation: string;
}

/** Takes a diagnostic code and gives its page in Markdown. */
export const EXPLAIN = 'parsewright/explain';

/** Gives a `Diagram`. */
export const DIAGRAM = 'parsewright/diagram';
export interface DiagramParams extends DiagramRequest {
  readonly uri: string;
}

/** Gives a file's text: of the rule or token with this id, or else of the whole grammar. */
export const EXPORT_DIAGRAMS = 'parsewright/exportDiagrams';
export interface ExportParams {
  readonly uri: string;
  readonly format: ExportFormat;
  readonly id?: string;
}

/** Gives the job's `Answer`. */
export const RUN_JOB = 'parsewright/job';
export interface JobParams {
  readonly uri: string;
  readonly job: Job;
}

export const LIST_TARGETS = 'parsewright/convertTargets';
export interface ConvertTarget {
  readonly id: Target;
  readonly label: string;
  /** The editor's language for a file in it. */
  readonly language: string;
}

/** A command of the client. It is offered only to one that sets this name among its experimental capabilities. */
export const SHOW_EXAMPLE = 'parsewright.showExample';
export interface ShowExample {
  readonly uri: string;
  readonly example: Example;
}

export interface InitializationOptions {
  readonly isTrusted?: boolean;
  /** A URI to which a diagnostic's code and `.md` are added, to link it to its page. */
  readonly pagesUri?: string;
}
