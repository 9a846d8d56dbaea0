const MARKS: Readonly<Record<string, string>> = {
  '(': 'LPAREN',
  ')': 'RPAREN',
  '[': 'LBRACKET',
  ']': 'RBRACKET',
  '{': 'LBRACE',
  '}': 'RBRACE',
  '<': 'LESS',
  '>': 'GREATER',
  '=': 'EQUALS',
  '+': 'PLUS',
  '-': 'MINUS',
  '*': 'STAR',
  '/': 'SLASH',
  '\\': 'BACKSLASH',
  '%': 'PERCENT',
  '^': 'CARET',
  '&': 'AMPERSAND',
  '|': 'BAR',
  '~': 'TILDE',
  '!': 'BANG',
  '?': 'QUESTION',
  '.': 'DOT',
  ',': 'COMMA',
  ':': 'COLON',
  ';': 'SEMICOLON',
  '@': 'AT',
  '#': 'HASH',
  $: 'DOLLAR',
  '"': 'QUOTE',
  "'": 'APOSTROPHE',
  '`': 'BACKTICK',
  ' ': 'SPACE',
  '\t': 'TAB',
  '\n': 'NEWLINE',
  '\r': 'RETURN',
};

/** Words that JavaCC or the code it writes has taken. */
const RESERVED =
  /^(EOF|DEFAULT|TOKEN|SKIP|MORE|SPECIAL_TOKEN|LOOKAHEAD|IGNORE_CASE|JAVACODE|CPPCODE|PARSER_(BEGIN|END)|TOKEN_MGR_DECLS|[\d_].*)$/;

/** A name in capitals for a token with this text: `WHILE` for "while", `PLUS_EQUALS` for "+=". */
export function tokenNameFor(text: string): string {
  const words = text.match(/\w+|[^]/gu) ?? [];
  const name = words
    .map((word) =>
      /^\w/.test(word)
        ? word.toUpperCase()
        : (MARKS[word] ?? `U${word.codePointAt(0)?.toString(16).toUpperCase()}`),
    )
    .join('_');
  return RESERVED.test(name) ? `T_${name}` : name;
}
