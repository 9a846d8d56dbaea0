import { type EbnfTarget, writeEbnf } from '../../notations/ebnf/write-grammar';
import type { Document } from '../../workspace/document';
import { type Notes, Renaming } from './notes';
import { plainRules } from './plain-rules';
import { Simplifier } from './simplify';

/** For each notation: the characters that a name may not hold, and what stands in for them. */
const NAMES: Readonly<Record<EbnfTarget, readonly [RegExp, string]>> = {
  iso: [/[^\p{L}\p{N}]+/gu, ' '],
  w3c: [/[^\p{L}\p{N}_]+/gu, '_'],
  wirth: [/[^\p{L}\p{N}_]+/gu, '_'],
  bnf: [/[^\p{L}\p{N}_ -]+/gu, '-'],
};

export function toEbnf(document: Document, target: EbnfTarget, notes: Notes): string {
  const names = new Renaming((name) =>
    name
      .replace(...NAMES[target])
      .trim()
      .replace(/^(?!\p{L})/u, 'n'),
  );
  const rules = plainRules(document, notes);
  for (const { name } of rules) names.of(name);
  const definitions = rules.flatMap(({ name, body, documentation }) => {
    const simplifier = new Simplifier(target, name, names, document.grammar.semantics.maxCodePoint, (text) =>
      notes.add(text, name),
    );
    const definition = { name: names.of(name), body: simplifier.body(body), documentation };
    return [notes.annotate(definition, name), ...simplifier.helpers];
  });
  return writeEbnf(target, notes.comment(), definitions);
}
