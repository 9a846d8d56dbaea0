import fc from 'fast-check';
import { HEAD, open } from '../../../workspace/testing/open';

type Item = string | number | { kind: 'group' | 'option' | 'loop'; body: Item[][] };

const leaf = fc.oneof(fc.constantFrom('aa', 'bb'), fc.nat(2));
const choice = (item: fc.Arbitrary<Item>) =>
  fc.array(fc.array(item, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
const nested = fc.record({
  kind: fc.constantFrom('group' as const, 'option' as const, 'loop' as const),
  body: choice(leaf),
});

const NOTATIONS = {
  jj: {
    joiner: ' ',
    call: 'R%()',
    group: '( % )',
    option: '[ % ]',
    loop: '( % )*',
    rule: 'void R#() : {} { % }',
    comment: '/* % */',
  },
  iso: {
    joiner: ', ',
    call: 'R%',
    group: '( % )',
    option: '[ % ]',
    loop: '{ % }',
    rule: 'R# = % ;',
    comment: '(* % *)',
  },
  w3c: {
    joiner: ' ',
    call: 'R%',
    group: '( % )',
    option: '( % )?',
    loop: '( % )*',
    rule: 'R# ::= %',
    comment: '/* % */',
  },
  bnf: {
    joiner: ' ',
    call: '<R%>',
    group: '"gg"',
    option: '"oo"',
    loop: '"ll"',
    rule: '<R#> ::= %',
    comment: '/* % */',
  },
};

/** Small grammars of the rules R0 to R2, thick with recursion and conflicts, with numbered comments between items. */
export function randomGrammars(notation: keyof typeof NOTATIONS) {
  const marks = NOTATIONS[notation];
  const bodies = fc.array(
    choice(fc.oneof({ arbitrary: leaf, weight: 4 }, { arbitrary: nested, weight: 1 })),
    { minLength: 3, maxLength: 3 },
  );
  return fc.tuple(bodies, fc.nat(4)).map(([rules, phase]) => {
    let items = phase;
    const write = (item: Item): string => {
      const comment = ++items % 5 ? '' : ` ${marks.comment.replace('%', `note${items}.`)}`;
      if (typeof item === 'object')
        return marks[item.kind].replace('%', () => writeChoice(item.body)) + comment;
      return (typeof item === 'number' ? marks.call.replace('%', `${item}`) : `"${item}"`) + comment;
    };
    const writeChoice = (body: Item[][]) =>
      body.map((sequence) => sequence.map(write).join(marks.joiner)).join(' | ');
    const text = rules
      .map((body, i) => `${marks.rule.replace('#', `${i}`).replace('%', writeChoice(body))}\n`)
      .join('');
    return notation === 'jj' ? HEAD + text : text;
  });
}

export function openRandom(notation: string, text: string) {
  return open(notation === 'jj' ? 'random.jj' : 'random.ebnf', text, { lookahead: 1 });
}
