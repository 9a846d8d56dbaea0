import type { Analysis } from '../../analysis/analysis';
import { type GraphNode, type GraphRule, ruleGraph } from '../../analysis/graph';
import { END_OF_INPUT } from '../../analysis/tokens/terminal';
import { mentionsOf } from '../../grammar/grammar';
import type { Span } from '../../syntax/tree';
import type { Lexeme } from '../lexer/lexeme';
import { type Caveat, type Outcome, type ParseNode, type Rejection, TreeBuilder } from '../outcome';
import { Guesses } from '../predictive/guesses';
import { UnrunCode } from '../predictive/unrun-code';
import { isFailure, isGuard } from './predicates';
import { Scanner } from './scanner';
import { type Task, Walk } from './walk';

const LEAVE = undefined;
/** A rule that is entered, a token, or the end of a rule. */
type Event = GraphRule | Lexeme | typeof LEAVE;

/** Other guesses are tried for this many steps past the furthest failure. */
const PATIENCE = 1_000_000;
const ROUNDS_OF_PATIENCE = 20;

/** Runs a grammar that has no errors as the parser that CongoCC generates from it would, on the whole sample. */
export function parseFirstFit(analysis: Analysis, rule: GraphRule, sample: string, steps: number): Outcome {
  return new Parser(analysis, sample, steps).run(rule);
}

class Parser {
  private log: Event[] = [];
  private taken: GraphNode[] = [];
  /** What each look ahead came to, in order. After a guess is taken back, those before it need no repeating. */
  private readonly verdicts: boolean[] = [];
  private asked = 0;
  private readonly walk: Walk;
  private readonly scanner: Scanner;
  private readonly guesses: Guesses<number>;
  private readonly unrun: UnrunCode;
  private readonly notes = new Map<Span, Caveat>();

  constructor(
    private readonly analysis: Analysis,
    sample: string,
    private readonly steps: number,
  ) {
    this.walk = new Walk(analysis, sample, steps);
    this.scanner = new Scanner(analysis, this.walk, (condition, isInScan) =>
      this.assume(condition, isInScan),
    );
    this.guesses = new Guesses(ruleGraph(analysis).nodes.length, () => this.asked, String);
    this.unrun = new UnrunCode(analysis);
  }

  run(rule: GraphRule): Outcome {
    const { rejection, log } = this.search(rule);
    const tokens = log.filter((event): event is Lexeme => event !== LEAVE && 'terminal' in event);
    const last = rejection?.found ?? this.walk.next;
    if (last.kind === 'token') tokens.push(last);
    for (const { skippedActions } of [...tokens, last])
      for (const action of skippedActions) this.unrun.passLexical(action);
    const hook = mentionsOf(this.analysis.grammar, 'TOKEN_HOOK').find(({ use }) => use === 'call');
    if (hook) this.note(hook.at, 'TOKEN_HOOK was not run, and may change any token.');
    const caveats = [...this.unrun.caveats, ...this.notes.values()];
    return { tokens, trees: rejection ? [] : [treeOf(log)], rejection, caveats, taken: this.taken };
  }

  /** Parses again from the start for each guess that it takes back. */
  private search(rule: GraphRule): { rejection?: Rejection; log: readonly Event[] } {
    const { walk } = this;
    let furthest: { rejection: Rejection; log: readonly Event[] } | undefined;
    let givesUpAt = 0;
    for (;;) {
      [this.log, this.taken, this.asked] = [[], [], 0];
      walk.restart();
      const before = walk.stepsLeft;
      const isAccepted = walk.run(this.whole(rule));
      const { log } = this;
      if (isAccepted) return { log };
      if (isAccepted === undefined)
        return { rejection: { found: walk.next, expected: [], limit: this.steps }, log };
      if (!furthest || walk.next.start > furthest.rejection.found.start) {
        furthest = { rejection: { found: walk.next, expected: walk.wanted }, log };
        givesUpAt = walk.stepsLeft - Math.max(PATIENCE, ROUNDS_OF_PATIENCE * (before - walk.stepsLeft));
      }
      const revised = walk.stepsLeft < givesUpAt ? undefined : this.guesses.revise();
      if (revised === undefined) return furthest;
      this.verdicts.length = revised;
    }
  }

  private *whole(rule: GraphRule): Task {
    return (yield this.call(rule)) && this.walk.take(END_OF_INPUT) !== undefined;
  }

  private *call(rule: GraphRule): Task {
    this.log.push(rule);
    const isParsed = yield this.walk.inRule(rule, this.parse(rule.body));
    this.log.push(LEAVE);
    return isParsed;
  }

  private *parse(node: GraphNode): Task {
    const { expression, target, terminal } = node;
    if (target) return yield this.call(target);
    if (terminal) {
      const token = this.walk.take(terminal);
      if (token && terminal !== END_OF_INPUT) this.log.push(token);
      return token !== undefined;
    }
    if (isGuard(node)) {
      const { role } = node.expression;
      if (
        (role !== 'parsing' && role !== 'always') ||
        (yield* this.ask(() => this.scanner.holds(node, true)))
      )
        return true;
      if (!node.expression.isSemantic) this.note(expression.at, 'This assertion failed.');
      return false;
    }
    if (node.kind === 'unknown') return this.passUnknown(node);
    if (expression.kind === 'action') this.unrun.pass(node, this.walk.next.start);
    if (expression.kind === 'choice')
      return yield expression.isAttempt ? this.attempt(node) : this.choice(node);
    if (node.kind === 'repeat') return yield this.repeat(node);
    const items = this.sequence(node);
    return yield expression.kind === 'group' && expression.lexing
      ? this.walk.under(expression.lexing, items)
      : items;
  }

  private *sequence(node: GraphNode): Task {
    for (const child of node.children) {
      if (yield this.parse(child)) continue;
      if (node.expression.kind === 'group' && node.expression.hasHandlers)
        this.unrun.pass(node, this.walk.next.start);
      return false;
    }
    return true;
  }

  private *choice({ children }: GraphNode): Task {
    for (const child of children)
      if (yield* this.ask(() => this.scanner.enters(child))) return yield this.take(child);
    return false;
  }

  private *attempt({ children: [attempted, recovery] }: GraphNode): Task {
    const [{ place }, logged] = [this.walk, this.log.length];
    if (yield this.take(attempted)) return true;
    this.walk.place = place;
    this.log.length = logged;
    return yield this.take(recovery);
  }

  private *repeat({ children: [body], min, max }: GraphNode): Task {
    for (
      let rounds = 0;
      rounds < max && (rounds < min || (yield* this.ask(() => this.scanner.enters(body))));
      rounds++
    ) {
      const { offset } = this.walk.place;
      if (!(yield this.take(body))) return false;
      if (this.walk.place.offset === offset) break;
    }
    return true;
  }

  private *ask(question: () => Task): Task {
    this.verdicts[this.asked] ??= yield question();
    return this.verdicts[this.asked++];
  }

  private take(branch: GraphNode): Task {
    this.taken.push(branch);
    return this.parse(branch);
  }

  private passUnknown(node: GraphNode): boolean {
    const { expression } = node;
    if (isFailure(node)) this.note(expression.at, 'The parser came to this FAIL.');
    else if (expression.kind !== 'reference')
      this.note(expression.at, 'This code was not run: it was taken to read no token.');
    else
      this.note(
        expression.at,
        `${expression.name} is in a grammar that could not be read, so the run ends here.`,
      );
    return !isFailure(node) && expression.kind !== 'reference';
  }

  private assume(condition: GraphNode, isInScan: boolean): boolean {
    this.note(
      condition.expression.at,
      'This condition was not run: it was taken to be whatever lets the sample go on.',
    );
    return this.guesses.holds(condition, this.walk.place.offset, isInScan);
  }

  private note(at: Span, message: string): void {
    if (!this.notes.has(at)) this.notes.set(at, { at, message, offset: this.walk.next.start });
  }
}

function treeOf(log: readonly Event[]): ParseNode {
  const builder = new TreeBuilder();
  for (const event of log.slice(0, -1)) {
    if (event === LEAVE) builder.leave();
    else if ('terminal' in event) builder.add(event);
    else builder.enter(event.name);
  }
  return builder.leave();
}
