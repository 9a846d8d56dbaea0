import type { Language } from '../../notations/notation';
import type { Document } from '../../workspace/document';
import { CONGOCC } from './congocc/dialect';
import type { Dialect } from './dialect';
import * as ebnfCompletion from './ebnf/offers';
import * as ebnfText from './ebnf/text';
import { definitionOf } from './javacc/definition';
import { explain } from './javacc/explain';
import { offers } from './javacc/offers';
import { signatureAt } from './javacc/signature';

// TextMate knows all of JavaCC's syntax, so only names get semantic colours.
const JAVACC: Dialect = { definitionOf, explain, offers, signatureAt, paint: () => [] };

const EBNF: Dialect = {
  definitionOf: ebnfText.definitionOf,
  explain: () => undefined,
  offers: ebnfCompletion.offers,
  signatureAt: () => undefined,
  paint: ebnfText.paint,
};

const DIALECTS: Readonly<Record<Language, Dialect>> = { javacc: JAVACC, congocc: CONGOCC, ebnf: EBNF };

export function dialectOf({ reading }: Document): Dialect {
  return DIALECTS[reading.language];
}
