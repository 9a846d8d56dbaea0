import type { Range, SyntaxFault, Token } from '../../syntax/tree';
import { braceLeftOpen, unclosedFault } from './balance';
import { JavaChecker } from './declarations';
import { Stop, TokenStream } from './token-stream';
import { takeType } from './types';
import { RESERVED } from './words';

/** How each kind of embedded Java is read, brackets included. */
const FRAGMENTS = {
  block: (java) => java.block(),
  'class-body': (java) => java.classBody(),
  'compilation-unit': (java) => java.compilationUnit(),
  arguments: (java) => java.arguments(),
  parameters: (java) => java.parameters(),
  'catch-parameter': (java) => java.catchParameter(),
  expression: (java) => java.expression(),
  type: (_, tokens) => takeType(tokens),
  condition(java, tokens) {
    tokens.expect('{');
    if (!tokens.at('}')) java.expression();
    tokens.expect('}', tokens.at(';') ? 'a condition without ";"' : 'the "}" that ends the condition');
  },
  'node-condition'(java, tokens) {
    const opener = tokens.open('(');
    tokens.accept('>');
    if (!tokens.at(')')) java.expression();
    tokens.close(opener, ')');
  },
} satisfies Record<string, (java: JavaChecker, tokens: TokenStream) => void>;

export type Fragment = keyof typeof FRAGMENTS;

export interface JavaFault extends SyntaxFault {
  /** It is in a literal or a comment, and so may have hidden the brackets after it. */
  readonly isLexical?: boolean;
}

/** Most pieces are empty brackets or one name, and need no tokens made. */
function isPlainlySound(text: string): boolean {
  return /^(\(\)|\{\s*\}|[A-Za-z_]\w*)$/.test(text) && (text === 'void' || !RESERVED.has(text));
}

/** The first syntax error in a token of embedded Java, placed in the token's declaration. */
export function javaFault({ text, start }: Token, fragment: Fragment): JavaFault | undefined {
  if (isPlainlySound(text)) return undefined;
  const tokens = new TokenStream(text);
  const moved = (range: Range): Range => ({ start: start + range.start, end: start + range.end });
  if (tokens.lexicalFault) return { ...tokens.lexicalFault, ...moved(tokens.lexicalFault), isLexical: true };
  try {
    FRAGMENTS[fragment](new JavaChecker(tokens), tokens);
    tokens.expect('end', 'no more code');
    return undefined;
  } catch (stop) {
    if (!(stop instanceof Stop)) throw stop;
    const brace =
      tokens.lacksClosingBrace && !stop.fault.isLimit ? braceLeftOpen(text, 0, text.length) : undefined;
    if (brace !== undefined) return unclosedFault(moved({ start: brace, end: brace + 1 }), '{', '}');
    return { ...stop.fault, ...moved(stop.fault) };
  }
}
