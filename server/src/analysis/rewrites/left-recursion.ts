import { holdsCode } from '../../grammar/code';
import {
  choiceOf,
  type Draft,
  EMPTY,
  isEmpty,
  isLargerThan,
  loopOf,
  sequenceOf,
  written,
} from '../../grammar/draft';
import type { Analysis } from '../analysis';
import type { GraphNode, GraphRule } from '../graph';
import { leftRecursion } from '../left-recursion';

/** One way through a rule: a call of a rule of the knot, if it starts with one, and then the rest. */
interface Term {
  readonly head?: GraphRule;
  readonly rest: Draft;
}

/** A larger rewrite would be worse to read than the fault. */
const MAX_PARTS = 2000;
export const MAX_KNOT = 40;
const MAX_DEPTH = 200;

class NotPossible extends Error {}

/**
 * A body for a left-recursive rule that has the same sentences and starts with no rule of its knot, found by
 * solving the knot's rules as linear equations (Arden's lemma). Nothing where that would drop or reorder code.
 */
export function withoutLeftRecursion(analysis: Analysis, rule: GraphRule): Draft | undefined {
  const knot = leftRecursion(analysis).knots.get(rule);
  if (!knot || knot.size > MAX_KNOT) return undefined;
  // The rule keeps its own declarations. Its result or parameters would belong to the calls that go.
  const isBound = (member: GraphRule): boolean =>
    member.definitions.some(({ carriesCode, signature }) =>
      member === rule && signature ? signature.result !== 'void' || signature.parameters.length : carriesCode,
    );
  if ([...knot].some(isBound)) return undefined;
  try {
    const splitter = new Splitter(knot);
    const equations = new Map([...knot].map((member) => [member, splitter.termsOf(member.body)]));
    for (const other of [...knot].reverse().filter((member) => member !== rule)) {
      const solution = solve(other, equations.get(other) ?? []);
      equations.delete(other);
      for (const [member, terms] of equations) equations.set(member, substitute(terms, other, solution));
    }
    const [base] = solve(rule, equations.get(rule) ?? []);
    return base && !isLargerThan(base.rest, MAX_PARTS) ? base.rest : undefined;
  } catch (error) {
    if (error instanceof NotPossible) return undefined;
    throw error;
  }
}

/** X = X a | b becomes X = b a*, with one term for each head. */
function solve(rule: GraphRule, terms: readonly Term[]): Term[] {
  const restsAfter = (head: GraphRule | undefined): Draft[] =>
    terms.filter((term) => term.head === head).map(({ rest }) => rest);
  const loop = loopOf(choiceOf(restsAfter(rule)));
  const heads = new Set(terms.map(({ head }) => head).filter((head) => head !== rule));
  return [...heads].map((head) => ({ head, rest: sequenceOf([choiceOf(restsAfter(head)), loop]) }));
}

function substitute(terms: readonly Term[], rule: GraphRule, solution: readonly Term[]): Term[] {
  const rests = terms.filter(({ head }) => head === rule).map(({ rest }) => rest);
  const first = terms.find(({ head }) => head === rule);
  return terms.flatMap((term) =>
    term === first ? followedBy(solution, choiceOf(rests)) : term.head === rule ? [] : [term],
  );
}

function followedBy(terms: readonly Term[], tail: Draft): Term[] {
  if (terms.length > MAX_PARTS || isLargerThan(tail, MAX_PARTS)) throw new NotPossible();
  return terms.map(({ head, rest }) => ({ head, rest: sequenceOf([rest, tail]) }));
}

const isEmptyTerm = ({ head, rest }: Term): boolean => !head && isEmpty(rest);

/** Takes nodes apart as far as is needed to bare their leading calls into the knot. */
class Splitter {
  private depth = 0;
  private steps = 0;

  constructor(private readonly knot: ReadonlySet<GraphRule>) {}

  /** With `baresEmpty`, the empty sentence is a term of its own, and no other term without a head can be empty. */
  termsOf(node: GraphNode, baresEmpty = false): Term[] {
    if (!this.leads(node) && !(baresEmpty && node.isNullable)) return [{ rest: written(node.expression) }];
    if (++this.depth > MAX_DEPTH || ++this.steps > MAX_PARTS) throw new NotPossible();
    const terms = this.split(node, baresEmpty);
    this.depth--;
    return terms;
  }

  private split(node: GraphNode, baresEmpty: boolean): Term[] {
    const { expression, target, children } = node;
    const isMovable =
      expression.kind === 'choice'
        ? !expression.isOrdered || this.growsInOrder(node)
        : node.kind !== 'exception' && expression.kind !== 'predicate';
    if (
      !isMovable ||
      (!children.length && holdsCode(expression)) ||
      (expression.kind === 'group' && expression.hasHandlers)
    )
      throw new NotPossible();
    if (target && this.knot.has(target)) return [{ head: target, rest: EMPTY }];
    if (target) {
      if (node.terminal || target.definitions.some((rule) => rule.carriesCode)) throw new NotPossible();
      return this.termsOf(target.body, baresEmpty);
    }
    if (node.kind === 'choice') return children.flatMap((child) => this.termsOf(child, baresEmpty));
    return node.kind === 'repeat'
      ? this.splitRepeat(node, baresEmpty)
      : this.splitSequence(children, baresEmpty);
  }

  /** An ordered choice keeps its meaning where it is a whole rule that tries its calls of itself first. */
  private growsInOrder({ parent, children }: GraphNode): boolean {
    const firstBase = children.findIndex((child) => !this.leads(child));
    return !parent && this.knot.size === 1 && !children.slice(firstBase).some((child) => this.leads(child));
  }

  private splitRepeat({ children: [body], min, max }: GraphNode, baresEmpty: boolean): Term[] {
    if (min > 1 || (max !== 1 && max !== Infinity)) throw new NotPossible();
    const once = this.termsOf(body, baresEmpty || max > 1);
    const again = max > 1 ? loopOf(written(body.expression)) : EMPTY;
    const canBeEmpty = min === 0 || once.some(isEmptyTerm);
    return [
      ...followedBy(
        once.filter((term) => !isEmptyTerm(term)),
        again,
      ),
      ...(canBeEmpty ? [{ rest: EMPTY }] : []),
    ];
  }

  private splitSequence(items: readonly GraphNode[], baresEmpty: boolean): Term[] {
    const terms: Term[] = [];
    for (const [index, item] of items.entries()) {
      if (++this.steps > MAX_PARTS) throw new NotPossible();
      const later = items.slice(index + 1);
      const tail = sequenceOf(later.map(({ expression }) => written(expression)));
      const mustPass =
        item.isNullable && (this.anyLeads(later) || (baresEmpty && later.every((next) => next.isNullable)));
      const own = this.termsOf(item, mustPass);
      terms.push(...followedBy(mustPass ? own.filter((term) => !isEmptyTerm(term)) : own, tail));
      if (!mustPass || !own.some(isEmptyTerm)) return terms;
    }
    return [...terms, { rest: EMPTY }];
  }

  private leads(node: GraphNode): boolean {
    if (node.target) return this.knot.has(node.target);
    return node.kind === 'sequence'
      ? this.anyLeads(node.children)
      : node.children.some((child) => this.leads(child));
  }

  private anyLeads(items: readonly GraphNode[]): boolean {
    for (const item of items) {
      if (this.leads(item)) return true;
      if (!item.isNullable) break;
    }
    return false;
  }
}
