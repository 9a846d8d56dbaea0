import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Lines } from './lines';
import { seeded } from './testing/properties';

it("agrees with the protocol's own document on every kind of line end", () => {
  const texts = fc.string({ unit: fc.constantFrom('a', '\n', '\r', '\r\n', '😀'), maxLength: 12 });
  fc.assert(
    fc.property(texts, fc.nat(20), fc.nat(6), (text, offset, line) => {
      const [ours, theirs] = [new Lines(text), TextDocument.create('', '', 0, text)];
      expect(ours.positionAt(offset)).toEqual(theirs.positionAt(offset));
      expect(ours.offsetAt({ line, character: offset })).toBe(theirs.offsetAt({ line, character: offset }));
    }),
    seeded(500),
  );
});

it('has the same lines after an edit as when it is made afresh', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', '\n', '\r'), maxLength: 4 });
  fc.assert(
    fc.property(piece, piece, piece, piece, (prefix, removed, inserted, suffix) => {
      const text = prefix + inserted + suffix;
      const before = new Lines(prefix + removed + suffix);
      expect(before.edited(text, prefix.length, suffix.length)).toEqual(new Lines(text));
    }),
    seeded(1000),
  );
});
