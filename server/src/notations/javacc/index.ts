import { Lexer } from '../java/lexer';
import type { Notation, ReadingSettings } from '../notation';
import type { Dialect } from './cursor';
import { lower } from './lower';
import { optionValues, settingsIn } from './options';
import { readDeclaration } from './reader';

export const javacc: Notation = (text, fileName, settings) => {
  const isJtb = /\.jtb$/i.test(fileName);
  const dialect: Dialect = { isJtb, isCpp: hasForeignCode(text, settings) };
  return {
    key: `javacc ${isJtb} ${dialect.isCpp}`,
    language: 'javacc',
    label: isJtb ? 'JTB' : /\.jjt$/i.test(fileName) ? 'JJTree' : 'JavaCC',
    comments: { line: '//', block: ['/*', '*/'] },
    read: (source, offset) => readDeclaration(source, offset, dialect),
    lower: (tree) => lower(tree, settings),
  };
};

/** Whether the options, which come first in a file, ask for another language than Java. */
function hasForeignCode(text: string, { javaccOptions }: ReadingSettings): boolean {
  const lexer = new Lexer(text);
  lexer.next();
  const inFile = lexer.is('options')
    ? settingsIn(readDeclaration(text, 0, { isJtb: false, isCpp: true }))
    : [];
  const values = optionValues(inFile, javaccOptions);
  return !/^(java)?$/i.test(`${values.get('CODE_GENERATOR') ?? values.get('OUTPUT_LANGUAGE') ?? ''}`);
}
