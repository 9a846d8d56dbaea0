import { RESERVED, wordSet } from '../java/words';
import { KEYWORDS } from './kinds';

export const JAVACC_WORDS: ReadonlySet<string> = new Set([...KEYWORDS, 'template', 'typename']);

export const GENERATED_METHODS = wordSet(`getNextToken getToken ReInit generateParseException enable_tracing
  disable_tracing trace_enabled clone finalize getClass hashCode notify notifyAll toString wait`);

/** A production of this name would be rejected by JavaCC, or its call by `javac`. */
export function isReservedName(name: string): boolean {
  return (
    JAVACC_WORDS.has(name) ||
    RESERVED.has(name) ||
    GENERATED_METHODS.has(name) ||
    /^(options|yield|jj_.*)$/.test(name)
  );
}
