import { choice, fromDraft, mapParts, NOWHERE, repeat, sequence } from '../../grammar/build';
import type { Expression } from '../../grammar/expression';
import type { Analysis } from '../analysis';
import { leftRecursion } from '../left-recursion';
import { type Conflict, predictiveConflicts } from '../lookahead/conflicts';
import { terminals } from '../tokens/terminals';
import { byHead, factored } from './common-prefix';
import { MAX_KNOT, withoutLeftRecursion } from './left-recursion';
import type { WorkingGrammar } from './working-grammar';

/** What is still wrong with a rule for a predictive parser. */
export interface Leftover {
  readonly rule: string;
  readonly fault: 'left-recursion' | 'conflict';
  /** The names of the tokens that both sides of a conflict start with. */
  readonly prefix: readonly string[];
}

/** Each round mends one rule of each knot and analyses the grammar again. */
const MAX_ROUNDS = 500;
const STEPS_PER_ANALYSED_RULE = 5;

/** Makes a grammar fit for JavaCC: no left recursion, no empty loop or alternative, and LOOKAHEADs where they are needed. */
export function makePredictive(grammar: WorkingGrammar): Leftover[] {
  removeLeftRecursion(grammar);
  // Rules that are added on the way are visited too.
  for (const [name, body] of grammar.bodies) {
    const tidied = tidy(grammar, body);
    if (grammar.bodies.get(name) === body) grammar.bodies.set(name, tidied);
  }
  // What was hidden behind an empty part may now be bare.
  const stuck = removeLeftRecursion(grammar);
  putLongerFirst(grammar);
  const leftovers = stuck.map((rule): Leftover => ({
    rule,
    fault: 'left-recursion',
    prefix: [],
  }));
  return [...leftovers, ...insertLookaheads(grammar)];
}

/** Returns the rules that it could not mend. */
function removeLeftRecursion(grammar: WorkingGrammar): string[] {
  const hopeless = new Set<string>();
  const recursiveIn = (analysis: Analysis): string[] =>
    [...leftRecursion(analysis).rules].map(({ name }) => name);
  for (let round = 0; ; round++) {
    const analysis = grammar.analyse();
    const candidates = [...leftRecursion(analysis).knots].filter(
      ([{ name }, knot]) => knot.size <= MAX_KNOT && !hopeless.has(name),
    );
    const firstOfKnot = new Map(candidates.reverse().map(([rule, knot]) => [knot, rule]));
    if (!firstOfKnot.size || round === MAX_ROUNDS) return recursiveIn(analysis);
    grammar.spend(grammar.bodies.size * STEPS_PER_ANALYSED_RULE);
    for (const rule of firstOfKnot.values()) {
      const draft = withoutLeftRecursion(analysis, rule);
      if (draft) grammar.bodies.set(rule.name, fromDraft(draft));
    }
    const left = new Set(recursiveIn(grammar.analyse()));
    const failed = [...firstOfKnot].filter(([, { name }]) => left.has(name));
    for (const [, { name, body }] of failed) grammar.bodies.set(name, body.expression);
    for (const [knot, rule] of failed) {
      // The equations hold only where no rule of the knot can be empty.
      const size = grammar.bodies.size;
      for (const { name, body } of knot) if (body.isNullable) grammar.nonEmptyRule(name);
      if (grammar.bodies.size === size) hopeless.add(rule.name);
    }
  }
}

/** Factors common prefixes, and leaves nothing that can be empty inside a loop, an option or a choice. */
function tidy(grammar: WorkingGrammar, expression: Expression): Expression {
  grammar.spend(1);
  if (expression.kind === 'repeat' || (expression.kind === 'choice' && grammar.isNullable(expression))) {
    const [inner, min, max] =
      expression.kind === 'repeat' ? [expression.body, expression.min, expression.max] : [expression, 1, 1];
    const body = grammar.nonEmpty(inner);
    if (!body) return sequence([]);
    const least = grammar.isNullable(inner) ? 0 : min;
    return body.kind === 'repeat'
      ? tidy(grammar, repeat(body.body, least * body.min, max * body.max))
      : repeat(tidy(grammar, body), least, max);
  }
  return expression.kind === 'choice'
    ? tidyChoice(grammar, expression.alternatives)
    : mapParts(expression, (part) => tidy(grammar, part));
}

function tidyChoice(grammar: WorkingGrammar, alternatives: readonly Expression[]): Expression {
  const groups = byHead(alternatives);
  const done = new Set<Expression>();
  return choice(
    alternatives.flatMap((alternative) => {
      if (done.has(alternative)) return [];
      const alike = groups.get(alternative) ?? [];
      grammar.spend(alike.length);
      const factoring = factored(
        { kind: 'choice', alternatives: alike, isOrdered: false, at: NOWHERE },
        alternative,
      );
      for (const merged of factoring?.merged ?? []) done.add(merged);
      return tidy(grammar, factoring ? fromDraft(factoring.draft) : alternative);
    }),
  );
}

function byDecision(conflicts: readonly Conflict[]): Map<Expression, Map<number, Conflict>> {
  const found = new Map<Expression, Map<number, Conflict>>();
  for (const conflict of conflicts) {
    const { decision, taken } = conflict;
    const own = found.get(decision.expression) ?? new Map<number, Conflict>();
    if (!own.has(taken.node.index)) own.set(taken.node.index, conflict);
    found.set(decision.expression, own);
  }
  return found;
}

function rewriteAll(
  grammar: WorkingGrammar,
  change: (before: Expression, parts: Expression) => Expression,
): void {
  const visit = (expression: Expression): Expression => change(expression, mapParts(expression, visit));
  for (const [name, body] of grammar.bodies) grammar.bodies.set(name, visit(body));
}

/** An alternative that is all of another's beginning can be tried only after that one. */
function putLongerFirst(grammar: WorkingGrammar): void {
  const contained = byDecision(
    predictiveConflicts(grammar.analyse()).filter(({ outcome }) => outcome === 'contained'),
  );
  rewriteAll(grammar, (before, after) => {
    const late = contained.get(before);
    if (after.kind !== 'choice' || !late) return after;
    const { alternatives } = after;
    return choice([
      ...alternatives.filter((_, index) => !late.has(index)),
      ...alternatives.filter((_, index) => late.has(index)).reverse(),
    ]);
  });
}

function insertLookaheads(grammar: WorkingGrammar): Leftover[] {
  const analysis = grammar.analyse();
  const conflicts = predictiveConflicts(analysis);
  const steer = (part: Expression, conflict: Conflict | undefined): Expression => {
    if (!conflict) return part;
    const isCounted = conflict.outcome === 'settled';
    const guard = isCounted
      ? { amount: conflict.prefix.length + 1 }
      : { syntax: conflict.taken.node.expression };
    return sequence([{ kind: 'lookahead', isSemantic: false, at: NOWHERE, ...guard }, part]);
  };
  const clashes = byDecision(conflicts);
  rewriteAll(grammar, (before, after) => {
    const own = clashes.get(before);
    if (own && after.kind === 'repeat') return { ...after, body: steer(after.body, own.get(0)) };
    if (!own || after.kind !== 'choice') return after;
    return choice(after.alternatives.map((part, index) => steer(part, own.get(index))));
  });
  return conflicts
    .filter(({ outcome }) => outcome !== 'settled')
    .map(({ decision, prefix }) => ({
      rule: decision.rule.name,
      fault: 'conflict',
      prefix: prefix.map((id) => terminals(analysis).all[id].name ?? ''),
    }));
}
