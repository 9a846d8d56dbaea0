import { ruleDefinitions } from '../../analysis/definitions';
import { makePredictive } from '../../analysis/rewrites/predictive';
import { WorkingGrammar } from '../../analysis/rewrites/working-grammar';
import { terminals } from '../../analysis/tokens/terminals';
import {
  type Definition,
  isNothing,
  isTooLargeToCopy,
  mapParts,
  MAX_COPIES,
  NOWHERE,
  reference,
  repeat,
  sequence,
  withoutCount,
} from '../../grammar/build';
import { type Expression, referencesIn } from '../../grammar/expression';
import { skippedBlanks } from '../../interpreter/lexer/inferred-lexer';
import { isReservedName } from '../../notations/javacc/reserved';
import { writeJavacc } from '../../notations/javacc/write-grammar';
import type { Document } from '../../workspace/document';
import { JavaccTokens } from './javacc-tokens';
import { type Notes, Renaming } from './notes';
import { definitionsOf, withoutSteering } from './plain-rules';

function javaName(name: string): string {
  const plain = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\W+/g, '_')
    .replace(/^(?![A-Za-z])/, 'r');
  return isReservedName(plain) ? `${plain}_` : plain;
}

/** For a grammar whose lexer is inferred. The result writes the text, with the general notes that there are by then. */
export function toJavacc(document: Document, notes: Notes): () => string {
  const { analysis } = document;
  const names = new Renaming(javaName);
  const tokens = new JavaccTokens(analysis, notes);
  const sources = new Map(
    definitionsOf(document, notes)
      .filter(({ name }) => terminals(analysis).roleOf(name) === 'syntax')
      .map((definition) => [names.of(definition.name), definition]),
  );
  const lowered = [...sources].map(([name, source]) => ({
    name,
    body: overTokens(document, source, names, tokens, notes),
  }));
  const grammar = new WorkingGrammar(withEntry(lowered, names), (wanted) => names.fresh(wanted));
  const leftovers = makePredictive(grammar);

  const entries = tokens.inOrder();
  const bodies = new Map(entries.map(({ name, body }) => [name, body]));
  for (const { rule, fault, prefix } of leftovers) {
    const text =
      fault === 'left-recursion'
        ? 'Its left recursion could not be removed, and JavaCC will reject it.'
        : `No number of tokens decides a choice at ${prefix
            .slice(0, 3)
            .map((name) => shown(name, bodies.get(name)))
            .join(' ')}. The parser takes the first way that fits, and may reject valid input.`;
    notes.add(text, sources.get(grammar.origins.get(rule) ?? rule)?.name ?? rule);
  }
  const productions = [...grammar.bodies].map(([name, body]) =>
    notes.annotate(
      { name, body, documentation: sources.get(name)?.documentation },
      sources.get(name)?.name ?? name,
    ),
  );
  return () =>
    writeJavacc({
      className: classNameOf(document.fileName),
      documentation: notes.comment(),
      skipped: skippedBlanks(analysis),
      tokens: entries,
      productions,
    });
}

function shown(name: string, body?: Expression): string {
  return body?.kind === 'literal' ? JSON.stringify(body.text) : `<${name}>`;
}

function classNameOf(fileName: string): string {
  const words =
    (fileName.split(/[\\/]/).at(-1) ?? '').replace(/\.\w+$/, '').match(/[A-Za-z][A-Za-z0-9]*/g) ?? [];
  return `${words.map((word) => word[0].toUpperCase() + word.slice(1)).join('')}Parser`;
}

/** The whole input must be read: by the first rule itself, or, where that is also called, by one more. */
function withEntry(definitions: readonly Definition[], names: Renaming): readonly Definition[] {
  const [first, ...others] = definitions;
  if (!first) return definitions;
  const end: Expression = { kind: 'end', at: NOWHERE };
  const isCalled = definitions.some(({ body }) =>
    referencesIn(body).some(({ name, to }) => to === 'rule' && name === first.name),
  );
  if (!isCalled) return [{ ...first, body: sequence([first.body, end]) }, ...others];
  return [...definitions, { name: names.fresh('wholeInput'), body: sequence([reference(first.name), end]) }];
}

/** A rule's body in terms of productions and named tokens alone. */
function overTokens(
  { analysis }: Document,
  { name, body }: Definition,
  names: Renaming,
  tokens: JavaccTokens,
  notes: Notes,
): Expression {
  const note = (text: string): void => notes.add(text, name);
  const visit = (part: Expression): Expression => {
    const terminal = part.kind === 'end' ? undefined : terminals(analysis).of(part);
    if (terminal) return tokens.use(terminal, name);
    switch (part.kind) {
      case 'reference':
        return ruleDefinitions(analysis).has(part.name)
          ? reference(names.of(part.name))
          : tokens.placeholder(part.name, name);
      case 'unknown':
        return tokens.placeholder(part.text.replace(/^\?|\?$/g, '').trim() || name, name);
      case 'exception':
        if (isNothing(part.except) && part.body.kind === 'repeat') return visit({ ...part.body, min: 1 });
        note('An exception is left out, so the rule accepts more.');
        return visit(part.body);
      case 'repeat': {
        const { min, max } = part;
        const body = visit(part.body);
        if (min <= 1 && (max === 1 || max === Infinity)) return repeat(body, min, max);
        if (min <= MAX_COPIES && (max <= MAX_COPIES || max === Infinity) && !isTooLargeToCopy(body, min, max))
          return withoutCount(body, min, max);
        note('A count is too large to spell out, and is left open.');
        return repeat(body, Math.min(min, 1), Infinity);
      }
      case 'action':
      case 'predicate':
      case 'literal':
        return withoutSteering(part, note);
      default:
        if (part.kind === 'choice' && part.isOrdered)
          note('Its alternatives were tried in order, and here each has a lookahead instead.');
        return mapParts(part, visit);
    }
  };
  return visit(body);
}
