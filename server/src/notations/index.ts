import { congocc, isJavacc21 } from './congocc/index';
import { ebnf } from './ebnf/index';
import { javacc } from './javacc/index';
import type { Notation } from './notation';

const BY_EXTENSION: ReadonlyMap<string, Notation> = new Map<string, Notation>([
  ['jj', javacc],
  ['jjt', javacc],
  ['jtb', javacc],
  ['javacc', (text, ...rest) => (isJavacc21(text) ? congocc : javacc)(text, ...rest)],
  ['ccc', congocc],
  ['ebnf', ebnf],
  ['bnf', ebnf],
  ['abnf', ebnf],
  ['gbnf', ebnf],
]);

export const GRAMMAR_EXTENSIONS: readonly string[] = [...BY_EXTENSION.keys()];

function extensionOf(fileName: string): string {
  return /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';
}

export function isGrammarFile(fileName: string): boolean {
  return BY_EXTENSION.has(extensionOf(fileName));
}

export const readingOf: Notation = (text, fileName, settings) =>
  (BY_EXTENSION.get(extensionOf(fileName)) ?? ebnf)(text, fileName, settings);
