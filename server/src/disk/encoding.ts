import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** How a text was saved, so that it can be saved the same way. */
export interface Encoding {
  readonly charset: 'utf8' | 'utf16le' | 'utf16be' | 'windows-1252' | 'latin1';
  readonly hasMark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

const MARK = '\ufeff';

/** Nothing for bytes that are not text. What it decodes, `encode` gives back byte for byte. */
export function decode(bytes: Buffer): DecodedText | undefined {
  const charset = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf8' : 'windows-1252');
  const decoded = decodeAs(bytes, charset);
  // Five bytes mean nothing in Windows-1252, and only Latin-1 keeps them.
  const isLossy = charset === 'windows-1252' && decoded.text.includes('\ufffd');
  if (isBinary(decoded.text) || (charset.startsWith('utf16') && bytes.length % 2)) return undefined;
  return isLossy ? decodeAs(bytes, 'latin1') : decoded;
}

export function encode({ text, encoding: { charset, hasMark } }: DecodedText): Buffer {
  const whole = hasMark ? MARK + text : text;
  return charset === 'utf8' ? Buffer.from(whole) : iconv.encode(whole, charset);
}

function decodeAs(bytes: Buffer, charset: Encoding['charset']): DecodedText {
  const whole = charset === 'utf8' ? bytes.toString() : iconv.decode(bytes, charset, { stripBOM: false });
  const hasMark = whole.startsWith(MARK);
  return { text: hasMark ? whole.slice(1) : whole, encoding: { charset, hasMark } };
}

/** By the mark, or else by the zero bytes of the ASCII that a grammar starts with. */
function utf16Order(bytes: Buffer): 'utf16le' | 'utf16be' | undefined {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf16be';
  return undefined;
}

/** A stray control character turns up in real grammars; one in a hundred does not. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, 4000);
  let controls = 0;
  for (let i = 0; i < sample.length; i++) if (sample.charCodeAt(i) < 8) controls++;
  return controls > 2 && controls * 100 > sample.length;
}
