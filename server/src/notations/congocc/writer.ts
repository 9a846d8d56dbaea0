import { javaccWriter } from '../javacc/writer';
import type { Writer } from '../writer';

const production = (header: string, body: string): string => `${header} :\n  ${body}\n;`;

export const congoccWriter: Writer = {
  ...javaccWriter,
  // After a name, plain parentheses would be read as its arguments; a bar or a suffix rules that out.
  group: (text, isAtom) => (isAtom ? text : `( ${text} )`),
  call: (name) => name,
  rule: production,
  ruleWithoutNode: (name, body) => production(`${name} #void`, body),
  tokens: {
    use: (name) => `<${name}>`,
    section: (name, pattern) => `TOKEN : <${name}: ${pattern}> ;`,
  },
};
