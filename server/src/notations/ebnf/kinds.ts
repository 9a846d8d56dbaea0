/** White space inside a token is the author's, so each of these is moved whole or not at all. */
export type TokenKind =
  // The head of a rule.
  | 'rule-number' // `[12]`, `12.`
  | 'modifier' // `private`, `fragment`; Lark's `?` and gocc's `!`, which touch the name
  | 'parameters' // what touches the end of a defined name: `::Type`, `[Yield]`, `(x)`, `?`
  | 'defines' // `=`, `::=`, `->`, `=/`
  | 'terminator' // `;`, `.`
  // Operands.
  | 'name' // `term`, `left side`, `<Oven Time>`; where terminals are bare, any word
  | 'string' // with its quotes, a `%s` before it or an `i` after it
  | 'terminal' // an unquoted number or mark that stands for itself
  | 'class' // `[a-z]`
  | 'character' // `#x20`, `%x41-5A`, `%d13.10`, `U+0020`, `\n`
  | 'regex' // `/a+/`, `#'a+'`
  | 'special' // `? words ?`, `<words, not a name>`, `!! words`
  | 'epsilon' // `ε`
  | 'any' // `.`
  | 'end-of-input' // `$`
  | 'action' // `<?code?>`, `{% code %}`, `[ WFC: note ]`, TatSu's `~`: it matches nothing
  | 'dots' // `..`, `...`, `…`: an operand, a range's operator or SQL's repetition
  // Operators.
  | 'bar' // `|`, `/`, `!`
  | 'comma'
  | 'open' // `(`, `[`, `{`, `(/`, `(:`, `(?:`
  | 'close'
  | 'postfix' // `?`, `*`, `+`, `{2,3}`, REx's `^context`
  | 'prefix' // `&`, `!`, `~`, ABNF's `1*4`, a label such as `left:`
  | 'count' // the 3 of `3 * x`
  | 'times' // its `*`
  | 'minus'
  | 'separator' // `item ++ ","`, `",".{ item }`
  // The rest.
  | 'prose' // lines of text between rules
  | 'directive' // `@terminals`, `%start x`, `<?TOKENS?>`, with its arguments
  | 'invalid'
  | 'end';

/** An *item* is an operand token, or any node from `group` to `separated`. */
export type NodeKind =
  // Declarations.
  | 'rule' // rule-number? modifier* name parameters? defines choice error? terminator?
  | 'text' // prose
  | 'instruction' // directive
  | 'stray' // any tokens, with a fault
  | 'end' // end
  // Every body, of a rule or a bracket, is a choice of sequences, even of one.
  | 'choice' // bar? sequence (bar sequence)*, where a bar at the start is layout
  | 'sequence' // (item | comma)*, so it may have no children
  | 'described' // no children: in place of a sequence that is only a comment
  | 'group' // open choice close; a broken rule may lack the close
  | 'option' // the same, with `[ ]`
  | 'repetition' // the same, with `{ }`
  | 'postfixed' // item (postfix | dots), written with no space
  | 'prefixed' // prefix item, written with no space
  | 'counted' // count times item
  | 'range' // operand (dots | minus) operand; keep a minus as tight or as spaced as it is
  | 'exception' // item minus item?
  | 'separated' // item separator item; keep it as tight or as spaced as it is
  | 'error'; // the tokens that a fault kept from being read

const OPERANDS: ReadonlySet<string> = new Set<TokenKind>([
  'name',
  'string',
  'terminal',
  'class',
  'character',
  'regex',
  'special',
  'epsilon',
  'any',
  'end-of-input',
  'action',
  'dots',
]);

export function isOperand(kind: string): boolean {
  return OPERANDS.has(kind);
}

export function endsItem(kind: TokenKind): boolean {
  return OPERANDS.has(kind) || kind === 'close' || kind === 'postfix';
}
