import type { Fault } from '../../../grammar/grammar';
import { type Declaration, type Range, spanOf } from '../../../syntax/tree';

/** All that a declaration's faults depend on besides its own text. */
export interface FaultContext {
  /** The tool that the file's extension names. With any other extension, every tool's marks and options pass. */
  readonly tool: 'JavaCC' | 'JJTree' | 'JTB' | undefined;
  readonly isCpp: boolean;
  /** A character beyond U+FFFF counts as one, as it does for JavaCC's successors. */
  readonly hasFullUnicode?: boolean;
  readonly hasUserTokenManager: boolean;
}

export type Details = Pick<Fault, 'severity' | 'related' | 'fix'>;

/** Collects the faults of one declaration. */
export class FaultList {
  readonly faults: Fault[] = [];

  constructor(readonly declaration: Declaration) {}

  add(code: Fault['code'], range: Range, message: string, details?: Details): void {
    this.faults.push({ code, at: spanOf(this.declaration, range), message, ...details });
  }

  replacing(range: Range, text: string, title: string): Details {
    return { fix: { title, edits: [{ at: spanOf(this.declaration, range), text }] } };
  }

  pointingAt(range: Range, message: string): Details {
    return { related: [{ at: spanOf(this.declaration, range), message }] };
  }
}
