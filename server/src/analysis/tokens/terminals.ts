import { type Expression, partsOf } from '../../grammar/expression';
import { textOf } from '../../syntax/tree';
import { type Analysis, fact } from '../analysis';
import { END_OF_INPUT, quote, type Terminal, type Terminals, UNKNOWN } from './terminal';

export const terminals = fact((analysis): Terminals =>
  analysis.grammar.semantics.lexer === 'inferred' ? inferred(analysis) : declared(analysis),
);

function declared({ grammar }: Analysis): Terminals {
  const all = [UNKNOWN, END_OF_INPUT];
  const byName = new Map<string, Terminal>();
  const byText = new Map<string, Terminal>();
  const byUse = new Map<Expression, Terminal>();
  for (const definition of grammar.tokens) {
    const { name, pattern, use } = definition;
    const text = pattern.kind === 'literal' ? pattern.text : undefined;
    let terminal = use && text !== undefined ? byText.get(text) : undefined;
    if (!terminal) {
      const label = text !== undefined ? quote(text) : name ? `<${name}>` : textOf(pattern.at);
      terminal = { id: all.length, label, name, text, pattern, definition };
      all.push(terminal);
      if (text !== undefined && !byText.has(text)) byText.set(text, terminal);
    }
    if (name && !byName.has(name)) byName.set(name, terminal);
    if (use) byUse.set(use, terminal);
  }
  return {
    all,
    of: (leaf) => {
      if (leaf.kind === 'reference') return leaf.to === 'token' ? byName.get(leaf.name) : undefined;
      return leaf.kind === 'end' ? END_OF_INPUT : byUse.get(leaf);
    },
  };
}

function inferred({ grammar }: Analysis): Terminals {
  const all = [UNKNOWN, END_OF_INPUT];
  const byLabel = new Map<string, Terminal>();
  const byLeaf = new Map<Expression, Terminal>();
  const collect = (pattern: Expression): void => {
    if (!['literal', 'characters', 'inline-token'].includes(pattern.kind))
      return partsOf(pattern).forEach(collect);
    const text = pattern.kind === 'literal' ? pattern.text : undefined;
    const label = text === undefined ? textOf(pattern.at) : quote(text);
    const terminal = byLabel.get(label) ?? { id: all.length, label, text, pattern };
    all[terminal.id] = terminal;
    byLabel.set(label, terminal);
    byLeaf.set(pattern, terminal);
  };
  for (const rule of [...grammar.rules, ...grammar.builtInRules]) collect(rule.body);
  return { all, of: (leaf) => (leaf.kind === 'end' ? END_OF_INPUT : byLeaf.get(leaf)) };
}
