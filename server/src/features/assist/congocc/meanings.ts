export const DECLARATION_MEANINGS: Readonly<Record<string, string>> = {
  TOKEN: 'Tokens that the parser is given. The longest match wins.',
  SKIP: 'Text that is thrown away between tokens, such as white space.',
  MORE: 'Text that starts a longer token: it is kept, and put in front of the next match.',
  UNPARSED: 'Tokens that the parser skips but the tree keeps, such as comments.',
  CONTEXTUAL: 'Words that are keywords only where a production asks for them, and plain names elsewhere.',
  INCLUDE: 'Reads another grammar file here. A later definition takes the place of an earlier one.',
  INJECT: 'Adds imports, supertypes, fields or methods to a generated class.',
};

export const EXPANSION_MEANINGS: Readonly<Record<string, string>> = {
  SCAN: 'Says when to take the choice that it starts: by a number of tokens, a { condition }, a path of open productions, or an expansion before =>.',
  ASSERT: 'Stops the parser with an error unless this holds.',
  ENSURE: 'Makes a look ahead fail unless this holds.',
  FAIL: 'Stops the parser with an error, and makes a look ahead fail.',
  ATTEMPT: 'Parses what follows. If that fails, the parser goes back and does what follows RECOVER.',
  LEXICAL_STATE: 'Reads the tokens of the group after it in this lexical state.',
  ACTIVATE_TOKENS: 'Switches these tokens on for the group after it.',
  DEACTIVATE_TOKENS: 'Switches these tokens off for the group after it.',
};

export const MEANINGS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...DECLARATION_MEANINGS,
    ...EXPANSION_MEANINGS,
    '=>||': 'This choice is taken only if the input matches it up to here. =>|+1 looks one token further.',
    EOF: 'The end of the input.',
  }),
);
