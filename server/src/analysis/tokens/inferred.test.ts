import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Document } from '../../workspace/document';
import { edited, grammar } from '../../workspace/testing/open';
import { ruleUses, startRule } from '../start';
import { terminals } from './terminals';

const NAMES = ['list', 'item', 'name', 'letter', 'NUMBER'];
const ITEMS = [...NAMES, 'gone', '"if"', '","', '[a-z]', '[0-9]+', 'letter+', '|'];

function factsOf({ analysis }: Document) {
  const { names, roots, missing } = ruleUses(analysis);
  const known = terminals(analysis);
  return {
    start: startRule(analysis),
    roots,
    missing: missing.flat().map(({ name }) => name),
    roles: names.map((name) => known.roleOf(name)),
    terminals: known.all.map(({ id, label }) => `${id} ${label}`),
  };
}

it('infers after any edits what it infers afresh', () => {
  const body = fc.array(fc.constantFrom(...ITEMS), { minLength: 1, maxLength: 3 });
  const edits = fc.array(fc.tuple(fc.nat(NAMES.length - 1), body), { maxLength: 12 });
  fc.assert(
    fc.property(edits, (changes) => {
      const bodies = ['item "," list', 'name | NUMBER | list', 'letter+', '[a-z]', '[0-9]+'];
      const text = () => NAMES.map((name, i) => `${name} ::= ${bodies[i]} ;\n`).join('');
      let document = grammar('a.ebnf', text());
      for (const [index, items] of changes) {
        bodies[index] = items.join(' ');
        document = edited(document, text());
        expect(factsOf(document)).toEqual(factsOf(grammar('a.ebnf', text())));
      }
    }),
    { seed: 4, numRuns: 100 },
  );
});
