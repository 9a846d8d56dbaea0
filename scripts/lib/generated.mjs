import { congocc } from '../../syntaxes/source/congocc.mjs';
import { bnf, ebnf } from '../../syntaxes/source/ebnf.mjs';
import { javacc } from '../../syntaxes/source/javacc.mjs';
import { markdown } from '../../syntaxes/source/markdown.mjs';
import { manifestSettings } from './manifest-settings.mjs';
import { readJson } from './paths.mjs';

const SCHEMA = 'server/src/workspace/settings.schema.json';

function manifest() {
  const current = readJson('package.json');
  const configuration = { title: 'Parsewright', properties: manifestSettings(readJson(SCHEMA)) };
  return { ...current, contributes: { ...current.contributes, configuration } };
}

/** The committed JSON files that are made from others: what each should hold, by path. */
export function generatedFiles() {
  const grammars = Object.entries({ javacc, congocc, ebnf, bnf, markdown });
  return {
    'package.json': manifest(),
    ...Object.fromEntries(grammars.map(([name, grammar]) => [`syntaxes/${name}.tmLanguage.json`, grammar])),
  };
}
