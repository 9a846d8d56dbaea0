import type { Analysis } from '../../analysis/analysis';
import { DeclaredLexer } from './declared-lexer';
import { InferredLexer } from './inferred-lexer';
import type { Lexer } from './lexeme';

/** The grammar's lexer on a text. Where the lexer is someone's own code, tokens are written as their names. */
export function lexerFor(analysis: Analysis, text: string): Lexer {
  const isDeclared = analysis.grammar.semantics.lexer === 'declared';
  return isDeclared ? new DeclaredLexer(analysis, text) : new InferredLexer(analysis, text);
}
