import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../../src/features/convert/convert';
import { randomGrammars } from '../../src/features/rewriting/testing/random-grammars';
import { generate } from '../../src/features/workbench/generate';
import { seeded } from '../../src/syntax/testing/properties';
import { open } from '../../src/workspace/testing/open';
import { fixtures } from '../fuzz/testing/mutants';
import { runCompiledParsers } from './testing/compiled-parsers';

const ODD_NAMES = `class = int, { "é", größe }, [ token ] ;
int = "\\u0041" | '"' ;
größe = getToken | "*/" ;
getToken = 2 * "x" ;
token = "😀" ;`;

/** Gives the converted grammar the class and the entry that the driver calls. */
function driven(text: string) {
  const start = /^void (wholeInput)\(/m.exec(text) ?? /^void (\w+)\(/m.exec(text);
  const parser =
    'PARSER_BEGIN(P) public class P { public String trace = "accepted"; int rounds; } PARSER_END(P)';
  return `${text.replace(/^PARSER_BEGIN[^]*^PARSER_END.*/m, parser)}\nvoid Start() : {} { ${start?.[1]}() }\n`;
}

test("a converted grammar compiles, and reads the source's sentences unless a note says otherwise", () => {
  const sources = [
    ...fixtures().filter(({ name }) => name.endsWith('bnf')),
    { name: 'odd.ebnf', text: ODD_NAMES },
    ...fc.sample(randomGrammars('iso'), seeded(10)).map((text) => ({ name: 'random.ebnf', text })),
  ];
  const trials = sources.flatMap(({ name, text: source }) => {
    const document = open(name, source);
    const { text, notes } = convert(document, 'javacc');
    if (notes.some((note) => note.includes('JavaCC will reject it'))) return [];
    const generated = generate(document, { count: 20 });
    const sentences = generated.status === 'generated' && !notes.length ? generated.sentences : [];
    return [{ text: driven(text), inputs: sentences.filter((sentence) => /^[ -~]*$/.test(sentence)) }];
  });
  expect(trials.flatMap(({ inputs }) => inputs).length).toBeGreaterThan(20);
  runCompiledParsers(trials).forEach((traces, index) => {
    const { text, inputs } = trials[index];
    expect(traces, text).toBeDefined();
    expect(
      inputs.filter((_, i) => traces?.[i] !== 'accepted'),
      text,
    ).toEqual([]);
  });
}, 1_200_000);
