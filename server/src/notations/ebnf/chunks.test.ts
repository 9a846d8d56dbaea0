import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Chunk, chunksOf } from './chunks';
import { voteOnTraits } from './vote';

const repeated = (rule: (index: number) => string) =>
  Array.from({ length: 200 }, (_, i) => rule(i)).join('\n');
const GRAMMARS = [
  repeated((i) => `rule ${i} = "word", [ rule ${i + 1} ], { ",", rule ${i >> 1} } ; (* note *)`),
  repeated((i) => `rule${i} ::= [a-z]+ ( 'x' | rule${i + 1} )* [eE] /* note */`),
  repeated((i) => `<rule ${i}> ::= WORD [ <rule ${i + 1}> ] { , <rule ${i >> 1}> }...`),
  repeated((i) => `rule${i} = 1*DIGIT / *( "," rule${i + 1} ) ; note on it`),
];
const TYPED = [
  '(*',
  '*)',
  '/*',
  '*/',
  '<?',
  '?>',
  '"',
  '[',
  '[rule7]',
  '/a+/',
  '? one two three ?',
  '\n',
  ';',
  '// ',
  '',
];
const textsOf = (chunks: Chunk[]) => chunks.map(({ written }) => written.text);

test.each(GRAMMARS)('the chunks of text %# add up to the vote on the whole', (text) => {
  expect(chunksOf(text).length).toBeGreaterThan(2);
  expect(voteOnTraits(text)).toEqual(voteOnTraits(text, [new Chunk(text)]));
});

test('the vote after any edits is that of a fresh look at the text', () => {
  const edit = fc.tuple(fc.nat(12_000), fc.nat(30), fc.constantFrom(...TYPED));
  fc.assert(
    fc.property(
      fc.constantFrom(...GRAMMARS),
      fc.array(edit, { minLength: 1, maxLength: 5 }),
      (text, edits) => {
        for (const [at, removed, typed] of edits) {
          text = text.slice(0, at) + typed + text.slice(at + removed);
          const parts = textsOf(chunksOf(text));
          expect(parts.join('')).toBe(text);
          expect(voteOnTraits(text)).toEqual(
            voteOnTraits(
              text,
              parts.map((part) => new Chunk(part)),
            ),
          );
        }
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});

test('an edit leaves the other chunks as they were', () => {
  const before = chunksOf(GRAMMARS[1]);
  const after = chunksOf(GRAMMARS[1].replace('rule9 ::=', 'rule9 ::= "y"'));
  expect(after.filter((chunk) => !before.includes(chunk))).toHaveLength(1);
});

test('rules in a long comment have no vote', () => {
  expect(voteOnTraits(`(*\n${GRAMMARS[1]}\n*)\na = "x", "y" ;`)).toMatchObject({
    defines: '=',
    commas: true,
  });
});
