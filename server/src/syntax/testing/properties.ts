import fc from 'fast-check';
import { expect } from 'vitest';
import { parse, type Reader } from '../syntax-tree';

/** A longer search: `FUZZ_RUNS=100000 FUZZ_SEED=7 npx vitest run`. */
export function seeded(numRuns: number) {
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) };
}

/** Texts made by a run of edits to one of the samples, each inserting a fragment. */
export function editHistories(samples: string[], fragments: string[]) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(6),
    fc.oneof(fc.constantFrom('', ...fragments), fc.string({ maxLength: 2 })),
  );
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 12 })).map(([sample, edits]) => {
    const history = [sample];
    for (const [position, removed, inserted] of edits) {
      const text = history.at(-1)!;
      const at = position % (text.length + 1);
      history.push(text.slice(0, at) + inserted + text.slice(at + removed));
    }
    return history;
  });
}

export function expectLossless(readerFor: (text: string) => Reader, fragments: string[]) {
  const piece = fc.oneof(fc.constantFrom(...fragments), fc.string({ unit: 'binary', maxLength: 3 }));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) => {
      const text = pieces.join('');
      expect(parse(text, readerFor(text)).print()).toBe(text);
    }),
    seeded(1000),
  );
}

export function expectIncremental(
  readerFor: (text: string) => Reader,
  samples: string[],
  fragments: string[],
) {
  fc.assert(
    fc.property(editHistories(samples, fragments), ([first, ...later]) => {
      let tree = parse(first, readerFor(first));
      for (const text of later) {
        tree = parse(text, readerFor(text), tree);
        expect(JSON.stringify(tree.declarations)).toBe(
          JSON.stringify(parse(text, readerFor(text)).declarations),
        );
        expect(tree.print()).toBe(text);
      }
    }),
    seeded(300),
  );
}
