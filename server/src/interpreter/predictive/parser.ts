import type { Analysis } from '../../analysis/analysis';
import { firstSets } from '../../analysis/first';
import { type GraphNode, type GraphRule, isSemanticGuard, ruleGraph } from '../../analysis/graph';
import { END_OF_INPUT, UNKNOWN } from '../../analysis/tokens/terminal';
import { type Outcome, type ParseNode, type Rejection, TreeBuilder } from '../outcome';
import { type Decisions, decisions, demandsEnd, type Test } from './decisions';
import { explain, type Failure } from './expected';
import { Guesses } from './guesses';
import { Input } from './input';
import { LookaheadScanner } from './scan';
import { UnrunCode } from './unrun-code';

/** The open calls, innermost first. A list that is never changed, so that a guess can keep it for nothing. */
interface Calls {
  readonly call: GraphNode;
  readonly outer: Calls | undefined;
  /** The same for the same calls, once `nameOf` has been asked. */
  number?: number;
}

/** All that it takes to do a step again. */
interface Place {
  readonly node: GraphNode;
  readonly isDone: boolean;
  readonly calls: Calls | undefined;
  readonly position: number;
  readonly logged: number;
  readonly takenCount: number;
}

/** In the log, beside the id of each rule that was entered. */
const [LEAVE, TOKEN] = [-1, -2];
/** Other guesses are tried for this many steps past the furthest failure. */
const PATIENCE = 300_000;
/** A runaway parser would fill the memory long before a large sample's steps were spent. */
const MAX_LOGGED = 20_000_000;

/** Runs a grammar that has no errors as the parser generated from it would, on the whole sample. */
export function parsePredictively(
  analysis: Analysis,
  rule: GraphRule,
  sample: string,
  steps: number,
): Outcome {
  return new Parser(analysis, rule, sample, steps).run();
}

class Parser {
  private node: GraphNode;
  /** The node is being left, not entered. */
  private isDone = false;
  private calls: Calls | undefined = undefined;
  private position = 0;
  private readonly log: number[];
  private readonly taken: GraphNode[] = [];
  /** The tests that failed since the last token. */
  private failedTests: Test[] = [];
  /** The places that guesses have led to. The parser comes back to one only after it has failed from there. */
  private readonly tried = new Set<string>();
  private readonly callNumbers = new Map<string, number>();
  private readonly input: Input;
  private readonly decisions: Decisions;
  private readonly guesses: Guesses<Place>;
  private readonly scanner: LookaheadScanner;
  private readonly unrun: UnrunCode;

  constructor(
    private readonly analysis: Analysis,
    rule: GraphRule,
    sample: string,
    private readonly steps: number,
  ) {
    this.node = rule.body;
    this.log = [rule.id];
    this.input = new Input(analysis, sample, steps);
    this.decisions = decisions(analysis);
    this.guesses = new Guesses(
      ruleGraph(analysis).nodes.length,
      () => this.place(),
      (place) => this.nameOf(place),
    );
    this.scanner = new LookaheadScanner(analysis, this.input, (node, at) => this.assume(node, at, true));
    this.unrun = new UnrunCode(analysis);
  }

  run(): Outcome {
    const rejection = this.search();
    const { input, unrun, taken } = this;
    for (let position = 0; position <= input.tokens.length; position++) {
      const { start, skippedActions } = input.at(position);
      for (const action of skippedActions) unrun.passLexical(action);
      if (rejection && start > rejection.found.start) break;
    }
    if (rejection) unrun.passParserClass();
    const trees = rejection ? [] : [this.tree()];
    return { tokens: input.tokens, trees, rejection, caveats: unrun.caveats, taken };
  }

  private search(): Rejection | undefined {
    const { input } = this;
    let furthest: (Failure & Place) | undefined;
    let givesUpAt = 0;
    for (let failure = this.advance(); failure; failure = this.advance()) {
      if (this.isSpent())
        return {
          found: input.at(this.position),
          expected: [],
          limit: this.steps - Math.max(0, input.stepsLeft),
        };
      if (!furthest || failure.position > furthest.position) {
        furthest = failure;
        givesUpAt = input.stepsLeft - PATIENCE;
      }
      const place = input.stepsLeft > givesUpAt ? this.guesses.revise() : undefined;
      if (!place) {
        this.noteHandlers(furthest);
        // The explanation repeats scans that have ended once already.
        input.stepsLeft = this.steps;
        return explain(this.analysis, input, furthest);
      }
      this.goBackTo(place);
    }
    return undefined;
  }

  /** Goes on until the sample is accepted, or gives where it fails. */
  private advance(): (Failure & Place) | undefined {
    const { input } = this;
    for (; !this.isSpent(); input.stepsLeft--) {
      const { node } = this;
      const { uses } = this.guesses;
      if (!this.isDone) {
        if (!this.enter(node)) return this.failure(node.kind === 'choice' ? undefined : node);
      } else if (node.parent) this.leave(node, node.parent);
      else if (this.calls) {
        this.log.push(LEAVE);
        this.node = this.calls.call;
        this.calls = this.calls.outer;
      } else return input.idAt(this.position) === END_OF_INPUT.id ? undefined : this.failure('end');
      if (this.guesses.uses > uses && !this.isNewPlace()) return this.failure(undefined);
    }
    return this.failure(undefined);
  }

  private isSpent(): boolean {
    return this.input.stepsLeft <= 0 || this.log.length + this.taken.length > MAX_LOGGED;
  }

  private enter(node: GraphNode): boolean {
    if (node.target) {
      this.log.push(node.target.id);
      this.calls = { call: node, outer: this.calls, number: undefined };
      this.node = node.target.body;
    } else if (node.terminal) {
      if (this.input.idAt(this.position) !== node.terminal.id) return false;
      if (node.terminal !== END_OF_INPUT) this.consume();
      this.isDone = true;
    } else if (node.kind === 'choice') return this.decide(node);
    else if (node.kind === 'repeat' && !node.min) this.isDone = !this.decide(node);
    else if (node.kind === 'repeat') this.take(node.children[0]);
    else if (node.children.length) this.node = node.children[0];
    else return (this.isDone = this.passCode(node));
    return true;
  }

  private consume(): void {
    this.log.push(TOKEN);
    this.position++;
    if (this.failedTests.length) this.failedTests = [];
  }

  private passCode(node: GraphNode): boolean {
    const isAtEnd = this.input.idAt(this.position) === END_OF_INPUT.id;
    const fails = node.kind === 'guard' && demandsEnd(node) && !isAtEnd;
    if (fails || node.kind !== 'guard' || isSemanticGuard(node)) this.note(node, this.position);
    return !fails;
  }

  private leave(node: GraphNode, parent: GraphNode): void {
    if (parent.kind === 'sequence' && node.index + 1 < parent.children.length) {
      this.node = parent.children[node.index + 1];
      this.isDone = false;
    } else if (parent.max === 1 || !this.decide(parent)) this.node = parent;
  }

  private decide(decision: GraphNode): boolean {
    for (const test of this.decisions.testsOf(decision)) {
      if (this.passes(test)) {
        this.take(test.branch);
        return true;
      }
      this.failedTests.push(test);
    }
    return false;
  }

  private take(branch: GraphNode): void {
    this.taken.push(branch);
    this.node = branch;
    this.isDone = false;
  }

  private passes({ branch, first, scan, condition }: Test): boolean {
    const { position } = this;
    if (first) return first.has(this.input.idAt(position));
    if (scan && !this.scanner.matches(scan.node, position, scan.amount)) return false;
    if (condition) this.note(condition, position);
    return !condition || (this.canStart(branch) && this.assume(condition, position, false));
  }

  /** A condition that would lead straight to an error is not worth a guess. */
  private canStart(branch: GraphNode): boolean {
    const first = firstSets(this.analysis).of(branch);
    return branch.isNullable || first.has(UNKNOWN.id) || first.has(this.input.idAt(this.position));
  }

  private assume(code: GraphNode, position: number, isInScan: boolean): boolean {
    this.note(code, position);
    return code.kind === 'unknown' || this.guesses.holds(code, position, isInScan);
  }

  private note(code: GraphNode, position: number): void {
    this.unrun.pass(code, this.input.at(position).start);
  }

  private noteHandlers({ node, calls, position }: Place): void {
    for (let open: Calls | undefined = { call: node, outer: calls }; open; open = open.outer) {
      for (let part: GraphNode | undefined = open.call; part; part = part.parent)
        if (part.expression.kind === 'group' && part.expression.hasHandlers) this.note(part, position);
    }
  }

  private place(): Place {
    const { node, isDone, calls, position } = this;
    return { node, isDone, calls, position, logged: this.log.length, takenCount: this.taken.length };
  }

  private isNewPlace(): boolean {
    const { size } = this.tried;
    return this.tried.add(this.nameOf(this.place())).size > size;
  }

  private nameOf({ node, isDone, calls, position }: Place): string {
    const unnumbered: Calls[] = [];
    for (let open = calls; open && open.number === undefined; open = open.outer) unnumbered.push(open);
    for (const open of unnumbered.reverse()) {
      const key = `${open.call.id} ${open.outer?.number}`;
      this.callNumbers.set(key, (open.number = this.callNumbers.get(key) ?? this.callNumbers.size));
    }
    return `${node.id} ${isDone} ${position} ${calls?.number}`;
  }

  private failure(at: GraphNode | 'end' | undefined): Failure & Place {
    const wanted = at && (at === 'end' ? END_OF_INPUT : (at.terminal ?? END_OF_INPUT));
    return { ...this.place(), wanted, tests: this.failedTests };
  }

  private goBackTo(place: Place): void {
    ({ node: this.node, isDone: this.isDone, calls: this.calls, position: this.position } = place);
    this.log.length = place.logged;
    this.taken.length = place.takenCount;
    this.failedTests = [];
    this.scanner.forget();
  }

  private tree(): ParseNode {
    const { rules } = ruleGraph(this.analysis);
    const builder = new TreeBuilder();
    let position = 0;
    for (const entry of this.log) {
      if (entry === TOKEN) builder.add(this.input.tokens[position++]);
      else if (entry === LEAVE) builder.leave();
      else builder.enter(rules[entry].name);
    }
    return builder.leave();
  }
}
