import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../syntax/testing/properties';
import { open } from '../../workspace/testing/open';
import { formatted } from './testing/formatted';
import {
  abnfGrammar,
  bnfGrammar,
  isoGrammar,
  javaccGrammar,
  scattered,
  w3cGrammar,
  wirthGrammar,
} from './testing/generated';

const C_COMMENTS = ['/* c */', '/* two\n     lines */', '// line\n'];
const INDENTED_BREAKS = ['\n ', '\n\n  ', ' \n\t'];

const settings = fc.record({
  width: fc.constantFrom(0, 20, 40, 60, 100),
  indent: fc.constantFrom(1, 2, 4),
  useTabs: fc.boolean(),
});

const ink = (text) => text.replace(/\s/g, '');

/** The rules and tokens without their places. */
function model(fileName, text) {
  const { rules, tokens, options } = open(fileName, text).grammar;
  return JSON.stringify({ rules, tokens, options }, (key, value) => {
    if (/^at$|At$|^documentation$|^written$/.test(key)) return undefined;
    return value?.kind === 'unknown' ? { ...value, text: ink(value.text) } : value;
  });
}

test.each([
  ['JavaCC', 'a.jjt', scattered(javaccGrammar, C_COMMENTS)],
  ['ISO', 'a.ebnf', scattered(isoGrammar, ['(* c *)', '(* two\n   (* deep *) lines *)'])],
  ['Wirth', 'a.ebnf', scattered(wirthGrammar, C_COMMENTS)],
  ['W3C', 'a.ebnf', scattered(w3cGrammar, C_COMMENTS)],
  ['BNF', 'a.bnf', scattered(bnfGrammar, C_COMMENTS, INDENTED_BREAKS)],
  ['ABNF', 'a.abnf', scattered(abnfGrammar, ['; line\n '], INDENTED_BREAKS)],
])(
  '%s with comments between any two tokens keeps its text and its model, and one pass settles',
  (_, fileName, texts) => {
    fc.assert(
      fc.property(texts, settings, fc.constantFrom('\n', '\r\n', '\r'), (source, format, lineEnd) => {
        const text = source.replaceAll('\n', lineEnd);
        const result = formatted(fileName, text, format);
        expect(ink(result)).toBe(ink(text));
        expect(model(fileName, result)).toBe(model(fileName, text));
        expect(result.replaceAll(lineEnd, '')).not.toMatch(/[\r\n]/);
      }),
      seeded(100),
    );
  },
);
