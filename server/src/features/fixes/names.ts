import { Speller } from '../../checks/wording';
import { referencesIn } from '../../grammar/expression';
import { DEFAULT_STATE, type Fix } from '../../grammar/grammar';
import { writerOf } from '../../notations/writers';
import { type Span, textOf } from '../../syntax/tree';
import type { Document } from '../../workspace/document';
import { addDeclaration, addDeclarationBefore, contains } from '../rewriting/text';
import { type Fixer, ruleAt } from './fixer';

/** The name that a finding about an undefined one points at. */
export function undefinedNameAt({ grammar }: Document, at: Span): { name: string; nameAt: Span; at: Span } {
  const bodies = [...grammar.rules.map(({ body }) => body), ...grammar.tokens.map(({ pattern }) => pattern)];
  const uses = bodies.filter((body) => body.at.declaration === at.declaration).flatMap(referencesIn);
  return uses.find((use) => contains(use.at, at)) ?? { name: textOf(at), nameAt: at, at };
}

function* nearName(
  names: Iterable<string>,
  { name, nameAt }: { name: string; nameAt: Span },
): Generator<Fix> {
  const near = new Speller(names).nearest(name);
  if (near) yield { title: `Change to ${near}`, edits: [{ at: nameAt, text: near }] };
}

function tokenNames({ grammar }: Document): string[] {
  return grammar.tokens.flatMap(({ name }) => name ?? []);
}

export const defineRule: Fixer = function* (document, { at }) {
  const writer = writerOf(document.reading);
  const { name } = undefinedNameAt(document, at);
  const user = ruleAt(document, at);
  if (!user) return;
  yield {
    title: `Create the rule ${name}`,
    edits: [addDeclaration(document, user.at, writer.rule(name, writer.placeholder))],
  };
};

export const mendRuleName: Fixer = function* (document, { at }) {
  const { tokens } = writerOf(document.reading);
  const use = undefinedNameAt(document, at);
  if (tokens && tokenNames(document).includes(use.name)) {
    yield {
      title: `Use the token ${tokens.use(use.name)}`,
      edits: [{ at: use.at, text: tokens.use(use.name) }],
    };
  }
  // A rule that is nothing but its own name says nothing.
  const names = document.grammar.rules.filter(({ body }) => body.at !== use.at).map(({ name }) => name);
  yield* nearName(names, use);
};

export const mendTokenName: Fixer = function* (document, { at }) {
  const writer = writerOf(document.reading);
  const use = undefinedNameAt(document, at);
  const isInRule = ruleAt(document, at) !== undefined;
  if (isInRule && document.grammar.rules.some(({ name }) => name === use.name)) {
    yield {
      title: `Call the rule ${writer.call(use.name)}`,
      edits: [{ at: use.at, text: writer.call(use.name) }],
    };
  }
  yield* nearName(tokenNames(document), use);
  if (!writer.tokens) return;
  // As a keyword it must come before the patterns that would take its text.
  const first = document.grammar.tokens.find(({ section }) => section?.kind === 'token')?.at;
  const section = writer.tokens.section(
    isInRule ? use.name : `#${use.name}`,
    JSON.stringify(use.name.toLowerCase()),
  );
  yield {
    title: `Create the token ${use.name}`,
    edits: [addDeclarationBefore(document, first ?? at, section)],
  };
};

export const mendStateName: Fixer = ({ grammar }, { at }) => {
  const declared = grammar.tokens.flatMap(({ section }) =>
    section && section.states !== 'all' ? section.states : [],
  );
  return nearName([DEFAULT_STATE, ...declared.map(({ name }) => name)], { name: textOf(at), nameAt: at });
};
