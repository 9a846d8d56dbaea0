import { congoccWriter } from './congocc/writer';
import { EbnfReading } from './ebnf/index';
import { ebnfWriter } from './ebnf/writer';
import { javaccWriter, jjtreeWriter } from './javacc/writer';
import type { Reading } from './notation';
import type { Writer } from './writer';

export function writerOf(reading: Reading): Writer {
  if (reading instanceof EbnfReading) return ebnfWriter(reading.traits);
  if (reading.language === 'congocc') return congoccWriter;
  return reading.label === 'JJTree' ? jjtreeWriter : javaccWriter;
}
