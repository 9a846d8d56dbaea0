import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diagnosticsOf } from '../../checks/testing/expect-diagnostics';
import { walk } from '../../grammar/expression';
import type { Fix } from '../../grammar/grammar';
import { sentencesOf } from '../../grammar/testing/language';
import { seeded } from '../../syntax/testing/properties';
import type { Document } from '../../workspace/document';
import { quickFixes } from '../fixes/quick-fixes';
import { applied } from './apply';
import { refactorings } from './refactorings';
import { openRandom, randomGrammars } from './testing/random-grammars';

const LENGTH = 5;

function expectSameLanguage(before: Document, fixes: Fix[], seen: Set<string>) {
  const languages = new Map(
    before.grammar.rules.map(({ name }) => [name, sentencesOf(before.grammar, name, LENGTH)]),
  );
  for (const fix of fixes) {
    const after = applied(before, fix)!;
    const context = `${fix.title}\n${after.text}`;
    seen.add(fix.title.split(/ |\(/)[0]);
    for (const { name } of after.grammar.rules.filter((rule) => languages.has(rule.name))) {
      expect(sentencesOf(after.grammar, name, LENGTH), context).toEqual(languages.get(name));
    }
    for (const [note] of before.text.matchAll(/note\d+\./g)) expect(after.text, context).toContain(note);
  }
}

describe.each(['jj', 'iso', 'w3c', 'bnf'] as const)('in %s', (notation) => {
  it('every fix keeps the sentences and the comments', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(randomGrammars(notation), (text) => {
        const document = openRandom(notation, text);
        const diagnostics = diagnosticsOf(document);
        const fixes = diagnostics
          .filter(({ code }) => code !== 'unused-rule')
          .flatMap((found) => quickFixes(document, found, diagnostics));
        expectSameLanguage(
          document,
          fixes.filter(({ title }) => !title.startsWith('Silence')),
          seen,
        );
      }),
      seeded(80),
    );
    expect([...seen]).toEqual(expect.arrayContaining(['Rewrite', 'Factor']));
  });

  it('every refactoring keeps the sentences and the comments', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(randomGrammars(notation), fc.nat(), (text, pick) => {
        const document = openRandom(notation, text);
        const places = document.grammar.rules.map(({ nameAt }) => nameAt);
        for (const { body } of document.grammar.rules) walk(body, ({ at }) => places.push(at));
        expectSameLanguage(
          document,
          refactorings(document, document.offsetsOf(places[pick % places.length])!),
          seen,
        );
      }),
      seeded(80),
    );
    expect([...seen].sort()).toEqual(['Extract', 'Inline', 'Name']);
  });
});
