import type { Proof } from '../../ambiguity/proof';
import type { Source } from '../../workspace/document';

export interface WorkerData {
  /** Its one element is set to 1 to end the running search. */
  readonly isCancelled: Int32Array;
}

export type Request =
  { readonly kind: 'search'; readonly source: Source } | { readonly kind: 'forget'; readonly uri: string };

/** A search is answered by any number of `progress`, then by one of the others. */
export type Reply =
  | { readonly kind: 'progress'; readonly spent: number }
  | { readonly kind: 'done'; readonly proofs: readonly Proof[] }
  | { readonly kind: 'cancelled' };
