import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diagnosticsOf } from '../checks/testing/expect-diagnostics';
import { seeded } from '../syntax/testing/properties';
import type { Document } from '../workspace/document';
import { edited } from '../workspace/testing/open';
import { openRandom, randomGrammars } from './rewriting/testing/random-grammars';

const shown = (document: Document) =>
  diagnosticsOf(document).map(({ code, severity, message, range, related }) => ({
    code,
    severity,
    message,
    range,
    related,
  }));

it.each([
  ['', 'jj'],
  ['options { LOOKAHEAD = 2; }\n', 'jj'],
  ['', 'iso'],
] as const)('what is kept between edits changes no diagnostic: %j %s', (options, notation) => {
  const change = fc.tuple(
    randomGrammars(notation),
    fc.nat(2),
    fc.constantFrom('swap', 'swap', 'break', 'drop'),
  );
  fc.assert(
    fc.property(
      randomGrammars(notation),
      fc.array(change, { minLength: 2, maxLength: 6 }),
      (first, changes) => {
        const lines = first.trimEnd().split('\n');
        // Declared strings keep their numbers, so that there is much to keep. Each rule starts with one, so few are left-recursive.
        const tokens = notation === 'jj' ? '\nTOKEN : { "aa" | "bb" }' : '';
        const textOf = () =>
          (options + lines.join('\n'))
            .replace('END(P)', `END(P)${tokens}`)
            .replace(/(: \{\} \{|=|\|) R/g, `$1 "aa"${notation === 'jj' ? '' : ','} R`);
        let document = openRandom(notation, textOf());
        shown(document);
        for (const [other, rule, how] of changes) {
          const line = other
            .trimEnd()
            .split('\n')
            .at(rule - 3)!;
          lines[lines.length + rule - 3] =
            how === 'drop' ? '' : how === 'break' ? line.replace('"', '( "') : line;
          document = edited(document, textOf());
          expect(shown(document)).toEqual(shown(openRandom(notation, document.text)));
        }
      },
    ),
    seeded(150),
  );
});
