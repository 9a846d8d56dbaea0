import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../syntax/testing/properties';
import { decode, encode } from './encoding';

test('bytes that are not UTF-8 are read as Windows-1252', () => {
  expect(decode(Buffer.from([0x80, 0x20, 0x93, 0xe9, 0x94, 0x9f]))?.text).toBe('€ “é”Ÿ');
});

test('one stray byte in UTF-8 garbles no other character, and is saved as it was', () => {
  const bytes = Buffer.concat([Buffer.from('"😀" "é" caf'), Buffer.of(0xe9)]);
  expect(decode(bytes)?.text).toMatch(/^"😀" "é" caf.$/u);
  expect(encode(decode(bytes)!)).toEqual(bytes);
});

test('a character that the encoding lacks is an error, not a question mark', () => {
  expect(() => encode({ text: 'ε', encoding: { charset: 'windows-1252', hasMark: false } })).toThrow(
    'has no "ε"',
  );
});

test('a picture is no text, and neither is half of a UTF-16 unit', () => {
  expect(decode(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 1, 2]))).toBeUndefined();
  expect(decode(Buffer.from([0xff, 0xfe, 0x61]))).toBeUndefined();
});

test('whatever is decoded is encoded to the same bytes', () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const byte = fc.integer({ min: 8, max: 255 });
  const sound = fc.constantFrom([0xc3, 0xa9], [0xf0, 0x9f, 0x92, 0xa9], [0xed, 0xb2, 0x80, 0x41]);
  const units = fc.array(fc.oneof(fc.tuple(byte, byte), sound));
  fc.assert(
    fc.property(mark, units, (start, rest) => {
      const bytes = Buffer.from([...start, ...rest.flat()]);
      expect(encode(decode(bytes)!)).toEqual(bytes);
    }),
    seeded(500),
  );
});
