import { isUtf8 } from 'node:buffer';

/** How a text was saved, so that it can be saved the same way. */
export interface Encoding {
  /** `damaged-utf8` has some bytes that are no UTF-8, such as a letter pasted from another code page. */
  readonly charset: 'utf8' | 'damaged-utf8' | 'utf16le' | 'utf16be' | 'windows-1252';
  readonly hasMark: boolean;
}

export interface DecodedText {
  /** Without the byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

const MARK = '\ufeff';
/**
 * Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9F. The five that it leaves out stand for
 * themselves, so that any bytes survive. A library for this would double the size of the program.
 */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Nothing for bytes that are not text. What it decodes, `encode` gives back byte for byte. */
export function decode(bytes: Buffer): DecodedText | undefined {
  const charset = utf16Order(bytes) ?? (isUtf8(bytes) ? 'utf8' : otherCharset(bytes));
  if (charset.startsWith('utf16') && bytes.length % 2) return undefined;
  const whole = decodeAs(bytes, charset);
  if (isBinary(whole)) return undefined;
  const hasMark = whole.startsWith(MARK);
  return { text: hasMark ? whole.slice(1) : whole, encoding: { charset, hasMark } };
}

export function encode({ text, encoding: { charset, hasMark } }: DecodedText): Buffer {
  const whole = hasMark ? MARK + text : text;
  if (charset === 'utf16be') return Buffer.from(whole, 'utf16le').swap16();
  if (charset === 'damaged-utf8') {
    const asBytes = (piece: string, index: number): Buffer =>
      index % 2 ? Buffer.of(piece.charCodeAt(0) - STRAY) : Buffer.from(piece);
    return Buffer.concat(whole.split(/([\udc80-\udcff])/u).map(asBytes));
  }
  if (charset !== 'windows-1252') return Buffer.from(whole, charset);
  const asByte = (character: string): string => {
    const index = WINDOWS_1252.indexOf(character);
    if (index < 0) throw new Error(`its encoding, Windows-1252, has no "${character}"`);
    return String.fromCharCode(0x80 + index);
  };
  return Buffer.from(whole.replace(/[\u0100-\u{10ffff}]/gu, asByte), 'latin1');
}

function decodeAs(bytes: Buffer, charset: Encoding['charset']): string {
  if (charset === 'utf16be') return Buffer.from(bytes).swap16().toString('utf16le');
  if (charset === 'damaged-utf8') return bytes.toString('latin1').replace(BEYOND_ASCII, readSequence);
  if (charset !== 'windows-1252') return bytes.toString(charset);
  return bytes.toString('latin1').replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);
}

/** What has the shape of one character in UTF-8, or else one byte. */
const BEYOND_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
/** A stray byte is read as this plus its value: a lone surrogate, which no UTF-8 gives. */
const STRAY = 0xdc00;

function readSequence(sequence: string): string {
  const bytes = Buffer.from(sequence, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : String.fromCharCode(...[...bytes].map((byte) => STRAY + byte));
}

/** Text in a code page next to never looks like UTF-8, so a file that mostly does is that. */
function otherCharset(bytes: Buffer): 'damaged-utf8' | 'windows-1252' {
  const sequences = bytes.toString('latin1').match(BEYOND_ASCII) ?? [];
  const sound = sequences.filter(({ length }) => length > 1).length;
  return sound * 2 >= sequences.length ? 'damaged-utf8' : 'windows-1252';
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
