import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { DocumentSymbol } from 'vscode-languageserver-types';
import type { Document } from '../../workspace/document';
import { open } from '../../workspace/testing/open';
import { foldingRanges } from '../navigation/folding';
import { outline } from '../navigation/outline';
import { references } from '../navigation/references';
import { rename } from '../navigation/rename';
import { selectionRange } from '../navigation/selection';
import { completion } from './completion';
import { hover } from './hover';
import { semanticTokens } from './semantic-tokens';
import { signatureHelp } from './signature-help';

const EXAMPLES = join(__dirname, '..', '..', '..', '..', 'test-fixtures', 'examples');
const SLIPS = ['', ...'"\'{}()<>[]|;:=,\n x😀', '/*', '(*', '//'];

function answers(document: Document, offset: number) {
  return {
    outline: outline(document),
    folds: foldingRanges(document),
    colours: semanticTokens(document),
    references: references(document, offset, true),
    rename: rename(document, offset, 'fresh'),
    selection: selectionRange(document, offset),
    hover: hover(document, offset, [], 'markdown'),
    completion: completion(document, offset, { snippets: true, insertReplace: true }),
    signature: signatureHelp(document, offset),
  };
}

/** An editor refuses an outline whose ranges do not nest. */
function expectNested(document: Document, symbols: DocumentSymbol[], from = 0, to = document.text.length) {
  for (const { range, selectionRange: name, children = [] } of symbols) {
    const offsets = [range.start, name.start, name.end, range.end].map((each) => document.offsetAt(each));
    expect([from, ...offsets, to]).toEqual([from, ...offsets, to].sort((a, b) => a - b));
    expectNested(document, children, offsets[0], offsets[3]);
  }
}

test.each(['calculator.jj', 'json.ebnf', 'query.bnf'])(
  'after any slips in %s, typing answers as opening does',
  (name) => {
    const text = readFileSync(join(EXAMPLES, name), 'utf8');
    const slip = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom(...SLIPS));
    const property = fc.property(fc.array(slip, { minLength: 1, maxLength: 4 }), (slips) => {
      let document = open(name, text);
      for (const [at, removed, inserted] of slips) {
        document = document.withText(
          document.text.slice(0, at) + inserted + document.text.slice(at + removed),
        );
        const offset = Math.min(at, document.text.length);
        const typed = answers(document, offset);
        expect(typed).toEqual(answers(open(name, document.text), offset));
        expectNested(document, typed.outline);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  },
);
