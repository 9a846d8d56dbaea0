import { expect, test } from 'vitest';
import { generate } from '../../src/features/workbench/generate';
import { runSample } from '../../src/features/workbench/run';
import { findEntry } from '../../src/features/workbench/run-entry';
import { pick, type Random, seededRandom } from '../../src/interpreter/sentences/random';
import { open } from '../../src/workspace/testing/open';
import { runCompiledParsers } from './testing/compiled-parsers';
import { PIECES, randomParser, tracedGrammar } from './testing/random-parsers';

const SEED = Number(process.env.SEED ?? 1);
const GRAMMARS = Number(process.env.GRAMMARS ?? 40);

/** Sentences of the grammar, the same with one slip each, and noise. */
function inputsFor(text: string, random: Random) {
  const generated = generate(open('P.jj', text), { rule: 'Start', count: 60 });
  const sentences = generated.status === 'generated' ? generated.sentences : [];
  const slip = (sentence: string) => {
    const at = Math.floor(random() * (sentence.length + 1));
    return (
      sentence.slice(0, at) + pick(random, ['', ...PIECES]) + sentence.slice(at + pick(random, [0, 1, 2]))
    );
  };
  const noise = () =>
    Array.from({ length: random() * 7 }, () => pick(random, PIECES)).join(pick(random, ['', ' ']));
  const slips = [1, 2, 3, 4].flatMap(() => sentences.map(slip));
  return [...new Set([...sentences, ...slips, ...Array.from({ length: 300 }, noise)])];
}

function compare(texts: readonly string[], random: Random) {
  const trials = texts.map((text) => ({ text, inputs: inputsFor(text, random) }));
  const counts = { grammars: 0, accepted: 0, rejected: 0 };
  const differences = runCompiledParsers(trials).flatMap((traces, index) => {
    if (!traces) return [];
    counts.grammars++;
    const { text, inputs } = trials[index];
    const document = open('P.jj', text);
    const found = inputs.flatMap((input, i) => {
      const run = runSample(document, input, 'Start');
      if (run.status === 'refused') return [{ text, input, ours: run.message, theirs: traces[i] }];
      const rules = run.trees[0]?.filter(({ children }) => children).map(({ name }) => name);
      const ours = rules?.join(' ') ?? 'rejected';
      // The conditions here are always true. We try them as false too, and must then say so.
      const isGuess =
        traces[i] === 'rejected' && run.notes.some(({ message }) => message.includes('condition'));
      counts[traces[i] === 'rejected' ? 'rejected' : 'accepted']++;
      return ours === traces[i] || isGuess ? [] : [{ text, input, ours, theirs: traces[i] }];
    });
    return found.slice(0, 1);
  });
  return { differences, ...counts };
}

test('random grammars enter the same productions as their compiled parsers', () => {
  const random = seededRandom(SEED);
  const texts: string[] = [];
  while (texts.length < GRAMMARS) {
    const text = randomParser(random);
    if (!('status' in findEntry(open('P.jj', text), 'Start'))) texts.push(text);
  }
  const { differences, ...counts } = compare(texts, random);

  expect(differences).toEqual([]);
  expect(counts.grammars).toBeGreaterThan(GRAMMARS / 2);
  expect(counts.accepted).toBeGreaterThan(GRAMMARS * 10);
}, 1_200_000);

test("so do grammars that rest on JavaCC's quirks", () => {
  const texts = [
    ['LOOKAHEAD(2) ( "a" | {} ) "b" "c" | "b" "a"'],
    ['LOOKAHEAD(R1() "b") R1() "b" | "a" "a" "b" "c"', 'LOOKAHEAD(2) "a" "c" | "a" | LOOKAHEAD(2) "a" "a"'],
    ['"a" LOOKAHEAD(2) ( "b" )?'],
    ['LOOKAHEAD([ "a" ]) "b" | "c"'],
    ['( LOOKAHEAD(2) "a" "b" )+ "a" "c"'],
    ['LOOKAHEAD(( "a" )* "a") "a" R1() | ( "a" )+', '"c"'],
  ].map((bodies) => tracedGrammar(bodies));
  expect(compare(texts, seededRandom(SEED))).toMatchObject({ differences: [], grammars: texts.length });
});
