import { fact } from '../analysis';
import { declaredTerminals } from './declared';
import { inferredTerminals } from './inferred';
import type { Terminals } from './terminal';

export const terminals = fact((analysis): Terminals =>
  analysis.grammar.semantics.lexer === 'inferred' ? inferredTerminals(analysis) : declaredTerminals(analysis),
);
