export const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(/\s+/));

export const PRIMITIVES = wordSet('boolean byte char double float int long short void');

export const MODIFIERS = wordSet(
  'abstract final native private protected public static strictfp synchronized transient volatile',
);

/** The words that can be no name in Java. */
export const RESERVED: ReadonlySet<string> = new Set([
  ...PRIMITIVES,
  ...MODIFIERS,
  ...wordSet(`assert break case catch class const continue default do else enum extends false finally for goto
    if implements import instanceof interface new null package return super switch this throw throws true try
    while`),
]);
