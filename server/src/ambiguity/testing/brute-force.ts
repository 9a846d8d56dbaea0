import fc from 'fast-check';

/** By rule, its alternatives. A rule is `r0`, `r1`…, and anything else a token. */
export type SmallGrammar = string[][][];

export const WORDS = ['aa', 'bb', 'cc'];

export const smallGrammars = fc.integer({ min: 1, max: 4 }).chain((count) => {
  const symbol = fc.constantFrom(...WORDS, ...Array.from({ length: count }, (_, i) => `r${i}`));
  const alternatives = fc.array(fc.array(symbol, { maxLength: 3 }), { minLength: 1, maxLength: 3 });
  return fc.array(alternatives, { minLength: count, maxLength: count });
});

export function toEbnf(rules: SmallGrammar) {
  const write = (symbols: string[]) =>
    symbols.map((s) => (WORDS.includes(s) ? `"${s}"` : s)).join(', ') || '""';
  return rules.map((alternatives, i) => `r${i} = ${alternatives.map(write).join(' | ')} ;\n`).join('');
}

/** By rule, each sentence of up to `most` tokens and its number of trees, with 2 for two or more. */
export function sentencesOf(rules: SmallGrammar, most: number) {
  const add = (counts: Map<string, number>, sentence: string, trees: number) =>
    counts.set(sentence, Math.min(2, (counts.get(sentence) ?? 0) + trees));
  const total = (all: Map<string, number>[]) =>
    all.flatMap((counts) => [...counts.values()]).reduce((a, b) => a + b, 0);
  // A sentence is written with the first letter of each token.
  for (let known = rules.map(() => new Map<string, number>()); ;) {
    const next = rules.map((alternatives) => {
      const counts = new Map<string, number>();
      for (const symbols of alternatives) {
        let prefixes = new Map([['', 1]]);
        for (const symbol of symbols) {
          const endings = WORDS.includes(symbol) ? new Map([[symbol[0], 1]]) : known[Number(symbol.slice(1))];
          const longer = new Map<string, number>();
          for (const [prefix, a] of prefixes)
            for (const [ending, b] of endings)
              if (prefix.length + ending.length <= most) add(longer, prefix + ending, a * b);
          prefixes = longer;
        }
        for (const [sentence, trees] of prefixes) add(counts, sentence, trees);
      }
      return counts;
    });
    if (total(next) === total(known)) return next;
    known = next;
  }
}

/** 0, 1, or 2 for two or more, by filling a table of spans until it is steady. */
export function countTrees(rules: SmallGrammar, rule: number, tokens: readonly string[]) {
  const counts = new Map<string, number>();
  const count = (symbol: string, from: number, to: number) =>
    WORDS.includes(symbol)
      ? Number(to === from + 1 && tokens[from] === symbol)
      : (counts.get(`${symbol} ${from} ${to}`) ?? 0);
  const ways = ([symbol, ...rest]: string[], from: number, to: number): number => {
    if (!symbol) return Number(from === to);
    let sum = 0;
    for (let cut = from; cut <= to; cut++)
      sum += count(symbol, from, cut) && count(symbol, from, cut) * ways(rest, cut, to);
    return sum;
  };
  for (let length = 0; length <= tokens.length; length++) {
    for (let from = 0, to = length; to <= tokens.length; from++, to++) {
      const grows = (alternatives: string[][], i: number) => {
        const trees = Math.min(
          2,
          alternatives.reduce((sum, symbols) => sum + ways(symbols, from, to), 0),
        );
        return trees > count(`r${i}`, from, to) && counts.set(`r${i} ${from} ${to}`, trees);
      };
      while (rules.some(grows));
    }
  }
  return count(`r${rule}`, 0, tokens.length);
}
