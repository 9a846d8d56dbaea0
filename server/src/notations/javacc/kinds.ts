import type { END, SyntaxElement, SyntaxNode, Token } from '../../syntax/tree';
import { isNode } from '../../syntax/tree';
import type { CongoNodeKind, CongoTokenKind } from '../congocc/kinds';

/*
 * The shapes below are those of sound text. After a syntax error a node stops short, and an `unread` token
 * holds the rest. `x?` may be absent, `x*` repeats, and quoted words and symbols are tokens of that kind.
 */

export type DeclarationKind =
  | 'options' //         'options' '{' option* '}'
  | 'parser-class' //    'PARSER_BEGIN' '(' name ')' java-unit? 'PARSER_END' '(' name ')'
  | 'token-manager' //   'TOKEN_MGR_DECLS' ':' java-block?
  | 'token-section' //   states? ('TOKEN'|'SKIP'|'MORE'|'SPECIAL_TOKEN') ignore-case? ':' token-list
  | 'production' //      header ':' java-block body
  | 'code-production' // ('JAVACODE'|'CPPCODE') header java-block
  | 'stray' //           unread
  | typeof END;

export type NodeKind =
  | DeclarationKind
  | CongoNodeKind
  | 'option' //           name '=' (name|number|string|string-list) ';'
  | 'string-list' //      '(' string (',' string)* ')'
  | 'states' //           '<' ('*' | name (',' name)*) '>'
  | 'ignore-case' //      '[' 'IGNORE_CASE' ']'
  | 'token-list' //       '{' token-definition ('|' token-definition)* '}'
  | 'token-definition' // (string|pattern|token-reference) '!'? java-block? next-state?
  | 'next-state' //       ':' name
  | 'header' //           modifier* java-type name java-parens throws-list? (node-descriptor|'!'|'%')?
  | 'throws-list' //      'throws' java-type (',' java-type)*
  | 'node-descriptor' //  '#' java-type java-parens?
  | 'body' //             '{' EXPANSION '}'
  // An EXPANSION is one of the following, a string, or a java-block (an action).
  | 'choice' //           EXPANSION ('|' EXPANSION)+
  | 'sequence' //         EXPANSION EXPANSION+
  | 'group' //            '(' EXPANSION ')' ('*'|'+'|'?'|count)?
  | 'optional' //         '[' EXPANSION ']'
  | 'lookahead' //        'LOOKAHEAD' '(' number? ','? EXPANSION? ','? java-block? ')'
  | 'try-block' //        'try' body catch-clause* finally-clause?
  | 'catch-clause' //     'catch' java-parens java-block
  | 'finally-clause' //   'finally' java-block
  | 'call' //             name java-type? java-parens
  | 'assignment' //       java-target '=' EXPANSION
  | 'field' //            (string|pattern|token-reference) '.' name
  | 'marked' //           EXPANSION (node-descriptor|'!')
  | 'token-reference' //  '<' (name|'EOF') '>'
  | 'pattern' //          '<' ('#'? name ':')? REGEX '>'
  // A REGEX is a choice, sequence or group of REGEX, a string, a token-reference, or characters.
  | 'characters' //       '~'? '[' ((string|range) (',' (string|range))*)? ']'
  | 'range' //            string '-' string
  | 'count'; //           '{' number (',' number?)? '}'

/** Embedded code. Each is one token, which may span lines and hold comments. */
export const CODE_KINDS = [
  'java-block', //  with its braces
  'java-parens', // with its parentheses: parameters, arguments, a node's condition
  'java-unit', //   all from the first Java token after PARSER_BEGIN(…) to the last before PARSER_END
  'java-type', //   a type, type arguments or a dotted name
  'java-target', // what an assignment assigns to
] as const;

export const SECTION_KEYWORDS = ['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN'] as const;

export const KEYWORDS = [
  ...SECTION_KEYWORDS,
  'LOOKAHEAD',
  'IGNORE_CASE',
  'PARSER_BEGIN',
  'PARSER_END',
  'JAVACODE',
  'CPPCODE',
  'TOKEN_MGR_DECLS',
  'EOF',
  'try',
  'catch',
  'finally',
  'throws',
] as const;

export const SYMBOLS = [...'(){}[]<>|,;:=*+?~-#.!%'];
// prettier-ignore
type SymbolKind =
  | '(' | ')' | '{' | '}' | '[' | ']' | '<' | '>' | '|' | ',' | ';' | ':' | '=' | '*' | '+' | '?' | '~' | '-' | '#' | '.' | '!' | '%';

export type TokenKind =
  | 'name'
  | 'number'
  | 'string'
  | 'modifier'
  | 'options'
  | 'unread'
  | typeof END
  | SymbolKind
  | CongoTokenKind
  | (typeof KEYWORDS)[number]
  | (typeof CODE_KINDS)[number];

export function nodeIn(parent: SyntaxNode, kind: NodeKind): SyntaxNode | undefined {
  return parent.children.find((child): child is SyntaxNode => child.kind === kind && isNode(child));
}

export function nodesIn(parent: SyntaxNode | undefined, kind: NodeKind): SyntaxNode[] {
  return parent?.children.filter((child): child is SyntaxNode => child.kind === kind && isNode(child)) ?? [];
}

export function tokenIn(parent: SyntaxNode | undefined, kind: TokenKind): Token | undefined {
  for (let i = 0; parent && i < parent.children.length; i++) {
    const child = parent.children[i];
    if (child.kind === kind && !isNode(child)) return child;
  }
  return undefined;
}

export function tokensIn(parent: SyntaxNode | undefined, kind: TokenKind): Token[] {
  return parent?.children.filter((child): child is Token => child.kind === kind && !isNode(child)) ?? [];
}

/** An expansion or a regular expression, as against the punctuation around it. */
export function isOperand(element: SyntaxElement): boolean {
  return isNode(element) || element.kind === 'string' || element.kind === 'java-block';
}
