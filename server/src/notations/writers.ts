import { EbnfReading } from './ebnf/index';
import { ebnfWriter } from './ebnf/writer';
import { javaccWriter } from './javacc/writer';
import type { Reading } from './notation';
import type { Writer } from './writer';

export function writerOf(reading: Reading): Writer {
  return reading instanceof EbnfReading ? ebnfWriter(reading.traits) : javaccWriter;
}
