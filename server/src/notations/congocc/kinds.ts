/*
 * CongoCC's tree has JavaCC's kinds (see javacc/kinds.ts) and these. Where a shared kind differs:
 *
 *   options           ('options' ':'? '{')? option* '}'?       a run of settings is one declaration
 *   option            name ('=' value…)? ';'
 *   token-section     states? KEYWORD ignore-case? node-descriptor? ':' token-list ';'?
 *   token-list        JavaCC's, or the same without braces
 *   token-definition  (string|pattern) node-descriptor? (java-block|raw-code)* next-state?
 *   production        header recover-to? ':' own-state? java-block? body
 *   header            modifier? (java-type|'#')? name java-parens? throws-list? node-descriptor?
 *   body              JavaCC's, or EXPANSION ';'
 *   call              name java-parens?
 *   marked            EXPANSION and its marks: '!', '#', a child's name, a node-descriptor
 *
 * Directives, and the lines that they switch off, are comments.
 */

export type CongoNodeKind =
  | 'include' //     'INCLUDE' ((string|name) ('!' (string|name))* | '(' string ')') ';'?
  | 'injection' //   'INJECT' java-type? (':' java-unit? java-block* | raw-code)
  | 'recover-to' //  'RECOVER_TO' EXPANSION
  | 'own-state' //   name ':'
  | 'scan' //        'SCAN'? number? (java-block '#'?|raw-code)* look-behind? ('~'? EXPANSION)? '=>'?
  | 'look-behind' // '~'? (('/'|'\') ('~'? name|'.'|'...'))+ ('/'|'\')?
  | 'up-to-here' //  '=>|'
  | 'assertion' //   ('ASSERT'|'ENSURE')+ (look-behind|java-block '#'?|raw-code|'~'? group) (':' java-message ':'?)?
  | 'cardinality' // '&'
  | 'failure' //     'FAIL' (':'? java-message ':'?|java-block|'=>'? raw-code)?
  | 'attempt' //     'ATTEMPT' EXPANSION 'RECOVER' EXPANSION
  | 'lexing' //      ('LEXICAL_STATE' name|'ACTIVATE_TOKENS' (','? ('+'|'-')? name)+) EXPANSION
  | 'effect'; //     raw-code|'UNCACHE_TOKENS'

/** `=>|` is the kind of `=>||` and `=>|+n`, and `&` that of a whole constraint such as `&1:3&`. */
// prettier-ignore
export type CongoTokenKind =
  | 'INCLUDE' | 'INJECT' | 'SCAN' | 'ASSERT' | 'ENSURE' | 'FAIL' | 'ATTEMPT' | 'RECOVER' | 'RECOVER_TO'
  | 'LEXICAL_STATE' | 'ACTIVATE_TOKENS' | 'UNCACHE_TOKENS'
  | '=>' | '=>|' | '...' | '/' | '\\' | '@' | '&' | '!->'
  | 'raw-code' | 'java-message' | 'child-name';
