import type { Expression } from '../expression';
import type { Grammar } from '../grammar';

/** Every sentence of a rule up to a length, by brute force and with no help from the analysis. */
export function sentencesOf(grammar: Grammar, start: string, maxLength: number) {
  const known = new Map(grammar.rules.map(({ name }) => [name, new Set<string>()]));
  const lengthOf = (sentence: string) => sentence.split(' ').length - 1;
  const concat = (heads: Set<string>, tails: Set<string>) => {
    const byLength = [...tails].map((tail) => [tail, lengthOf(tail)] as const);
    return new Set(
      [...heads].flatMap((head) => {
        const room = maxLength - lengthOf(head);
        return byLength.filter(([, length]) => length <= room).map(([tail]) => head + tail);
      }),
    );
  };
  const of = (expression: Expression): Set<string> => {
    switch (expression.kind) {
      case 'sequence':
        return expression.items.map(of).reduce(concat, new Set(['']));
      case 'choice':
        return new Set(expression.alternatives.flatMap((alternative) => [...of(alternative)]));
      case 'group':
        return of(expression.body);
      case 'repeat': {
        const body = of(expression.body);
        const all = new Set<string>();
        let round = new Set(['']);
        for (let count = 0; count <= Math.min(expression.max, maxLength + expression.min); count++) {
          if (count >= expression.min) for (const sentence of round) all.add(sentence);
          round = concat(round, body);
        }
        return all;
      }
      case 'literal':
        return new Set([expression.text && `${expression.text} `]);
      case 'reference': {
        const token = grammar.tokens.find(
          ({ name }) => expression.to === 'token' && name === expression.name,
        );
        return token ? of(token.pattern) : (known.get(expression.name) ?? new Set([`${expression.name} `]));
      }
      case 'end':
      case 'action':
      case 'lookahead':
        return new Set(['']);
      default:
        throw new Error(`Cannot list the sentences of a ${expression.kind}`);
    }
  };
  for (let grew = true; grew;) {
    grew = false;
    for (const { name, body } of grammar.rules) {
      const sentences = known.get(name)!;
      const before = sentences.size;
      for (const sentence of [...of(body)]) sentences.add(sentence);
      grew ||= sentences.size > before;
    }
  }
  return [...known.get(start)!].sort();
}
