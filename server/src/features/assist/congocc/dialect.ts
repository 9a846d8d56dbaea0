import { CongoReading } from '../../../notations/congocc/index';
import { SETTING_TYPES } from '../../../notations/congocc/settings';
import { isNode } from '../../../syntax/tree';
import type { Document } from '../../../workspace/document';
import { pathTo, spansAt, written } from '../../navigation/source';
import type { Dialect } from '../dialect';
import { MEANINGS } from './meanings';
import { offers } from './offers';

export const CONGOCC: Dialect = {
  definitionOf({ at, name, body }) {
    const { node } = at.declaration;
    const locals = node.children.some(({ kind }) => kind === 'java-block');
    return locals && node.kind === 'production' ? `${name} :\n  ${written(body.at)}\n;` : written(at);
  },
  explain,
  offers,
  signatureAt: () => undefined,
  // What `#if` has switched off looks as a comment does.
  paint: ({ reading }) =>
    reading instanceof CongoReading ? reading.inactive.map((range) => ({ ...range, colour: 'comment' })) : [],
};

function explain(document: Document, offset: number): ReturnType<Dialect['explain']> {
  const [place] = spansAt(document, offset);
  const [parent, token] = pathTo(place.declaration, place).slice(-2);
  if (!token || isNode(token)) return undefined;
  const type = parent.kind === 'option' && parent.start === token.start && SETTING_TYPES.get(token.text);
  const word =
    token.kind === '=>|' ? '=>||' : token.kind === 'name' || token.kind.startsWith('java-') ? '' : token.text;
  const meaning = type
    ? `A setting of ${document.reading.label}, whose value is a ${type}.`
    : MEANINGS.get(word);
  const range = document.offsetsOf({ ...place, start: token.start, end: token.end });
  return meaning && range ? { range, blocks: [[meaning]] } : undefined;
}
