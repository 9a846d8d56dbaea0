import type { Declaration } from '../../syntax/tree';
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

let lastOptions: { readonly source: string; readonly declaration: Declaration } | undefined;

/** The options block, which comes first in a file. Every keystroke asks, and few change it. */
function leadingOptions(text: string): Declaration | undefined {
  if (lastOptions && text.startsWith(lastOptions.source)) return lastOptions.declaration;
  const lexer = new Lexer(text);
  lexer.next();
  if (!lexer.is('options')) return undefined;
  const declaration = readDeclaration(text, 0, { isJtb: false, isCpp: true });
  if (declaration.reach <= text.length)
    lastOptions = { source: text.slice(0, declaration.reach), declaration };
  return declaration;
}

/** Whether the options ask for another language than Java. */
function hasForeignCode(text: string, { javaccOptions }: ReadingSettings): boolean {
  const options = leadingOptions(text);
  // A slip in the options must not bring an error in every action.
  if (options?.faults.length && /c\+\+/i.test(text.slice(options.node.start, options.width))) return true;
  const inFile = options ? settingsIn(options) : [];
  const values = optionValues(inFile, javaccOptions);
  return !/^(java)?$/i.test(`${values.get('CODE_GENERATOR') ?? values.get('OUTPUT_LANGUAGE') ?? ''}`);
}
