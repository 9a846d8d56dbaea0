import type { Mention } from '../../grammar/grammar';
import type { Language } from '../../notations/notation';
import type { Document } from '../../workspace/document';
import { isPlainJavaUse } from './java-uses';
import type { SymbolKind } from './symbols';

/** All that navigation must know of a notation beyond the model. */
interface Naming {
  /** Whether a name in code, or in unread text, means the grammar's symbol of that name. */
  isPlainUse(document: Document, mention: Mention, kind: SymbolKind): boolean;
}

const JAVACC: Naming = { isPlainUse: isPlainJavaUse };

const EBNF: Naming = { isPlainUse: (_, { use }) => use === 'unread' };

const NAMINGS: Readonly<Record<Language, Naming>> = { javacc: JAVACC, congocc: JAVACC, ebnf: EBNF };

export function namingOf({ reading }: Document): Naming {
  return NAMINGS[reading.language];
}
