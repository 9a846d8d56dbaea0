import type { Searched } from '../../ambiguity/repeated-search';
import type { Source } from '../../workspace/document';

export interface WorkerData {
  /** Its one element is set to 1 to end the running search. */
  readonly isCancelled: Int32Array;
}

export type Request =
  | { readonly kind: 'search'; readonly source: Source; readonly earlier?: Searched }
  | { readonly kind: 'forget'; readonly uri: string };

/** A search is answered by any number of `progress`, then by `ended`, which has no result if it was cancelled. */
export type Reply =
  | { readonly kind: 'progress'; readonly spent: number }
  | { readonly kind: 'ended'; readonly result?: Searched; readonly heapBytes: number };
