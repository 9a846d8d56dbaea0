import { choice, type Definition, NOWHERE, reference, repeat, sequence } from '../../grammar/build';
import { type Expression, partsOf } from '../../grammar/expression';
import type { Semantics } from '../../grammar/grammar';
import { Analysis } from '../analysis';
import { ruleGraph } from '../graph';

const SEMANTICS: Semantics = {
  decisions: 'predictive',
  lexer: 'external',
  lookahead: 1,
  ignoresCase: false,
  maxCodePoint: 0xffff,
  forcesLookaheadCheck: false,
  choiceCheckDepth: 2,
  loopCheckDepth: 1,
  checksSanity: true,
};

/** Taking the empty sentence out of n optional items in a row writes n²/2 of them. */
const MAX_OPTIONAL_ITEMS = 200;
const MAX_EMPTY_CHAIN = 100;
const MAX_STEPS = 1_000_000;

/** The rewritten grammar would be too large. The message is a clause that says why. */
export class RewriteLimit extends Error {}

/** Rules over named tokens that are rewritten step by step, each rule keeping its sentences. */
export class WorkingGrammar {
  readonly bodies: Map<string, Expression>;
  /** For each helper rule, the rule that it came from. */
  readonly origins = new Map<string, string>();
  private readonly nullable: Set<string>;
  private readonly nonEmptyNames = new Map<string, string>();
  private steps = 0;
  private depth = 0;

  constructor(
    definitions: readonly Definition[],
    private readonly freshName: (wanted: string) => string,
  ) {
    this.bodies = new Map(definitions.map(({ name, body }) => [name, body]));
    const { rules } = ruleGraph(this.analyse());
    this.nullable = new Set(rules.filter(({ body }) => body.isNullable).map(({ name }) => name));
  }

  /** Counts work on rules that may grow with each rewrite. */
  spend(steps: number): void {
    if ((this.steps += steps) > MAX_STEPS)
      throw new RewriteLimit('its rules grow too large as they are rewritten');
  }

  analyse(): Analysis {
    const rules = [...this.bodies].map(([name, body]) => ({
      name,
      body,
      nameAt: NOWHERE,
      at: NOWHERE,
      isBroken: false,
    }));
    const grammar = {
      semantics: SEMANTICS,
      rules,
      tokens: [],
      builtInRules: [],
      options: [],
      faults: [],
      mentions: [],
    };
    return new Analysis(grammar, { externals: [] });
  }

  isNullable(expression: Expression): boolean {
    return isNullable(expression, (name) => this.nullable.has(name));
  }

  /** All its sentences but the empty one. Nothing when that is its only one. */
  nonEmpty(expression: Expression): Expression | undefined {
    return nonEmpty(
      expression,
      (name) => this.nullable.has(name),
      (name) => this.nonEmptyRule(name),
      (parts) => this.spend(parts),
    );
  }

  /** Splits a rule that can be empty into an option of a helper that cannot. */
  nonEmptyRule(name: string): Expression | undefined {
    const known = this.nonEmptyNames.get(name);
    if (known) return this.bodies.has(known) ? reference(known) : undefined;
    const helper = this.freshName(`${name}_nonEmpty`);
    const whole = this.bodies.get(name) as Expression;
    this.nonEmptyNames.set(name, helper);
    // Until its body is known it stands for itself, which has no sentence.
    this.bodies.set(helper, reference(helper));
    this.origins.set(helper, name);
    if (++this.depth > MAX_EMPTY_CHAIN)
      throw new RewriteLimit(
        `more than ${MAX_EMPTY_CHAIN} rules that can be empty call one another in a chain`,
      );
    const body = this.nonEmpty(whole);
    this.depth--;
    if (!body) this.bodies.delete(helper);
    else {
      this.bodies.set(helper, body);
      this.bodies.set(name, repeat(reference(helper), 0, 1));
    }
    return body && reference(helper);
  }
}

export function isNullable(expression: Expression, ofName: (name: string) => boolean): boolean {
  switch (expression.kind) {
    case 'sequence':
      return expression.items.every((item) => isNullable(item, ofName));
    case 'choice':
      return expression.alternatives.some((alternative) => isNullable(alternative, ofName));
    case 'repeat':
      return expression.min === 0 || isNullable(expression.body, ofName);
    default:
      return expression.kind === 'reference' && expression.to === 'rule' && ofName(expression.name);
  }
}

export function nonEmpty(
  expression: Expression,
  isNullableName: (name: string) => boolean,
  ofName: (name: string) => Expression | undefined,
  onCopy?: (parts: number) => void,
): Expression | undefined {
  if (!isNullable(expression, isNullableName)) return expression;
  const of = (part: Expression): Expression | undefined => nonEmpty(part, isNullableName, ofName, onCopy);
  const then = (head: Expression | undefined, tail: readonly Expression[]): Expression[] =>
    head ? [sequence([head, ...tail])] : [];
  let ways: Expression[] = [];
  if (expression.kind === 'sequence' && expression.items.length > MAX_OPTIONAL_ITEMS)
    throw new RewriteLimit(`more than ${MAX_OPTIONAL_ITEMS} items in a row can all be empty`);
  onCopy?.(expression.kind === 'sequence' ? expression.items.length ** 2 : partsOf(expression).length);
  if (expression.kind === 'reference') return ofName(expression.name);
  if (expression.kind === 'choice') ways = expression.alternatives.flatMap((part) => of(part) ?? []);
  else if (expression.kind === 'sequence')
    ways = expression.items.flatMap((item, i, items) => then(of(item), items.slice(i + 1)));
  else if (expression.kind === 'repeat') {
    const body = of(expression.body);
    if (body) ways = [repeat(body, 1, expression.max)];
  }
  return ways.length ? choice(ways) : undefined;
}
