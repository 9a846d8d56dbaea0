import type { Settlement } from '../analysis/lookahead/settlement';
import type { Expression } from '../grammar/expression';
import type { Fix, Place } from '../grammar/grammar';
import type { Document } from '../workspace/document';
import type { Severity } from '../workspace/settings';
import type { Code } from './codes';

/** A sentence that shows a fault. A string stands without its quotes, and any other token by its name. */
export interface Example {
  readonly rule: string;
  readonly tokens: readonly string[];
}

export interface Finding extends Place {
  readonly code: Code;
  /** Where it is not the code's usual one. */
  readonly severity?: Severity;
  readonly related?: readonly Place[];
  readonly example?: Example;
  /** Plain text that is too long for the message, for the hover. */
  readonly detail?: string;
  /** The choice or repeat at fault, and for a choice the pairs of alternatives. A proof replaces a conflict by them. */
  readonly decision?: Expression;
  readonly alternatives?: readonly (readonly [earlier: number, later: number])[];
  /** How far the decision's two sides run alike. */
  readonly settlement?: Settlement;
  /** A repair that the notation knows. All others are worked out in features/fixes/, when the editor asks. */
  readonly fix?: Fix;
}

export type Check = (document: Document) => Iterable<Finding>;
