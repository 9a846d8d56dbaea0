import { Lexer } from '../java/lexer';
import type { Notation, ReadingSettings } from '../notation';
import type { Dialect } from './cursor';
import type { FaultContext } from './faults/context';
import { lower } from './lower';
import { optionValues, settingsIn } from './options';
import { readDeclaration } from './reader';

const TOOLS = new Map<string, FaultContext['tool']>([
  ['.jj', 'JavaCC'],
  ['.jjt', 'JJTree'],
  ['.jtb', 'JTB'],
]);

export const javacc: Notation = (text, fileName, settings) => {
  const tool = TOOLS.get(fileName.slice(fileName.lastIndexOf('.')).toLowerCase());
  const isJtb = tool === 'JTB';
  const dialect: Dialect = { isJtb, isCpp: hasForeignCode(text, settings) };
  return {
    key: `javacc ${isJtb} ${dialect.isCpp}`,
    language: 'javacc',
    label: tool ?? 'JavaCC',
    comments: { line: '//', block: ['/*', '*/'] },
    read: (source, offset) => readDeclaration(source, offset, dialect),
    lower: (tree) => lower(tree, settings, { tool, isCpp: dialect.isCpp }),
  };
};

/** Whether the options, which come first in a file, ask for another language than Java. */
function hasForeignCode(text: string, { javaccOptions }: ReadingSettings): boolean {
  const lexer = new Lexer(text);
  lexer.next();
  const options = lexer.is('options') ? readDeclaration(text, 0, { isJtb: false, isCpp: true }) : undefined;
  // A slip in the options must not bring an error in every action.
  if (options?.faults.length && /c\+\+/i.test(text.slice(lexer.start, options.width))) return true;
  const inFile = options ? settingsIn(options) : [];
  const values = optionValues(inFile, javaccOptions);
  return !/^(java)?$/i.test(`${values.get('CODE_GENERATOR') ?? values.get('OUTPUT_LANGUAGE') ?? ''}`);
}
