import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pick, type Random } from '../../../src/interpreter/sentences/random';
import { isGrammarFile } from '../../../src/notations/index';

const FIXTURES = fileURLToPath(new URL('../../../../test-fixtures', import.meta.url));
const FRAGMENTS = [
  ...'"\'`{}()<>[]|/;:=,.*+?!&~#-^$%@\\\n\r\t\0😀é\ud800\u2028',
  ...'/* */ (* *) // ::= <- =/ .. ... "" [] {} () <EOF> <*> {2,1} {0} 0* 9999999999 #x110000 %x41-5A \\u000A \\u ε'.split(
    ' ',
  ),
  ...'LOOKAHEAD(2) LOOKAHEAD(0) LOOKAHEAD({x}) SCAN => =>|| FAIL TOKEN SKIP MORE JAVACODE try void #void __proto__'.split(
    ' ',
  ),
];

export function fixtures(): { name: string; text: string }[] {
  return readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' })
    .filter(isGrammarFile)
    .sort()
    .map((name) => ({ name, text: readFileSync(join(FIXTURES, name), 'utf8') }));
}

/** One slip, and its place. Most leave the text readable, so that the slip reaches the analyses. */
export function mutate(text: string, random: Random): { text: string; offset: number } {
  const pieces = [...text.matchAll(/"[^"\n]*"|'[^'\n]*'|<\w+>|\w+\(\)|\w+|\S/g)];
  if (!pieces.length) return { text: pick(random, FRAGMENTS), offset: 0 };
  const { index: offset, 0: piece } = pick(random, pieces);
  const shapeOf = (word: string) => word.replace(/^["'].*/, '"').replace(/\w+/, 'w');
  const alike = () =>
    pick(
      random,
      pieces.filter(([other]) => shapeOf(other) === shapeOf(piece)),
    )[0];
  const slips = [
    alike,
    alike,
    alike,
    () => `${alike()} | ${piece}`,
    () => `${piece} | ${piece} ${alike()}`,
    () => `( ${piece} )${pick(random, ['*', '+', '?'])}`,
    () => pick(random, [`[ ${piece} ]`, `{ ${piece} }`, `${piece} - ${alike()}`]),
    () => '',
    () => pick(random, FRAGMENTS),
    () => `${pick(random, FRAGMENTS)} ${piece}`,
    () => text.slice(pick(random, pieces).index).slice(0, random() * 80),
  ];
  return { text: text.slice(0, offset) + pick(random, slips)() + text.slice(offset + piece.length), offset };
}
