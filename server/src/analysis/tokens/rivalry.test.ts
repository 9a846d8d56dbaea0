import { afterEach, expect, it, vi } from 'vitest';
import type { Document } from '../../workspace/document';
import { edited, grammar } from '../../workspace/testing/open';
import { Automaton } from './automata/automaton';
import { shadowedTokens } from './rivalry';

const TEXT = `TOKEN : { <#LETTER: ["a"-"z"]> }
TOKEN : { <WORD: (<LETTER>)+> | <HEX: (["a"-"f"])+> }
void S() : {} { <WORD> <HEX> }`;

const shadowed = ({ analysis }: Document) =>
  Array.from(shadowedTokens(analysis).keys(), ({ label }) => label);

afterEach(() => vi.restoreAllMocks());

it('builds no automaton when a string is typed into a rule', () => {
  const edgesOf = vi.spyOn(Automaton.prototype, 'edgesOf');
  const before = grammar('a.jj', TEXT);
  expect(shadowed(before)).toEqual(['<HEX>']);
  const automata = new Set(edgesOf.mock.contexts).size;
  expect(shadowed(edited(before, before.text.replace('<HEX> }', '<HEX> "do;" }')))).toEqual(['<HEX>']);
  expect(new Set(edgesOf.mock.contexts).size).toBe(automata);
});

it('sees a change to a part that another section defines', () => {
  const before = grammar('a.jj', TEXT);
  expect(shadowed(before)).toEqual(['<HEX>']);
  expect(shadowed(edited(before, before.text.replace('"a"-"z"', '"b"-"z"')))).toEqual([]);
});
