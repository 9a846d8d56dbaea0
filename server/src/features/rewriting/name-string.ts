import { terminals } from '../../analysis/tokens/terminals';
import { type Literal, walk } from '../../grammar/expression';
import type { Fix, Rule } from '../../grammar/grammar';
import { tokenNameFor } from '../../grammar/token-name';
import { type Span, textOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { Rewrite } from './rewrite';
import { addDeclarationBefore } from './text';

/** Replaces every use of a string in the rules by a token's name, declaring the token if there is none. */
export function nameString(document: Document, rule: Rule, at: Span): Fix | undefined {
  const string = stringsIn(rule).find((each) => each.at.start <= at.start && at.end <= each.at.end);
  if (!string?.text || rule.body === string) return undefined;
  const table = terminals(document.analysis);
  const terminal = table.of(string);
  if (!terminal) return undefined;

  const uses = document.grammar.rules
    .filter(({ isBroken }) => !isBroken)
    .flatMap(stringsIn)
    .filter((use) => table.of(use) === terminal);
  const rewrite = new Rewrite(document, rule);
  const { writer } = rewrite;
  const name = (writer.tokens && terminal.name) || rewrite.names.like(tokenNameFor(string.text));
  const reference = writer.tokens?.use(name) ?? writer.call(name);
  for (const use of uses) rewrite.replaceText(use.at, reference);
  if (!writer.tokens) rewrite.addRule(name, textOf(string.at));
  const fix = rewrite.finish(`Name ${textOf(string.at)} ${reference}`);
  if (!writer.tokens || terminal.name)
    return { ...fix, title: writer.tokens ? `Write ${reference} for every ${textOf(string.at)}` : fix.title };

  // The token keeps its place in the order, which decides between patterns that match the same text.
  const definition = terminal.definition;
  if (!definition) return undefined;
  const declaration = definition.section
    ? { at: definition.nameAt, text: `<${name}: ${textOf(definition.pattern.at)}>` }
    : addDeclarationBefore(document, definition.at, writer.tokens.section(name, textOf(string.at)));
  return { ...fix, edits: [declaration, ...fix.edits] };
}

function stringsIn({ body }: Rule): Literal[] {
  const found: Literal[] = [];
  walk(body, (part) => part.kind === 'literal' && found.push(part));
  return found;
}
